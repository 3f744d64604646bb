#pragma once

#include <cocirc/kernels/detail/stages.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc {

/// The exact sign for all finite doubles, at close to the speed of doubles: a formula is
/// evaluated exactly only when its error bound does not exclude zero.
struct FilteredKernel {
  using Estimate = detail::SplitEnclosure;

  template <class Predicate, class... Operands>
  [[nodiscard, gnu::always_inline]] Sign sign(Predicate /*unused*/,
                                              const Operands&... operands) const {
    return detail::filtered_sign<Predicate>(operands...);
  }

  /// Correctly rounded.
  template <class Predicate, class... Operands>
  [[nodiscard]] double value(Predicate /*unused*/, const Operands&... operands) const {
    return detail::rounded<Predicate>(detail::flatten(operands...));
  }

  template <class Quantity, class... Operands>
  [[nodiscard]] Estimate estimate(Quantity /*unused*/, const Operands&... operands) const {
    if constexpr (detail::has_constants(detail::shape_of<Quantity>)) {
      return {0, 0, HUGE_VAL};
    } else {
      return detail::enclose_in_parts(detail::tracked<Quantity>(detail::flatten(operands...)),
                                      detail::shape_of<Quantity>);
    }
  }

  template <class Predicate, class... Operands>
  [[nodiscard, gnu::always_inline]] Sign compare(const Estimate& a, const Estimate& b,
                                                 Predicate /*unused*/,
                                                 const Operands&... operands) const {
    const detail::Enclosure gap = a - b;
    if (gap.excludes_zero()) [[likely]]
      return detail::sign_by_bit(gap.value);
    return detail::decide_exactly<Predicate>(detail::flatten(operands...)).sign;
  }

  static void note(std::string_view /*step*/, std::optional<Point> /*site*/ = {}) {}
};

}  // namespace cocirc
