// The integer stage on its own, with no filter before it to take the easy cases.

#include <cmath>
#include <map>

#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>
#include <cocirc/kernels/exact.hpp>

#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

using Widest = detail::WideInteger<detail::operand_bits>;

/// Near a power of two, where digits are all ones or all zeros.
long edge_integer() {
  return *rc::gen::element(1L, -1L) *
         ((1L << *rc::gen::element(0, 1, 31, 59, 60, 60, 60)) - *between(0, 2));
}

template <class Integer>
Rational rational_of(const Integer& wide) {
  const auto digits = wide.carried().parts;
  Rational value = 0;
  for (std::size_t i = digits.size(); i-- > 0;)
    value = value * Rational(std::ldexp(1.0, detail::radix_bits)) + Rational(digits[i]);
  return value;
}

TEST(WideIntegers, CarryAndBorrowAcrossEveryDigitUpToDegreeTwenty) {
  for_all(3000, [] {
    std::array<Widest, 6> wide{};
    std::array<Rational, 6> exact;
    for (std::size_t i = 0; i < wide.size(); ++i) {
      const long value = edge_integer();
      wide[i] = Widest(value);
      exact[i] = value;
    }
    const auto fifth_degree = [](const auto& n) {
      return (n[0] * n[1] - n[2] * n[3]) * (n[4] - n[5]) * (n[0] * n[5] + n[1] * n[1]) - n[2];
    };
    const auto fifth = fifth_degree(wide);
    const auto tenth = fifth * fifth + fifth * fifth - fifth;
    const auto result = wide[0] - tenth * tenth - tenth * tenth;
    const Rational exact_fifth = fifth_degree(exact);
    const Rational exact_tenth = 2 * exact_fifth * exact_fifth - exact_fifth;
    const Rational expected = exact[0] - 2 * exact_tenth * exact_tenth;
    RC_ASSERT(rational_of(fifth) == exact_fifth);
    RC_ASSERT(fifth.sign() == sign_of(exact_fifth));
    RC_ASSERT(rational_of(result) == expected);
    RC_ASSERT(result.sign() == sign_of(expected));
  });
}

/// Operands are tiny, so that every kind of tie and zero denominator occurs, or as wide as fits.
template <class Predicate>
void expect_exact_in_wide_integers() {
  std::map<Sign, int> by_sign;
  for_all(3000, [&] {
    const int kind = *between(0, 2);
    detail::Scalars<Predicate> operands{};
    for (double& operand : operands) {
      operand = kind == 0 ? static_cast<double>(edge_integer())
                          : *between(-kind, kind) * (kind == 1 ? 0x1p60 - 0x1p8 : 1);
    }
    const Sign sign = detail::wide_sign(detail::evaluate<Predicate>(
        [&](std::size_t i) { return Widest(static_cast<long>(operands[i])); }));
    RC_ASSERT(sign == detail::ExactEvaluator().sign(Call(Predicate(), operands)));
    ++by_sign[sign];
  });
  EXPECT_EQ(by_sign.size(), 3U) << Predicate::name;
}

TEST(WideIntegers, GiveTheSignOfEveryFormOfResult) {
  expect_exact_in_wide_integers<InCircle>();
  expect_exact_in_wide_integers<detail::Circumcentre<detail::Axis::x>>();
  expect_exact_in_wide_integers<detail::CircleBottom>();
  expect_exact_in_wide_integers<detail::CircleAboveSite>();
  expect_exact_in_wide_integers<detail::CircleAboveCircle>();
  expect_exact_in_wide_integers<detail::CompareCrossings<detail::Axis::y>>();
}

TEST(OneWord, DecidesSmallIntegersAtAnyScaleAndPassesOnOverflow) {
  using detail::CircleAboveCircle;
  std::map<int, int> decided;
  for_all(1000, [&] {
    const int bits = *rc::gen::element(4, 24);
    const int scale = *rc::gen::oneOf(rc::gen::just(0), between(-900, -800), between(900, 1023));
    const Rows rows =
        Generator("cocircular:bits=" + std::to_string(bits) + ",scale=" + std::to_string(scale))
            .generate(6, static_cast<std::uint64_t>(*between(0, 1 << 30)));
    detail::Scalars<CircleAboveCircle> operands{};
    for (std::size_t i = 0; i < operands.size(); ++i) operands[i] = rows.at(i / 2, i % 2);
    const detail::Integers integers(operands);
    RC_ASSERT(integers.are_exact);
    if (Sign sign{}; detail::sign_in_one_word<CircleAboveCircle>(integers, sign)) {
      RC_ASSERT(sign == detail::ExactEvaluator().sign(Call(CircleAboveCircle(), operands)));
      ++decided[bits];
    }
  });
  EXPECT_GT(decided[4], 200);
  EXPECT_EQ(decided[24], 0);
}

}  // namespace
}  // namespace cocirc::test
