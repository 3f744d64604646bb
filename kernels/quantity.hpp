#pragma once

// A formula is written with +, - and * alone. Where it needs a division or a square root it
// returns the parts, and each kernel finishes in its own way: by rounding, or by squaring.

#include <cmath>

#include <cocirc/kernels/sign.hpp>

namespace cocirc {

/// The number offset + (numerator + sqrt(radicand)) / denominator, with radicand >= 0.
template <class T>
struct Quotient {
  T offset;
  T numerator;
  T radicand;
  T denominator;
};

/// The number left - right.
template <class T>
struct Gap {
  Quotient<T> left;
  Quotient<T> right;
};

template <class T>
constexpr Gap<T> operator-(const Quotient<T>& left, const Quotient<T>& right) {
  return {left, right};
}

/// offset + (numerator + sqrt(radicand)) / denominator. Formulas make their Quotient through this
/// or `ratio`, since under some number types each part has a type of its own.
template <class Offset, class Numerator, class Radicand, class Denominator>
constexpr auto quotient(const Offset& offset, const Numerator& numerator, const Radicand& radicand,
                        const Denominator& denominator) {
  return Quotient<Denominator>{offset, numerator, radicand, denominator};
}

/// offset + numerator / denominator.
template <class Offset, class Numerator, class Denominator>
constexpr auto ratio(const Offset& offset, const Numerator& numerator,
                     const Denominator& denominator) {
  return quotient(offset, numerator, Denominator(0), denominator);
}

/// Doubling is exact in binary arithmetic, so this rounds as `2 * value` does.
template <class T>
constexpr auto twice(const T& value) {
  return value + value;
}

/// Finishes a formula in a number type that rounds.
template <class T>
T rounded_value(const T& polynomial) {
  return polynomial;
}

template <class T>
T rounded_value(const Quotient<T>& q) {
  using std::sqrt;
  return q.offset + (q.numerator + sqrt(q.radicand)) / q.denominator;
}

template <class T>
T rounded_value(const Gap<T>& gap) {
  return rounded_value(gap.left) - rounded_value(gap.right);
}

namespace detail {

/// The sign of a + b sqrt(r). Squaring is needed only when the two terms pull apart.
template <class T>
Sign sign_with_root(const T& a, const T& b, const T& r) {
  const Sign first = sign_of(a);
  const Sign second = sign_of(b) * sign_of(r);
  if (first == Sign::zero) return second;
  if (second != -first) return first;
  return first * sign_of(T(a * a - b * b * r));
}

/// The sign of a + b sqrt(r) + c sqrt(s).
template <class T>
Sign sign_with_roots(const T& a, const T& b, const T& r, const T& c, const T& s) {
  const Sign first = sign_with_root(a, b, r);
  const Sign second = sign_of(c) * sign_of(s);
  if (first == Sign::zero) return second;
  if (second != -first) return first;
  const T ab = a * b;
  return first * sign_with_root(T(a * a + b * b * r - c * c * s), T(ab + ab), r);
}

}  // namespace detail

/// Finishes a formula in a number type whose +, - and * are exact.
/// A zero denominator leaves the number undefined; the sign is then zero.
template <class T>
Sign exact_sign(const T& polynomial) {
  return sign_of(polynomial);
}

template <class T>
Sign exact_sign(const Quotient<T>& q) {
  return sign_of(q.denominator) *
         detail::sign_with_root(T(q.offset * q.denominator + q.numerator), T(1), q.radicand);
}

template <class T>
Sign exact_sign(const Gap<T>& gap) {
  const auto& [p, q] = gap;
  const T both = p.denominator * q.denominator;
  const T rational =
      (p.offset - q.offset) * both + p.numerator * q.denominator - q.numerator * p.denominator;
  return sign_of(both) * detail::sign_with_roots(rational, q.denominator, p.radicand,
                                                 T(T(0) - p.denominator), q.radicand);
}

}  // namespace cocirc
