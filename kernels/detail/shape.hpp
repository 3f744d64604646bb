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

  bool has_constants = false;  // a zero counts once it is computed with

  constexpr Shape() = default;

  constexpr explicit Shape(double constant)
      : is_zero(constant == 0), has_constants(constant != 0) {}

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
    sum.has_constants = a.has_constants || b.has_constants || a.is_zero || b.is_zero;
    return sum;
  }

  friend constexpr Shape operator-(Shape a, Shape b) { return a + b; }

  friend constexpr Shape operator*(Shape a, Shape b) {
    Shape product;
    product.degree = a.degree + b.degree;
    product.roundings = a.roundings + b.roundings + 1;
    product.weight = a.weight * b.weight;
    product.homogeneous = a.homogeneous && b.homogeneous;
    product.has_constants = a.has_constants || b.has_constants || a.is_zero || b.is_zero;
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

/// The bounds that are fixed at compile time know no constants, and these do not scale.
constexpr bool has_constants(Shape shape) { return shape.has_constants; }

constexpr bool has_constants(const Quotient<Shape>& q) {
  return q.offset.has_constants || q.numerator.has_constants || q.radicand.has_constants ||
         q.denominator.has_constants;
}

constexpr bool has_constants(const Gap<Shape>& gap) {
  return has_constants(gap.left) || has_constants(gap.right);
}

/// Whether scaling all operands alike leaves the sign as it is.
constexpr bool is_homogeneous(Shape shape) { return shape.homogeneous && !shape.has_constants; }

constexpr bool is_homogeneous(const Quotient<Shape>& q) {
  return !has_constants(q) && (q.offset * q.denominator + q.numerator).homogeneous &&
         q.radicand.homogeneous &&
         (q.radicand.is_zero || q.radicand.degree == 2 * (q.offset * q.denominator).degree);
}

constexpr bool is_homogeneous(const Gap<Shape>& gap) {
  return is_homogeneous(gap.left) && is_homogeneous(gap.right) &&
         gap.left.offset.degree == gap.right.offset.degree;
}

}  // namespace cocirc::detail
