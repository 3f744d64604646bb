#pragma once

// Exact signs in machine integers. A homogeneous formula keeps its sign when all operands are
// scaled alike, and operands of similar size become 60-bit integers under one power of two.

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <optional>

#include <cocirc/kernels/detail/shape.hpp>
#include <cocirc/kernels/detail/wide_quotient.hpp>
#include <cocirc/kernels/quantity.hpp>

namespace cocirc::detail {

/// With 60, a difference is one digit, and a cross product of differences two.
inline constexpr int operand_bits = 60;

/// False if some operand has a bit more than 60 places below the top of the largest.
template <std::size_t count>
[[gnu::always_inline]] inline bool scale_to_integers(const std::array<double, count>& operands,
                                                     std::array<std::int64_t, count>& integers) {
  double largest = 0x1p-900;  // keeps both factors normal
  for (const double operand : operands) largest = std::max(largest, std::abs(operand));
  const std::uint64_t biased_exponent = std::bit_cast<std::uint64_t>(largest) >> 52U;
  const auto unit = std::bit_cast<double>((biased_exponent - (operand_bits - 1)) << 52U);
  const auto per_unit = std::bit_cast<double>((2046 + (operand_bits - 1) - biased_exponent) << 52U);
  double lost = 0;
  for (std::size_t i = 0; i < count; ++i) {
    integers[i] = static_cast<std::int64_t>(operands[i] * per_unit);
    lost += std::abs(static_cast<double>(integers[i]) * unit - operands[i]);
  }
  return lost == 0;
}

/// Quotients and roots raise the degree as far as 20. Their ties often come from small integers, so
/// one word is tried first, and an overflow noted.
struct CheckedWord {
  inline static thread_local bool overflowed = false;
  std::int64_t value;

  explicit CheckedWord(std::int64_t number) : value(number) {}

  friend CheckedWord operator+(CheckedWord a, CheckedWord b) {
    return a.noting(__builtin_add_overflow(a.value, b.value, &a.value));
  }
  friend CheckedWord operator-(CheckedWord a, CheckedWord b) {
    return a.noting(__builtin_sub_overflow(a.value, b.value, &a.value));
  }
  friend CheckedWord operator*(CheckedWord a, CheckedWord b) {
    return a.noting(__builtin_mul_overflow(a.value, b.value, &a.value));
  }
  friend auto operator<=>(CheckedWord a, int b) { return a.value <=> b; }

 private:
  [[nodiscard]] CheckedWord noting(bool overflow) const {
    if (overflow) [[unlikely]]
      overflowed = true;
    return *this;
  }
};

template <class Predicate>
[[gnu::flatten]] std::optional<Sign> one_word_sign(
    const Scalars<Predicate, std::int64_t>& integers) {
  std::uint64_t any = std::uint64_t{1} << operand_bits;
  for (const std::int64_t integer : integers) any |= static_cast<std::uint64_t>(integer);
  const int shared_zeros = std::countr_zero(any);
  if (shared_zeros < operand_bits / 2) return std::nullopt;  // not worth trying
  CheckedWord::overflowed = false;
  const Sign sign = exact_sign(
      evaluate<Predicate>([&](std::size_t i) { return CheckedWord(integers[i] >> shared_zeros); }));
  return CheckedWord::overflowed ? std::nullopt : std::optional(sign);
}

template <class Predicate>
[[gnu::flatten]] std::optional<Sign> integer_sign(const Scalars<Predicate>& operands) {
  Scalars<Predicate, std::int64_t> integers;
  if (!scale_to_integers(operands, integers)) return std::nullopt;
  if constexpr (!is_polynomial<Predicate>) {
    if (const std::optional<Sign> sign = one_word_sign<Predicate>(integers)) return sign;
  }
  return wide_sign(
      evaluate<Predicate>([&](std::size_t i) { return WideInteger<operand_bits>(integers[i]); }));
}

}  // namespace cocirc::detail
