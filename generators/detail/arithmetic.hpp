#pragma once

// Functions that give the same bits on every machine, where libm's need not.

#include <cstddef>
#include <cstdint>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// (cos, sin) of an angle in whole turns, each within 2^-52, and exact at quarter turns.
Point unit_vector(double turns);

/// Turns p about the origin by the angle of `direction`.
inline Point rotated(Point p, Point direction) {
  return {p.x * direction.x - p.y * direction.y, p.x * direction.y + p.y * direction.x};
}

/// The double that lies `steps` doubles above a finite value; infinite past the last one.
double step_ulps(double value, std::int64_t steps);

/// The distance from |value| to the next double.
double ulp_of(double value);

/// The value cut, toward zero, to so many significant bits.
double leading_bits(double value, int bits);

/// The least integer whose square is at least n.
std::size_t ceiling_root(std::size_t n);

}  // namespace cocirc::detail
