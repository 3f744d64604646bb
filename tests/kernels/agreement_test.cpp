#include <cfenv>
#include <cmath>
#include <functional>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/catalogue.hpp>

#include "kernels/predicate_list.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

using Operands = std::vector<double>;

/// Each operand is any double, or one of a few, so that some repeat.
Operands wild_operands(std::size_t count) {
  const auto pool =
      *rc::gen::container<Operands>(static_cast<std::size_t>(*between(2, 12)), any_double());
  return *rc::gen::container<Operands>(count, rc::gen::elementOf(pool));
}

/// A degenerate set, moved by an ulp or not, at any scale from subnormal to the largest.
Operands close_operands(std::size_t count) {
  const std::string family = *rc::gen::element<std::string>(
      "cocircular", "cocircular:bits=8", "cocircular-rounded", "collinear", "collinear-rounded",
      "grid-integer", "grid-decimal", "grid-rotated", "ulp-clusters", "circle-bottoms:shuffle=0");
  const Rows rows =
      Generator(family).generate(count / 2 + 1, static_cast<std::uint64_t>(*between(0, 1 << 30)));
  const int power = *rc::gen::oneOf(rc::gen::just(0), between(-1080, 1015), between(-300, 300));
  const int reach = *between(0, 2) / 2;
  const bool reversed = *between(0, 1) == 1;
  Operands operands;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t row = reversed ? (count - 1) / 2 - i / 2 : i / 2;
    operands.push_back(
        detail::step_ulps(std::ldexp(rows.at(row, i % 2), power), *between(-reach, reach)));
  }
  return operands;
}

/// A predicate with its type erased, so that the properties are compiled once.
struct Subject {
  std::size_t scalars;
  std::function<Call(const Operands&)> call;
  std::function<Sign(const Operands&)> in_doubles;
  std::function<Sign(const Operands&)> filtered;

  [[nodiscard]] Operands draw() const {
    return *rc::gen::oneOf(rc::gen::exec([this] { return wild_operands(scalars); }),
                           rc::gen::exec([this] { return close_operands(scalars); }));
  }
};

void expect_filtered_equals_exact(const Subject& subject) {
  const NamedKernel exact("exact");
  for_all(1500, [&] {
    const Operands operands = subject.draw();
    const Sign truth = exact.evaluator().sign(subject.call(operands));
    RC_ASSERT(subject.call(operands).true_sign() == truth);
    RC_ASSERT(subject.filtered(operands) == truth);
  });
}

void expect_recording_is_faithful(const Subject& subject) {
  const NamedKernel recorded("double");
  for_all(300, [&] {
    const Operands operands = subject.draw();
    RC_ASSERT(subject.in_doubles(operands) == recorded.evaluator().sign(subject.call(operands)));
  });
}

/// Wherever no operation leaves the normal range, which the processor's flags tell.
void expect_53_bits_equal_double(const Subject& subject) {
  const NamedKernel doubles("double");
  const NamedKernel wide("mp:53");
  for_all(600, [&] {
    const Operands operands = subject.draw();
    std::feclearexcept(FE_ALL_EXCEPT);
    const Sign told = doubles.evaluator().sign(subject.call(operands));
    RC_PRE(std::fetestexcept(FE_OVERFLOW | FE_UNDERFLOW) == 0);
    RC_ASSERT(wide.evaluator().sign(subject.call(operands)) == told);
  });
}

template <class Predicate>
class EveryPredicate : public testing::Test {
 protected:
  Subject subject{
      detail::Signature<Predicate>::scalars,
      [](const Operands& operands) { return Call(Predicate(), operands); },
      [](const Operands& operands) {
        return sign_of(
            rounded_value(detail::evaluate<Predicate>([&](std::size_t i) { return operands[i]; })));
      },
      [](const Operands& operands) {
        return [&]<std::size_t... k>(std::index_sequence<k...>) {
          return FilteredKernel().sign(
              Predicate(),
              detail::make_operand<Predicate, k>([&](std::size_t i) { return operands[i]; })...);
        }(std::make_index_sequence<detail::Signature<Predicate>::widths.size()>());
      }};
};
TYPED_TEST_SUITE(EveryPredicate, AllPredicates, );

TYPED_TEST(EveryPredicate, FilteredEqualsExactOverAllDoubles) {
  expect_filtered_equals_exact(this->subject);
}

TYPED_TEST(EveryPredicate, FiftyThreeBitsGiveTheSignsOfDouble) {
  expect_53_bits_equal_double(this->subject);
}

TYPED_TEST(EveryPredicate, RecordedFormulaRoundsAsTheCompiledOne) {
  expect_recording_is_faithful(this->subject);
}

}  // namespace
}  // namespace cocirc::test
