#pragma once

// Integers whose type grows with each operation, so that nothing overflows and nothing is
// allocated. Carries are put off until a product or a sign needs them: a sum is a sum of columns,
// and a product takes three instructions for each pair of digits.

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/sign.hpp>

namespace cocirc::detail {

__extension__ using Signed128 = __int128;
__extension__ using Unsigned128 = unsigned __int128;

inline constexpr int radix_bits = 61;

/// The top digit has the sign, and one bit more than the others.
inline constexpr int top_digit_bits = radix_bits + 1;

/// Whether the number is at most 2^bits in absolute value.
constexpr bool fits_bits(Signed128 number, int bits) {
  return -(Signed128{1} << bits) <= number && number <= Signed128{1} << bits;
}

/// The sum of parts[i] * 2^(61 i). In absolute value it is at most 2^bits, and each part is at
/// most 2^part_bits.
template <int bits, std::size_t size = 1, int part_bits = bits>
struct WideInteger {
  static_assert(part_bits <= 126, "a column and its carry must fit 128 bits");
  using Part = std::conditional_t<part_bits <= top_digit_bits, std::int64_t, Signed128>;

  std::array<Part, size> parts;

  WideInteger() = default;
  constexpr explicit WideInteger(std::int64_t value) : parts{value} {
    COCIRC_ASSERT(fits_bits(value, part_bits));
  }

  /// The same number in digits: all but the top one are at most 2^61 in absolute value.
  [[nodiscard, gnu::always_inline]] auto carried() const {
    if constexpr (size == 1 && bits <= top_digit_bits) {
      return WideInteger<bits>(static_cast<std::int64_t>(parts[0]));
    } else if constexpr (part_bits <= top_digit_bits) {
      return *this;
    } else {
      constexpr std::size_t count = (bits - top_digit_bits + radix_bits - 1) / radix_bits + 1;
      static_assert(size <= count);
      WideInteger<bits, count, top_digit_bits> digits;
      Signed128 carry = 0;
      for (std::size_t i = 0; i < count; ++i) {
        if (i < size) carry += parts[i];
        COCIRC_ASSERT(i + 1 < count || fits_bits(carry, top_digit_bits));
        digits.parts[i] = static_cast<std::int64_t>(carry);
        if (i + 1 < count) digits.parts[i] &= (std::int64_t{1} << radix_bits) - 1;
        carry >>= radix_bits;
      }
      return digits;
    }
  }

  [[nodiscard, gnu::always_inline]] Sign sign() const {
    Signed128 top = parts[0];
    std::uint64_t below = 0;
    for (std::size_t i = 1; i < size; ++i) {
      below |= static_cast<std::uint64_t>(top);
      top = (top >> radix_bits) + parts[i];
    }
    return sign_of(top | Signed128{below << (64 - radix_bits) != 0});
  }
};

template <class T>
inline constexpr bool is_wide = false;
template <int bits, std::size_t size, int part_bits>
inline constexpr bool is_wide<WideInteger<bits, size, part_bits>> = true;

template <class T>
concept Wide = is_wide<T>;

template <bool subtract, int m, std::size_t a_size, int a_part, int n, std::size_t b_size,
          int b_part>
[[gnu::always_inline]] inline auto wide_sum(const WideInteger<m, a_size, a_part>& a,
                                            const WideInteger<n, b_size, b_part>& b) {
  if constexpr (a_part == 126) {
    return wide_sum<subtract>(a.carried(), b);
  } else if constexpr (b_part == 126) {
    return wide_sum<subtract>(a, b.carried());
  } else {
    WideInteger<std::max(m, n) + 1, std::max(a_size, b_size), std::max(a_part, b_part) + 1> sum;
    using Part = typename decltype(sum)::Part;
    for (std::size_t i = 0; i < sum.parts.size(); ++i) {
      const Part left = i < a_size ? a.parts[i] : 0;
      const Part right = i < b_size ? b.parts[i] : 0;
      sum.parts[i] = subtract ? left - right : left + right;
    }
    return sum;
  }
}

[[gnu::always_inline]] inline auto operator+(const Wide auto& a, const Wide auto& b) {
  return wide_sum<false>(a, b);
}

[[gnu::always_inline]] inline auto operator-(const Wide auto& a, const Wide auto& b) {
  return wide_sum<true>(a, b);
}

/// Of two numbers in digits. A column of k products has two at most with a top digit, so it holds
/// no more than (k + 2) * 2^122.
template <int m, std::size_t a_size, int a_part, int n, std::size_t b_size, int b_part>
[[gnu::always_inline]] inline auto digit_product(const WideInteger<m, a_size, a_part>& a,
                                                 const WideInteger<n, b_size, b_part>& b) {
  constexpr std::size_t terms = std::min(a_size, b_size);
  constexpr int column_bits =
      terms == 1 ? a_part + b_part : 2 * radix_bits + static_cast<int>(std::bit_width(terms + 1));
  WideInteger<m + n, a_size + b_size - 1, column_bits> product;
  using Part = typename decltype(product)::Part;
#pragma GCC unroll 32
  for (std::size_t place = 0; place < product.parts.size(); ++place) {
    Part column = 0;
#pragma GCC unroll 16
    for (std::size_t i = 0; i < a_size; ++i) {
      if (place - i < b_size) column += Part{a.parts[i]} * b.parts[place - i];
    }
    product.parts[place] = column;
  }
  return product;
}

[[gnu::always_inline]] inline auto operator*(const Wide auto& a, const Wide auto& b) {
  return digit_product(a.carried(), b.carried());
}

}  // namespace cocirc::detail
