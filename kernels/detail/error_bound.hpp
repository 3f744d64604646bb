#pragma once

// The floating-point filter: a formula's value in doubles, with a bound on its error that holds
// for all finite operands.
//
// Beside each value v runs a magnitude M >= |v|: the same formula with every subtraction made an
// addition, starting from the absolute values of the leaves (an operand, or the sum or difference
// of two). With u = 2^-53, induction gives |v - exact| <= k u M to first order, where k is 0 for
// an operand, max(k1, k2) + 1 for a sum and k1 + k2 + 1 for a product. Shape counts k.
//
// Underflow: a floor t, with t^degree >= 2^-960, is added to each leaf's magnitude. Every M is
// then normal, so even a subnormal v is rounded by at most u M.
// Overflow: M >= |v| overflows first, and no comparison with an infinite or NaN bound succeeds.

#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>

#include <cocirc/kernels/detail/shape.hpp>

namespace cocirc::detail {

inline constexpr double unit_roundoff = 0x1p-53;

/// Covers the terms of second order, and the rounding of the bounds themselves.
inline constexpr double bound_slack = 1 + 0x1p-30;

constexpr double magnitude_floor(int degree) {
  double floor = 1;
  for (int i = 0; i < 960 / degree; ++i) floor /= 2;
  return floor;
}

struct Tracked {
  double value;
  double magnitude;

  constexpr Tracked(double v, double m) : value(v), magnitude(m) {}
  constexpr explicit Tracked(int zero_or_one) : value(zero_or_one), magnitude(zero_or_one) {}
};

inline Tracked operator+(Tracked a, Tracked b) {
  return {a.value + b.value, a.magnitude + b.magnitude};
}
inline Tracked operator-(Tracked a, Tracked b) {
  return {a.value - b.value, a.magnitude + b.magnitude};
}
inline Tracked operator*(Tracked a, Tracked b) {
  return {a.value * b.value, a.magnitude * b.magnitude};
}

/// An operand. It carries no error, so the difference of two is a leaf however much cancels.
template <int degree>
struct TrackedOperand {
  double value;

  static Tracked leaf(double v) {
    constexpr double floor = magnitude_floor(degree);
    return {v, std::abs(v) + floor};
  }
  operator Tracked() const { return leaf(value); }  // NOLINT(google-explicit-constructor)
  friend Tracked operator+(TrackedOperand a, TrackedOperand b) { return leaf(a.value + b.value); }
  friend Tracked operator-(TrackedOperand a, TrackedOperand b) { return leaf(a.value - b.value); }
};

/// A number within `error` of `value`.
struct Enclosure {
  double value;
  double error;

  [[nodiscard]] bool excludes_zero() const { return std::abs(value) > error; }
};

/// A number within `error` of offset + rest. Kept apart, two such numbers far from the origin
/// compare as sharply as near it.
struct SplitEnclosure {
  double offset;
  double rest;
  double error;  // includes its share of the roundings in operator-
};

/// Only the sign is to be trusted. The difference of the rests is rounded by at most
/// u (|a.rest| + |b.rest|); that of the offsets by as much again, and by a share of the result
/// that bound_slack covers.
inline Enclosure operator-(const SplitEnclosure& a, const SplitEnclosure& b) {
  return {(a.offset - b.offset) + (a.rest - b.rest), a.error + b.error};
}

inline Enclosure enclose(Tracked number, Shape shape) {
  return {number.value, shape.roundings * unit_roundoff * bound_slack * number.magnitude};
}

[[gnu::always_inline]] inline SplitEnclosure enclose_in_parts(const Quotient<Tracked>& q,
                                                              const Quotient<Shape>& shape) {
  const Enclosure offset = enclose(q.offset, shape.offset);
  const Enclosure numerator = enclose(q.numerator, shape.numerator);
  const Enclosure radicand = enclose(q.radicand, shape.radicand);
  const Enclosure denominator = enclose(q.denominator, shape.denominator);

  // |sqrt a - sqrt b| is at most |a - b| / sqrt a, and at most sqrt |a - b|.
  const double root = radicand.value > 0 ? std::sqrt(radicand.value) : 0;
  const double root_error = root > 0 ? radicand.error / root : std::sqrt(radicand.error);
  const double top = numerator.value + root;
  const double top_error = numerator.error + root_error + unit_roundoff * (root + std::abs(top));

  const double fraction = top / denominator.value;
  const double least_divisor = std::abs(denominator.value) - denominator.error;
  if (!(least_divisor > 0))
    return {offset.value, fraction, std::numeric_limits<double>::infinity()};
  // One rounding in the division, and two in operator-. This overflows long before the fraction
  // could cancel a difference of offsets that overflowed.
  const double roundings = std::abs(fraction) * 0x1p32 * (3 * unit_roundoff * 0x1p-32);
  const double error = offset.error + top_error / least_divisor +
                       std::abs(fraction) * (denominator.error / least_divisor) + roundings;
  constexpr double lost_to_underflow = 0x1p-1000;
  return {offset.value, fraction, error * bound_slack + lost_to_underflow};
}

inline SplitEnclosure enclose_in_parts(Tracked polynomial, Shape shape) {
  return {polynomial.value, 0, enclose(polynomial, shape).error};
}

inline Enclosure enclose(const Quotient<Tracked>& q, const Quotient<Shape>& shape) {
  return enclose_in_parts(q, shape) - SplitEnclosure{};
}

inline Enclosure enclose(const Gap<Tracked>& gap, const Gap<Shape>& shape) {
  return enclose_in_parts(gap.left, shape.left) - enclose_in_parts(gap.right, shape.right);
}

template <class Predicate>
[[gnu::always_inline]] inline auto tracked(const Scalars<Predicate>& operands) {
  using Operand = TrackedOperand<highest_degree(shape_of<Predicate>)>;
  return evaluate<Predicate>([&](std::size_t i) { return Operand{operands[i]}; });
}

template <class Predicate>
[[gnu::always_inline]] inline Enclosure enclose(const Scalars<Predicate>& operands) {
  return enclose(tracked<Predicate>(operands), shape_of<Predicate>);
}

}  // namespace cocirc::detail
