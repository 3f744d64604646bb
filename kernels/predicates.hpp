#pragma once

// A predicate is a name and one formula, generic in the number type, over points and scalars.
// Intermediate values are `auto`, because some number types change with every operation.

#include <string_view>

#include <cocirc/kernels/point.hpp>
#include <cocirc/kernels/quantity.hpp>

namespace cocirc {

template <class T>
constexpr auto operator-(const Vec2<T>& a, const Vec2<T>& b) {
  return Vec2<decltype(a.x - b.x)>{a.x - b.x, a.y - b.y};
}

template <class T, class U>
constexpr auto cross(const Vec2<T>& u, const Vec2<U>& v) {
  return u.x * v.y - u.y * v.x;
}

template <class T, class U>
constexpr auto dot(const Vec2<T>& u, const Vec2<U>& v) {
  return u.x * v.x + u.y * v.y;
}

template <class T>
constexpr auto squared_length(const Vec2<T>& u) {
  return dot(u, u);
}

/// Positive when a is right of b.
inline constexpr struct CompareX {
  static constexpr std::string_view name = "compare-x";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b) {
    return a.x - b.x;
  }
} compare_x;

/// Positive when a is above b.
inline constexpr struct CompareY {
  static constexpr std::string_view name = "compare-y";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b) {
    return a.y - b.y;
  }
} compare_y;

/// Positive when p, q, r turn counter-clockwise.
inline constexpr struct Orientation {
  static constexpr std::string_view name = "orientation";
  template <class T>
  static constexpr auto formula(Vec2<T> p, Vec2<T> q, Vec2<T> r) {
    return cross(q - p, r - p);
  }
} orientation;

/// Positive when d is inside the circle through the counter-clockwise a, b, c.
inline constexpr struct InCircle {
  static constexpr std::string_view name = "incircle";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    const auto u = a - d;
    const auto v = b - d;
    const auto w = c - d;
    return squared_length(u) * cross(v, w) + squared_length(v) * cross(w, u) +
           squared_length(w) * cross(u, v);
  }
} incircle;

/// Positive when p is farther from a than from b.
inline constexpr struct CompareDistance {
  static constexpr std::string_view name = "compare-distance";
  template <class T>
  static constexpr auto formula(Vec2<T> p, Vec2<T> a, Vec2<T> b) {
    return squared_length(a - p) - squared_length(b - p);
  }
} compare_distance;

}  // namespace cocirc
