#pragma once

// The stages of the filtered kernel, cheapest first. Each gives the exact sign or passes.

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

#include <cocirc/kernels/detail/integer_stage.hpp>
#include <cocirc/kernels/detail/quick_bound.hpp>
#include <cocirc/kernels/detail/unbounded.hpp>

namespace cocirc::detail {

enum class Stage : std::uint8_t { doubles, integers, unbounded };
inline constexpr std::array<std::string_view, 3> stage_names{"doubles", "integers", "unbounded"};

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

/// Of a number that is not zero, without a branch.
inline Sign sign_by_bit(double value) {
  return static_cast<Sign>((std::bit_cast<std::int64_t>(value) >> 63) | 1);
}

template <class Predicate>
[[gnu::noinline]] Decision decide_exactly(const Scalars<Predicate>& operands) {
  if constexpr (is_homogeneous(shape_of<Predicate>)) {
    if (const std::optional<Sign> sign = integer_sign<Predicate>(operands))
      return {*sign, Stage::integers};
  }
  return {unbounded_sign(Formula::of<Predicate>(), operands), Stage::unbounded};
}

/// All the stages but the quick bound, which is a coarser form of the first.
template <class Predicate>
[[gnu::noinline]] Decision decide(const Scalars<Predicate>& operands) {
  const Enclosure number = enclose<Predicate>(operands);
  if (number.excludes_zero() || is_one_subtraction<Predicate>())
    return {sign_of(number.value), Stage::doubles};
  return decide_exactly<Predicate>(operands);
}

/// Takes references, so that the caller need not keep the operands in registers for its sake.
template <class Predicate, class... Operands>
[[gnu::noinline]] Sign decide_slowly(const Operands&... operands) {
  return (has_quick_bound<Predicate>() ? decide<Predicate>(flatten(operands...))
                                       : decide_exactly<Predicate>(flatten(operands...)))
      .sign;
}

template <class Predicate, class... Operands>
[[gnu::always_inline]] inline Sign filtered_sign(const Operands&... operands) {
  if constexpr (is_one_subtraction<Predicate>()) {
    return sign_of(Predicate::formula(operands...));
  } else {
    Enclosure number{};
    if constexpr (has_quick_bound<Predicate>()) {
      number = enclose_quickly<Predicate>(flatten(operands...));
    } else {
      number = enclose<Predicate>(flatten(operands...));
    }
    if (number.excludes_zero()) [[likely]]
      return sign_by_bit(number.value);
    return decide_slowly<Predicate>(operands...);
  }
}

}  // namespace cocirc::detail
