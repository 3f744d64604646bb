#pragma once

// A coarser form of the bound in error_bound.hpp that costs a third as much. No leaf exceeds
// m = sqrt(sum of their squares), so a homogeneous polynomial has a magnitude of at most
// weight * m^degree. The squares are often part of the formula already.

#include <cocirc/kernels/detail/error_bound.hpp>

namespace cocirc::detail {

template <class Predicate>
constexpr bool has_quick_bound() {
  if constexpr (is_polynomial<Predicate>)
    return is_homogeneous(shape_of<Predicate>) && shape_of<Predicate>.degree % 2 == 0;
  return false;
}

/// An operand that adds the square of each leaf made from it to a sum.
struct SummedOperand {
  double value;
  double* squares;

  [[nodiscard]] double leaf(double v) const {
    *squares += v * v;
    return v;
  }
  operator double() const { return leaf(value); }  // NOLINT(google-explicit-constructor)
  friend double operator+(SummedOperand a, SummedOperand b) { return a.leaf(a.value + b.value); }
  friend double operator-(SummedOperand a, SummedOperand b) { return a.leaf(a.value - b.value); }
};

template <class Predicate>
[[gnu::always_inline]] inline Enclosure enclose_quickly(const Scalars<Predicate>& operands) {
  constexpr Shape shape = shape_of<Predicate>;
  constexpr double floor = magnitude_floor(shape.degree);
  double squares = floor * floor;
  const double value =
      evaluate<Predicate>([&](std::size_t i) { return SummedOperand{operands[i], &squares}; });
  // Twice the magnitude, so that it overflows before any part of the value does.
  double magnitude = 2 * shape.weight;
  for (int power = 0; power < shape.degree; power += 2) magnitude *= squares;
  return {value, shape.roundings * unit_roundoff * bound_slack / 2 * magnitude};
}

}  // namespace cocirc::detail
