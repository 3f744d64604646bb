#pragma once

// Exact signs in machine integers. A homogeneous formula keeps its sign when all operands are
// scaled alike, and operands of similar size become 60-bit integers under one power of two.

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/detail/shape.hpp>
#include <cocirc/kernels/detail/wide_quotient.hpp>
#include <cocirc/kernels/quantity.hpp>

namespace cocirc::detail {

/// With 60, a difference is one digit, and a cross product of differences two.
inline constexpr int operand_bits = 60;

/// In a tree, whose branches the processor runs side by side.
template <std::size_t first, std::size_t last, std::size_t count>
[[gnu::always_inline]] inline double largest_of(const std::array<double, count>& operands) {
  if constexpr (last - first == 1) {
    return std::abs(operands[first]);
  } else {
    constexpr std::size_t middle = (first + last) / 2;
    return std::max(largest_of<first, middle>(operands), largest_of<middle, last>(operands));
  }
}

template <std::size_t count>
struct Integers {
  std::array<std::int64_t, count> values;
  std::uint64_t bits_in_use = std::uint64_t{1} << operand_bits;
  /// False if some operand has a bit more than 60 places below the top of the largest.
  bool are_exact = true;

  [[gnu::always_inline]] explicit Integers(const std::array<double, count>& operands) {
    constexpr double least = 0x1p-900;  // keeps both factors normal
    const double largest = std::max(least, largest_of<0, count>(operands));
    const std::uint64_t biased_exponent = std::bit_cast<std::uint64_t>(largest) >> 52U;
    const auto unit = std::bit_cast<double>((biased_exponent - (operand_bits - 1)) << 52U);
    const auto per_unit =
        std::bit_cast<double>((2046 + (operand_bits - 1) - biased_exponent) << 52U);
    std::uint64_t changed = 0;
    for (std::size_t i = 0; i < count; ++i) {
      // This fails for an operand that is not finite.
      COCIRC_ASSERT(std::abs(operands[i] * per_unit) <
                    static_cast<double>(std::uint64_t{1} << operand_bits));
      values[i] = static_cast<std::int64_t>(operands[i] * per_unit);
      bits_in_use |= static_cast<std::uint64_t>(values[i]);
      changed |= std::bit_cast<std::uint64_t>(static_cast<double>(values[i]) * unit) ^
                 std::bit_cast<std::uint64_t>(operands[i]);
    }
    are_exact = changed << 1U == 0;  // -0 comes back as 0
  }
};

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

/// False, with `sign` of no use, if the word overflows.
template <class Predicate, std::size_t count>
[[gnu::flatten]] bool sign_in_one_word(const Integers<count>& integers, Sign& sign) {
  const int shared_zeros = std::countr_zero(integers.bits_in_use);
  if (shared_zeros < operand_bits / 2) return false;  // not worth trying
  CheckedWord::overflowed = false;
  sign = exact_sign(evaluate<Predicate>(
      [&](std::size_t i) { return CheckedWord(integers.values[i] >> shared_zeros); }));
  return !CheckedWord::overflowed;
}

/// False if the operands do not fit. A std::optional would cost a stall on its two bytes.
template <class Predicate>
[[gnu::flatten]] bool sign_in_integers(const Scalars<Predicate>& operands, Sign& sign) {
  const Integers integers(operands);
  if (!integers.are_exact) return false;
  if constexpr (!is_polynomial<Predicate>) {
    if (sign_in_one_word<Predicate>(integers, sign)) return true;
  }
  sign = wide_sign(evaluate<Predicate>(
      [&](std::size_t i) { return WideInteger<operand_bits>(integers.values[i]); }));
  return true;
}

}  // namespace cocirc::detail
