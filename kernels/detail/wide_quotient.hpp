#pragma once

// Quotient and Gap for wide integers, where each part has a type of its own.

#include <cocirc/kernels/detail/wide_integer.hpp>
#include <cocirc/kernels/quantity.hpp>

namespace cocirc::detail {

using cocirc::quotient;
using cocirc::ratio;

/// In place of a radicand that the formula lacks.
struct NoRoot {};

template <class Offset, class Numerator, class Radicand, class Denominator>
struct WideQuotient {
  Offset offset;
  Numerator numerator;
  Radicand radicand;
  Denominator denominator;
};

template <class Left, class Right>
struct WideGap {
  Left left;
  Right right;
};

template <Wide Offset, Wide Numerator, class Radicand, Wide Denominator>
auto quotient(const Offset& offset, const Numerator& numerator, const Radicand& radicand,
              const Denominator& denominator) {
  return WideQuotient<Offset, Numerator, Radicand, Denominator>{offset, numerator, radicand,
                                                                denominator};
}

template <Wide Offset, Wide Numerator, Wide Denominator>
auto ratio(const Offset& offset, const Numerator& numerator, const Denominator& denominator) {
  return quotient(offset, numerator, NoRoot(), denominator);
}

template <class... Left, class... Right>
auto operator-(const WideQuotient<Left...>& left, const WideQuotient<Right...>& right) {
  return WideGap<WideQuotient<Left...>, WideQuotient<Right...>>{left, right};
}

/// The number sign * sqrt(square).
template <class Square>
struct SignedRoot {
  Sign sign;
  Square square;
};

template <class Square>
SignedRoot<Square> signed_root(Sign sign, const Square& square) {
  return {sign * square.sign(), square};
}

inline NoRoot times_root(const Wide auto& /*factor*/, NoRoot /*radicand*/) { return {}; }

auto times_root(const Wide auto& factor, const Wide auto& radicand) {
  return signed_root(factor.sign(), (factor * factor * radicand).carried());
}

/// The sign of a + b - c.
Sign sign_of_terms(const Wide auto& a, NoRoot /*b*/, NoRoot /*c*/) { return a.sign(); }

template <class B>
Sign sign_of_terms(const Wide auto& a, const SignedRoot<B>& b, NoRoot /*c*/) {
  const Sign first = a.sign();
  if (first == Sign::zero) return b.sign;
  if (b.sign != -first) return first;
  return first * (a * a - b.square).sign();
}

template <class C>
Sign sign_of_terms(const Wide auto& a, NoRoot /*b*/, const SignedRoot<C>& c) {
  return sign_of_terms(a, SignedRoot<C>{-c.sign, c.square}, NoRoot());
}

/// The roots are compared first. That settles two equal circles at half the degree.
template <class B, class C>
Sign sign_of_terms(const Wide auto& a, const SignedRoot<B>& b, const SignedRoot<C>& c) {
  Sign roots = b.sign == Sign::zero ? -c.sign : b.sign;
  if (b.sign == c.sign) roots = roots * (b.square - c.square).sign();
  const Sign first = a.sign();
  if (first == Sign::zero) return roots;
  if (roots != -first) return first;
  // a^2 - (b - c)^2 = (a^2 - b^2 - c^2) + 2 b c
  const SignedRoot<decltype((b.square + b.square) * (c.square + c.square))> product{
      b.sign * c.sign, (b.square + b.square) * (c.square + c.square)};
  return first * sign_of_terms(a * a - (b.square + c.square), product, NoRoot());
}

Sign wide_sign(const Wide auto& polynomial) { return polynomial.sign(); }

template <class... Parts>
Sign wide_sign(const WideQuotient<Parts...>& q) {
  return q.denominator.sign() * sign_of_terms(q.offset * q.denominator + q.numerator,
                                              times_root(WideInteger<0>(1), q.radicand), NoRoot());
}

template <class Left, class Right>
Sign wide_sign(const WideGap<Left, Right>& gap) {
  const auto& [p, q] = gap;
  const auto rational = ((p.offset - q.offset) * p.denominator + p.numerator) * q.denominator -
                        q.numerator * p.denominator;
  return p.denominator.sign() * q.denominator.sign() *
         sign_of_terms(rational, times_root(q.denominator, p.radicand),
                       times_root(p.denominator, q.radicand));
}

}  // namespace cocirc::detail
