#pragma once

#include <cmath>
#include <limits>

#include <cocirc/kernels/sign.hpp>

namespace cocirc::detail {

/// A rounded value, and a bound on its error that runs along with it. Unlike the bound in
/// error_bound.hpp, it survives square roots. An overflow leaves a bound that proves nothing.
template <class Float>
struct Bounded {
  static constexpr Float roundoff = std::numeric_limits<Float>::epsilon() / 2;
  /// More than a product loses by underflow.
  static constexpr Float floor = std::numeric_limits<Float>::min() * 0x1p100F;

  Bounded() = default;
  Bounded(Float rounded, Float bound) : value(rounded), error(bound) {}
  explicit Bounded(Float constant) : value(constant) {}

  friend Bounded operator+(Bounded a, Bounded b) {
    return rounding(a.value + b.value, a.error + b.error);
  }
  friend Bounded operator-(Bounded a, Bounded b) {
    return rounding(a.value - b.value, a.error + b.error);
  }
  friend Bounded operator*(Bounded a, Bounded b) {
    return rounding(a.value * b.value, (std::abs(a.value) + a.error) * b.error +
                                           (a.error * std::abs(b.value) + floor));
  }

  /// The root of a negative number counts as 0.
  friend Bounded sqrt(Bounded a) {
    if (!(a.value > a.error)) return {0, std::sqrt(2 * a.error + (a.value - a.value))};
    const Float root = std::sqrt(a.value);
    return rounding(root, a.error / root);
  }

  /// The slack covers the rounding of the bound itself.
  [[nodiscard]] bool excludes_zero() const { return std::abs(value) > error * (1 + 0x1p-20F); }

  Float value = 0;
  Float error = 0;

 private:
  static Bounded rounding(Float rounded, Float inherited) {
    return {rounded, inherited + roundoff * std::abs(rounded)};
  }
};

}  // namespace cocirc::detail
