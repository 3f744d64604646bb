// Each stage of the filtered kernel is reached, at ordinary and extreme exponents, and is right.

#include <cmath>
#include <map>

#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/exact.hpp>
#include <cocirc/kernels/filtered.hpp>

#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

using detail::Stage;

/// The share of calls that `stage` decides, on the family at scales from 2^low to 2^high.
template <class Predicate>
double share_of(Stage stage, const std::string& family, int low, int high) {
  constexpr int cases = 300;
  int decided = 0;
  for_all(cases, [&] {
    const Generator generator(family + (family.find(':') == std::string::npos ? ":" : ",") +
                              "scale=" + std::to_string(*between(low, high)));
    const Rows rows = generator.generate(6, static_cast<std::uint64_t>(*between(0, 1 << 30)));
    detail::Scalars<Predicate> operands{};
    for (std::size_t i = 0; i < operands.size(); ++i) operands[i] = rows.at(i / 2, i % 2);
    const detail::Decision decision = detail::decide<Predicate>(operands);
    RC_ASSERT(decision.sign == detail::ExactEvaluator().sign(Call(Predicate(), operands)));
    if (decision.stage == stage) ++decided;
  });
  return static_cast<double>(decided) / cases;
}

TEST(Stages, DoublesDecideOrdinaryInput) {
  EXPECT_EQ(share_of<InCircle>(Stage::doubles, "uniform", -200, 240), 1);
  EXPECT_EQ(share_of<detail::CircleAboveCircle>(Stage::doubles, "uniform", -120, 150), 1);
}

TEST(Stages, WideIntegersDecideTiesAndNearTiesAtAnyScale) {
  for (const auto& [low, high] : {std::pair(0, 0), {-890, -800}, {900, 1023}}) {
    EXPECT_EQ(share_of<InCircle>(Stage::integers, "cocircular", low, high), 1);
    EXPECT_GT(share_of<InCircle>(Stage::integers, "cocircular-rounded", low, high), 0.7);
    EXPECT_GT(share_of<Orientation>(Stage::integers, "collinear", low, high), 0.9);
  }
  EXPECT_EQ(share_of<InCircle>(Stage::integers, "cocircular:bits=6", -950, -900), 1);
}

TEST(Stages, OneWordDecidesSmallIntegersAtAnyScale) {
  for (const auto& [low, high] : {std::pair(0, 0), {-900, -800}, {900, 1023}}) {
    EXPECT_EQ(share_of<InCircle>(Stage::integers, "cocircular:bits=10", low, high), 1);
    EXPECT_GT(share_of<detail::CircleAboveCircle>(Stage::integers, "cocircular:bits=4", low, high),
              0.4);
  }
}

TEST(Stages, UnboundedNumbersTakeWhatIsLeft) {
  EXPECT_EQ(share_of<InCircle>(Stage::unbounded, "cocircular", -1020, -1000), 1);
  EXPECT_GT(share_of<detail::CircleAboveCircle>(Stage::unbounded, "cocircular", 0, 0), 0.4);
}

TEST(Stages, TheQuickBoundHoldsTheTrueValue) {
  std::map<bool, int> by_usefulness;
  for_all(3000, [&] {
    std::vector<Point> p = *rc::gen::oneOf(extreme_points(), degenerate_points(8));
    RC_PRE(p.size() >= 4U);
    const int power = *rc::gen::oneOf(rc::gen::just(0), between(-280, -220), between(220, 260));
    for (Point& point : p) point = {std::ldexp(point.x, power), std::ldexp(point.y, power)};
    const detail::Enclosure bound =
        detail::enclose_quickly<InCircle>(detail::flatten(p[0], p[1], p[2], p[3]));
    ++by_usefulness[bound.excludes_zero()];
    if (!std::isfinite(bound.error)) return;
    const auto exact = [&](std::size_t i) {
      return Vec2<Rational>{Rational(p[i].x), Rational(p[i].y)};
    };
    RC_ASSERT(abs(InCircle::formula(exact(0), exact(1), exact(2), exact(3)) -
                  Rational(bound.value)) <= Rational(bound.error));
  });
  EXPECT_GT(by_usefulness[true], 300);
  EXPECT_GT(by_usefulness[false], 300);
}

TEST(WideIntegers, CarryAndBorrowAcrossEveryLimb) {
  for_all(3000, [] {
    std::array<detail::WideInteger<61>, 6> wide{};
    std::array<Rational, 6> exact;
    for (std::size_t i = 0; i < wide.size(); ++i) {
      const long value = *rc::gen::element(1L, -1L) *
                         ((1L << *rc::gen::element(0, 1, 32, 60, 61)) - *between(1, 2));
      wide[i] = {{static_cast<std::uint64_t>(value)}};
      exact[i] = value;
    }
    const auto formula = [](const auto& n) {
      return ((n[0] * n[1] - n[2] * n[3]) * (n[4] - n[5]) * (n[0] * n[5] + n[1] * n[1])) * n[3] -
             n[2];
    };
    const auto result = formula(wide);
    Rational value = result.sign() == Sign::negative ? -1 : 0;
    for (std::size_t i = result.size; i-- > 0;)
      value = value * Rational(0x1p64) + Rational(result.limbs[i]);
    RC_ASSERT(value == formula(exact));
  });
}

}  // namespace
}  // namespace cocirc::test
