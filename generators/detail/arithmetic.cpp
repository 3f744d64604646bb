#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numbers>

#include <cocirc/generators/detail/arithmetic.hpp>

namespace cocirc::detail {

Point unit_vector(double turns) {
  const double quarters = 4 * (turns - std::floor(turns));
  const double whole = std::floor(quarters + 0.5);
  const double angle = (quarters - whole) * (std::numbers::pi / 2);

  // Taylor series on |angle| <= pi / 4: the first term left out is below 2^-67.
  const double square = angle * angle;
  double cosine = 1;
  double sine = 1;
  for (int k = 18; k > 0; k -= 2) {
    cosine = 1 - square * cosine / (k * (k - 1));
    sine = 1 - square * sine / (k * (k + 1));
  }
  sine *= angle;

  switch (static_cast<int>(whole) % 4) {
    case 0:
      return {cosine, sine};
    case 1:
      return {0 - sine, cosine};
    case 2:
      return {-cosine, 0 - sine};
    default:
      return {sine, -cosine};
  }
}

double step_ulps(double value, std::int64_t steps) {
  // Doubles of one sign are in the order of their bits.
  constexpr auto infinite = std::bit_cast<std::int64_t>(std::numeric_limits<double>::infinity());
  const auto size = std::bit_cast<std::int64_t>(std::abs(value));
  const std::int64_t rank = (value < 0 ? -size : size) + steps;
  const auto moved = std::bit_cast<double>(std::min(std::abs(rank), infinite));
  return rank < 0 ? -moved : moved;
}

double ulp_of(double value) {
  constexpr int lowest_normal = -1022;
  return std::ldexp(1.0, std::max(std::ilogb(value), lowest_normal) - 52);
}

double leading_bits(double value, int bits) {
  const std::uint64_t dropped = (std::uint64_t{1} << (53 - bits)) - 1;
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(value) & ~dropped);
}

std::size_t ceiling_root(std::size_t n) {
  return static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(n))));
}

}  // namespace cocirc::detail
