#pragma once

#include <algorithm>
#include <cstddef>

#include <cocirc/kernels/detail/operands.hpp>
#include <cocirc/kernels/quantity.hpp>

namespace cocirc::detail {

/// What a formula looks like, found at compile time by running it on this number type.
struct Shape {
  int degree = 0;
  int roundings = 0;  // the k of the bound in error_bound.hpp
  bool homogeneous = true;
  bool is_zero = false;  // the constant, which fits any degree

  constexpr Shape() = default;
  constexpr explicit Shape(int zero_or_one) : is_zero(zero_or_one == 0) {}

  static constexpr Shape operand() {
    Shape shape;
    shape.degree = 1;
    return shape;
  }

  friend constexpr Shape operator+(Shape a, Shape b) {
    Shape sum;
    sum.degree = std::max(a.degree, b.degree);
    sum.roundings = std::max(a.roundings, b.roundings) + 1;
    sum.homogeneous =
        a.homogeneous && b.homogeneous && (a.degree == b.degree || a.is_zero || b.is_zero);
    return sum;
  }

  friend constexpr Shape operator-(Shape a, Shape b) { return a + b; }

  friend constexpr Shape operator*(Shape a, Shape b) {
    Shape product;
    product.degree = a.degree + b.degree;
    product.roundings = a.roundings + b.roundings + 1;
    product.homogeneous = a.homogeneous && b.homogeneous;
    return product;
  }
};

/// A Shape, a Quotient of them or a Gap, as the formula returns.
template <class Predicate>
inline constexpr auto shape_of = evaluate<Predicate>([](std::size_t) { return Shape::operand(); });

constexpr int highest_degree(Shape shape) { return shape.degree; }

constexpr int highest_degree(const Quotient<Shape>& q) {
  return std::max({q.offset.degree, q.numerator.degree, q.radicand.degree, q.denominator.degree});
}

constexpr int highest_degree(const Gap<Shape>& gap) {
  return std::max(highest_degree(gap.left), highest_degree(gap.right));
}

}  // namespace cocirc::detail
