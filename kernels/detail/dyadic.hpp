#pragma once

// For this layer's own source files: no algorithm includes a multiprecision header.

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include <gmpxx.h>

#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

/// mantissa * 2^exponent. Unlike a rational, it never needs a greatest common divisor.
struct Dyadic {
  mpz_class mantissa;
  long exponent = 0;

  Dyadic() = default;
  explicit Dyadic(int value) : mantissa(value) {}
  Dyadic(mpz_class m, long e) : mantissa(std::move(m)), exponent(e) {}

  Dyadic& operator=(double value) {
    COCIRC_ASSERT(std::isfinite(value));
    int power = 0;
    const auto bits = static_cast<long>(std::frexp(value, &power) * 0x1p53);
    const int zeros = bits == 0 ? 0 : std::countr_zero(static_cast<unsigned long>(bits));
    mantissa = bits >> zeros;
    exponent = power - 53 + zeros;
    return *this;
  }
};

inline bool operator>(const Dyadic& a, int zero) { return sgn(a.mantissa) > zero; }
inline bool operator<(const Dyadic& a, int zero) { return sgn(a.mantissa) < zero; }

inline mp_bitcnt_t bit_count(long bits) { return static_cast<mp_bitcnt_t>(bits); }

inline Dyadic operator*(const Dyadic& a, const Dyadic& b) {
  return {a.mantissa * b.mantissa, a.exponent + b.exponent};
}

inline Dyadic operator+(const Dyadic& a, const Dyadic& b) {
  const long gap = a.exponent - b.exponent;
  if (gap > 0) return {(a.mantissa << bit_count(gap)) + b.mantissa, b.exponent};
  return {a.mantissa + (b.mantissa << bit_count(-gap)), a.exponent};
}

inline Dyadic operator-(const Dyadic& a, const Dyadic& b) {
  const long gap = a.exponent - b.exponent;
  if (gap > 0) return {(a.mantissa << bit_count(gap)) - b.mantissa, b.exponent};
  return {a.mantissa - (b.mantissa << bit_count(-gap)), a.exponent};
}

inline long length_of(const mpz_class& number) {
  return static_cast<long>(mpz_sizeinbase(number.get_mpz_t(), 2));
}

inline double nearest_quotient(const Dyadic& top, const Dyadic& bottom) {
  if (sgn(bottom.mantissa) == 0) return std::numeric_limits<double>::quiet_NaN();
  if (sgn(top.mantissa) == 0) return 0;

  // A quotient of 55 or 56 bits and the fact of a remainder settle the rounding.
  const long shift = 55 - (length_of(top.mantissa) - length_of(bottom.mantissa));
  const mpz_class dividend = abs(top.mantissa) << bit_count(std::max(shift, 0L));
  const mpz_class divisor = abs(bottom.mantissa) << bit_count(std::max(-shift, 0L));
  mpz_class quotient;
  mpz_class remainder;
  mpz_tdiv_qr(quotient.get_mpz_t(), remainder.get_mpz_t(), dividend.get_mpz_t(),
              divisor.get_mpz_t());
  COCIRC_ASSERT(length_of(quotient) == 55 || length_of(quotient) == 56);
  const unsigned long bits = quotient.get_ui();
  const long exponent = top.exponent - bottom.exponent - shift;

  const long dropped = std::max(length_of(quotient) - 53, -1074 - exponent);
  if (dropped > 56) return 0;
  unsigned long kept = bits >> dropped;
  const unsigned long rest = bits - (kept << dropped);
  const unsigned long half = 1UL << (dropped - 1);
  if (rest > half || (rest == half && (sgn(remainder) != 0 || kept % 2 == 1))) ++kept;
  if (kept == 0) return 0;
  const double size = std::ldexp(static_cast<double>(kept), static_cast<int>(exponent + dropped));
  return sgn(top.mantissa) == sgn(bottom.mantissa) ? size : -size;
}

}  // namespace cocirc::detail
