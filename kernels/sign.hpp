#pragma once

#include <cstdint>

namespace cocirc {

enum class Sign : std::int8_t { negative = -1, zero = 0, positive = 1 };

constexpr Sign operator-(Sign sign) { return static_cast<Sign>(-static_cast<int>(sign)); }

constexpr Sign operator*(Sign a, Sign b) {
  return static_cast<Sign>(static_cast<int>(a) * static_cast<int>(b));
}

/// NaN is neither above nor below zero, so it counts as zero.
template <class Number>
constexpr Sign sign_of(const Number& value) {
  return static_cast<Sign>(int{value > 0} - int{value < 0});
}

}  // namespace cocirc
