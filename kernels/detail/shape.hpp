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
  double weight = 1;  // the magnitude when every leaf is 1
  bool homogeneous = true;
  bool is_operand = false;
  bool is_zero = false;  // the constant, which fits any degree

  constexpr Shape() = default;
  constexpr explicit Shape(int zero_or_one) : is_zero(zero_or_one == 0) {}

  static constexpr Shape operand() {
    Shape shape;
    shape.is_operand = true;
    shape.degree = 1;
    return shape;
  }

  friend constexpr Shape operator+(Shape a, Shape b) {
    Shape sum;
    sum.degree = std::max(a.degree, b.degree);
    sum.roundings = std::max(a.roundings, b.roundings) + 1;
    sum.weight = a.is_operand && b.is_operand ? 1 : a.weight + b.weight;
    sum.homogeneous =
        a.homogeneous && b.homogeneous && (a.degree == b.degree || a.is_zero || b.is_zero);
    return sum;
  }

  friend constexpr Shape operator-(Shape a, Shape b) { return a + b; }

  friend constexpr Shape operator*(Shape a, Shape b) {
    Shape product;
    product.degree = a.degree + b.degree;
    product.roundings = a.roundings + b.roundings + 1;
    product.weight = a.weight * b.weight;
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

/// Whether scaling all operands alike leaves the sign as it is.
constexpr bool is_homogeneous(Shape shape) { return shape.homogeneous; }

constexpr bool is_homogeneous(const Quotient<Shape>& q) {
  return (q.offset * q.denominator + q.numerator).homogeneous && q.radicand.homogeneous &&
         (q.radicand.is_zero || q.radicand.degree == 2 * (q.offset * q.denominator).degree);
}

constexpr bool is_homogeneous(const Gap<Shape>& gap) {
  return is_homogeneous(gap.left) && is_homogeneous(gap.right) &&
         gap.left.offset.degree == gap.right.offset.degree;
}

}  // namespace cocirc::detail
