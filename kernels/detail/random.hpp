#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <cocirc/kernels/detail/wide_integer.hpp>

namespace cocirc::detail {

/// The finaliser of SplitMix64 (Steele, Lea and Flood): a bijection that spreads every bit.
constexpr std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
  return bits ^ (bits >> 31U);
}

inline constexpr std::uint64_t golden_gamma = 0x9E3779B97F4A7C15U;

constexpr std::uint64_t combine(std::uint64_t hash, std::uint64_t value) {
  return scramble(scramble(hash + golden_gamma) ^ value);
}

/// SplitMix64. The standard's distributions differ between libraries; these draws do not.
/// Draw in separate statements or inside braces: the order of arguments is the compiler's choice.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

  std::uint64_t bits() { return scramble(state_ += golden_gamma); }

  /// Uniform on 0 to count - 1, but for a bias below count / 2^64.
  std::uint64_t below(std::uint64_t count) {
    return static_cast<std::uint64_t>((Unsigned128{bits()} * count) >> 64U);
  }

  /// Uniform on the integers from low to high.
  std::int64_t between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(below(static_cast<std::uint64_t>(high - low) + 1));
  }

  /// Uniform on the multiples of 2^-53 in [0, 1).
  double unit() { return static_cast<double>(bits() >> 11U) * 0x1p-53; }

  template <class Items>
  void shuffle(Items& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace cocirc::detail
