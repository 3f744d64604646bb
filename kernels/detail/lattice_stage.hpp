#pragma once

// Zeros without exact arithmetic. If all operands are multiples of a power of two u, a homogeneous
// polynomial of degree d is a multiple of u^d, and so is zero if it is smaller than that. This
// holds for neighbours on a lattice, however far from the origin.

#include <bit>
#include <cmath>
#include <cstdint>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/detail/error_bound.hpp>

namespace cocirc::detail {

/// The polynomial must be at most twice `error` in absolute value.
template <class Predicate>
[[gnu::always_inline]] inline bool is_zero_on_lattice(const Scalars<Predicate>& operands,
                                                      double error) {
  constexpr std::uint64_t degree = shape_of<Predicate>.degree;
  constexpr std::uint64_t bias = 1023;
  if (!(error < 0x1p900)) return false;
  COCIRC_ASSERT(!std::signbit(error));
  // With e the exponent of the error, u = 2^ceil((e + 2) / degree).
  const std::uint64_t biased_e = std::bit_cast<std::uint64_t>(error) >> 52U;
  const std::uint64_t biased_unit = (biased_e + 2 + (degree - 1) * (bias + 1)) / degree;
  // From 2^52 u upwards every double is a multiple of u, and so is the difference of two.
  const auto rounder = std::bit_cast<double>((biased_unit + 52) << 52U);
  std::uint64_t changed = 0;
  for (const double operand : operands) {
    const double size = std::abs(operand);
    changed |=
        std::bit_cast<std::uint64_t>(size + rounder - rounder) ^ std::bit_cast<std::uint64_t>(size);
  }
  return changed == 0;
}

}  // namespace cocirc::detail
