#pragma once

#include <concepts>
#include <optional>
#include <string_view>

#include <cocirc/kernels/detail/voronoi_formulas.hpp>
#include <cocirc/kernels/predicates.hpp>

namespace cocirc {

/// A way to evaluate formulas. Algorithms decide through `sign` and `compare` alone.
/// Operands must be finite.
///
///   sign(predicate, operands...)     the sign of the formula
///   value(formula, operands...)      its value, for output
///   estimate(quotient, operands...)  whatever the kernel wants kept of a number that will be
///                                    compared many times, such as the key of an event
///   compare(a, b, gap, operands...)  sign(gap, operands...), for a formula that is the
///                                    difference of the two numbers with these estimates
///   note(step, site)                 tells an observer what the algorithm is doing
template <class K>
concept Kernel =
    std::copyable<K> && requires(const K& kernel, Point p, const typename K::Estimate& estimate) {
      { kernel.sign(orientation, p, p, p) } -> std::same_as<Sign>;
      { kernel.value(orientation, p, p, p) } -> std::same_as<double>;
      { kernel.estimate(detail::circle_bottom, p, p, p) } -> std::same_as<typename K::Estimate>;
      {
        kernel.compare(estimate, estimate, detail::circle_above_site, p, p, p, p)
      } -> std::same_as<Sign>;
      kernel.note(std::string_view(), p);
      kernel.note(std::string_view());
    };

/// Orders points by x, then by y.
template <Kernel K>
Sign compare_xy(const K& kernel, Point a, Point b) {
  const Sign by_x = kernel.sign(compare_x, a, b);
  return by_x != Sign::zero ? by_x : kernel.sign(compare_y, a, b);
}

}  // namespace cocirc
