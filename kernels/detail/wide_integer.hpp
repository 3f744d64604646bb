#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include <cocirc/kernels/sign.hpp>

namespace cocirc::detail {

__extension__ using Signed128 = __int128;
__extension__ using Unsigned128 = unsigned __int128;

/// An integer of absolute value below 2^bits, in two's complement. Each operation returns a type
/// wide enough for any result, so nothing overflows and nothing is allocated.
template <int bits>
struct WideInteger {
  static constexpr std::size_t size = bits / 64 + 1;
  std::array<std::uint64_t, size> limbs;

  /// All ones if it is negative, else zero.
  [[nodiscard]] std::uint64_t sign_mask() const { return 0 - (limbs.back() >> 63U); }
  [[nodiscard]] std::uint64_t limb(std::size_t i) const {
    return i < size ? limbs[i] : sign_mask();
  }
  [[nodiscard]] Unsigned128 pair(std::size_t i) const {
    return Unsigned128{limb(i + 1)} << 64U | limb(i);
  }

  void set_pair(std::size_t i, Unsigned128 value) {
    limbs[i] = static_cast<std::uint64_t>(value);
    if (i + 1 < size) limbs[i + 1] = static_cast<std::uint64_t>(value >> 64U);
  }

  [[nodiscard]] Sign sign() const {
    if (sign_mask() != 0) return Sign::negative;
    std::uint64_t any = 0;
    for (const std::uint64_t part : limbs) any |= part;
    return any != 0 ? Sign::positive : Sign::zero;
  }
};

template <bool subtract, int m, int n>
[[gnu::always_inline]] inline auto wide_sum(const WideInteger<m>& a, const WideInteger<n>& b) {
  WideInteger<std::max(m, n) + 1> sum;
  bool carry = false;
  for (std::size_t i = 0; i < sum.size; i += 2) {
    Unsigned128 part = 0;
    if constexpr (subtract) {
      const bool borrow = __builtin_sub_overflow(a.pair(i), b.pair(i), &part);
      carry = __builtin_sub_overflow(part, Unsigned128{carry}, &part) || borrow;
    } else {
      const bool overflow = __builtin_add_overflow(a.pair(i), b.pair(i), &part);
      carry = __builtin_add_overflow(part, Unsigned128{carry}, &part) || overflow;
    }
    sum.set_pair(i, part);
  }
  return sum;
}

template <int m, int n>
[[gnu::always_inline]] inline auto operator+(const WideInteger<m>& a, const WideInteger<n>& b) {
  return wide_sum<false>(a, b);
}

template <int m, int n>
[[gnu::always_inline]] inline auto operator-(const WideInteger<m>& a, const WideInteger<n>& b) {
  return wide_sum<true>(a, b);
}

/// Read as unsigned, a negative factor is too large by 2^(64 size). So the other factor, moved up
/// by as much, is taken off the unsigned product.
template <int m, int n>
[[gnu::always_inline]] inline auto operator*(const WideInteger<m>& a, const WideInteger<n>& b) {
  WideInteger<m + n> product{};
  constexpr std::size_t a_size = WideInteger<m>::size;
  constexpr std::size_t b_size = WideInteger<n>::size;
  if constexpr (a_size == 1 && b_size == 1) {
    const Signed128 whole =
        Signed128{static_cast<std::int64_t>(a.limbs[0])} * static_cast<std::int64_t>(b.limbs[0]);
    product.set_pair(0, static_cast<Unsigned128>(whole));
  } else {
    std::array<std::uint64_t, a_size + b_size> full{};
    for (std::size_t i = 0; i < a_size; ++i) {
      Unsigned128 carry = 0;
      for (std::size_t j = 0; j < b_size; ++j, carry >>= 64U) {
        carry += Unsigned128{a.limbs[i]} * b.limbs[j] + full[i + j];
        full[i + j] = static_cast<std::uint64_t>(carry);
      }
      full[i + b_size] = static_cast<std::uint64_t>(carry);
    }
    const auto take_off = [&](const auto& factor, std::size_t place, std::uint64_t mask) {
      std::uint64_t borrow = 0;
      for (std::size_t i = 0; i < factor.size; ++i) {
        const Unsigned128 difference =
            Unsigned128{full[place + i]} - (factor.limbs[i] & mask) - borrow;
        full[place + i] = static_cast<std::uint64_t>(difference);
        borrow = static_cast<std::uint64_t>(difference >> 127U);
      }
    };
    take_off(b, a_size, a.sign_mask());
    take_off(a, b_size, b.sign_mask());
    std::copy_n(full.begin(), product.size, product.limbs.begin());
  }
  return product;
}

}  // namespace cocirc::detail
