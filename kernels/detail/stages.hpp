#pragma once

// The stages of the filtered kernel, cheapest first. Each gives the exact sign or passes.

#include <array>
#include <cstdint>
#include <string_view>

#include <cocirc/kernels/detail/error_bound.hpp>
#include <cocirc/kernels/detail/unbounded.hpp>

namespace cocirc::detail {

enum class Stage : std::uint8_t { doubles, unbounded };
inline constexpr std::array<std::string_view, 2> stage_names{"doubles", "unbounded"};

struct Decision {
  Sign sign;
  Stage stage;
};

/// The rounded difference of two doubles has the sign of the true one, even if it overflows.
template <class Predicate>
constexpr bool is_one_subtraction() {
  if constexpr (is_polynomial<Predicate>) {
    return shape_of<Predicate>.degree == 1 && shape_of<Predicate>.roundings == 1;
  }
  return false;
}

template <class Predicate>
[[gnu::noinline]] Decision decide_exactly(const Scalars<Predicate>& operands) {
  return {unbounded_sign(Formula::of<Predicate>(), operands), Stage::unbounded};
}

template <class Predicate>
[[gnu::always_inline]] inline Decision decide(const Scalars<Predicate>& operands) {
  const Enclosure number = enclose<Predicate>(operands);
  if constexpr (is_one_subtraction<Predicate>()) {
    return {sign_of(number.value), Stage::doubles};
  } else {
    if (number.excludes_zero()) [[likely]] {
      return {number.value > 0 ? Sign::positive : Sign::negative, Stage::doubles};
    }
    return decide_exactly<Predicate>(operands);
  }
}

}  // namespace cocirc::detail
