// Formulas that a user might write, drawn at random while compiling.

#include <array>
#include <cmath>
#include <cstdint>
#include <string_view>
#include <utility>

#include <boost/multiprecision/mpfr.hpp>

#include <cocirc/kernels/catalogue.hpp>
#include <cocirc/kernels/exact.hpp>
#include <cocirc/kernels/filtered.hpp>

#include "support/property.hpp"

namespace cocirc::test {
namespace {

/// It holds every sum and product below without rounding.
using Precise = boost::multiprecision::number<boost::multiprecision::mpfr_float_backend<12'000>,
                                              boost::multiprecision::et_off>;

constexpr std::uint64_t next_draw(std::uint64_t seed) {
  return seed * 6364136223846793005U + 1442695040888963407U;
}

template <std::uint64_t seed, int depth, bool with_roots, class T>
constexpr auto random_term([[maybe_unused]] const T& a, [[maybe_unused]] const T& b) {
  constexpr std::uint64_t draw = next_draw(seed) >> 33U;
  if constexpr (depth == 0) {
    constexpr std::array constants{0.0, 1.0, 2.0, -3.0, 0.5, 0.1};
    if constexpr (draw % 3 == 0) {
      return T(constants[draw / 3 % constants.size()]);
    } else {
      return draw % 3 == 1 ? a : b;
    }
  } else {
    const auto left = random_term<next_draw(seed), depth - 1, with_roots>(a, b);
    const auto right = random_term<next_draw(~seed), depth - 1, with_roots>(a, b);
    if constexpr (with_roots && draw % 4 == 3) {
      using std::sqrt;
      return sqrt(left * left + right * right);
    } else if constexpr (draw % 4 == 0) {
      return left * right;
    } else if constexpr (draw % 4 == 1) {
      return left + right;
    } else {
      return left - right;
    }
  }
}

/// Its last operand can cancel the rest.
template <std::uint64_t seed>
struct RandomFormula {
  static constexpr std::string_view name = "random";
  static constexpr bool has_roots = seed % 2 == 1;

  template <class T>
  static constexpr auto formula(const T& a, const T& b, const T& c) {
    return random_term<seed, 3, has_roots>(a, b) - c;
  }
};

template <class Predicate>
void expect_exact() {
  const NamedKernel interval("interval");
  for_all(60, [&] {
    const int power = *rc::gen::element(0, 0, 0, 40, -40, 400, -400);
    const double a = std::ldexp(*between(-9, 9), power);
    const double b = std::ldexp(*between(-9, 9), *rc::gen::element(0, power));
    const auto nearest =
        Predicate::formula(Precise(a), Precise(b), Precise(0)).template convert_to<double>();
    const double c = std::isfinite(nearest) ? nearest : 1;
    const Precise value = Predicate::formula(Precise(a), Precise(b), Precise(c));
    const Sign truth = abs(value) < ldexp(Precise(1), -25'000) ? Sign::zero : sign_of(value.sign());
    RC_ASSERT(FilteredKernel().sign(Predicate(), a, b, c) == truth);
    RC_ASSERT(ExactKernel().sign(Predicate(), a, b, c) == truth);
    RC_ASSERT(AnyKernel(interval.evaluator()).sign(Predicate(), a, b, c) == truth);
    RC_ASSERT(FilteredKernel().value(Predicate(), a, b, 0.0) == nearest);
  });
}

TEST(OwnFormulas, RandomOnesWithConstantsRootsAndMixedDegreesAreExact) {
  []<std::size_t... seed>(std::index_sequence<seed...>) {
    (expect_exact<RandomFormula<seed>>(), ...);
  }(std::make_index_sequence<16>());
}

struct TwiceLess {
  static constexpr std::string_view name = "twice-less";

  template <class T>
  static constexpr auto formula(T a, T b) {
    return T(2) * b - a;
  }
};

struct Negated {
  static constexpr std::string_view name = "negated";

  template <class T>
  static constexpr auto formula(T a, T b) {
    return T(0) - a * b;
  }
};

struct RootLess {
  static constexpr std::string_view name = "root-less";
  static constexpr bool has_roots = true;

  template <class T>
  static auto formula(T a, T b) {
    using std::sqrt;
    return sqrt(a) - b;
  }
};

struct HalfOfRoot {
  static constexpr std::string_view name = "half-of-root";

  template <class T>
  static constexpr auto formula(T a, T b) {
    return quotient(T(-1), T(0), a, T(2) * b);
  }
};

TEST(OwnFormulas, AConstantIsNoOperandAndARootIsNotScaled) {
  EXPECT_EQ(ExactKernel().sign(TwiceLess(), 5.0, 2.0), Sign::negative);
  EXPECT_EQ(FilteredKernel().sign(Negated(), 4.0, 2.0), Sign::negative);
  EXPECT_EQ(FilteredKernel().sign(RootLess(), 4.0, 2.0), Sign::zero);
  EXPECT_EQ(FilteredKernel().sign(HalfOfRoot(), 36.0, 3.0), Sign::zero);
  EXPECT_EQ(FilteredKernel().value(HalfOfRoot(), 36.0, 1.0), 2);
}

}  // namespace
}  // namespace cocirc::test
