#pragma once

#include <bit>
#include <cfloat>
#include <cmath>
#include <cstdint>

#include <boost/multiprecision/gmp.hpp>

namespace cocirc::detail {

/// For what is computed apart from the kernels.
using Fraction = boost::multiprecision::number<boost::multiprecision::gmp_rational,
                                               boost::multiprecision::et_off>;

/// Ties go to even.
inline double nearest_double(const Fraction& value) {
  if (value < 0) return -nearest_double(-value);
  if (value > Fraction(DBL_MAX))
    return value - Fraction(DBL_MAX) < Fraction(0x1p970) ? DBL_MAX : HUGE_VAL;
  const double below = mpq_get_d(value.backend().data());
  if (Fraction(below) == value) return below;
  const double above = std::nextafter(below, HUGE_VAL);
  const Fraction lean = 2 * value - Fraction(below) - Fraction(above);
  return lean < 0 || (lean == 0 && std::bit_cast<std::uint64_t>(below) % 2 == 0) ? below : above;
}

}  // namespace cocirc::detail
