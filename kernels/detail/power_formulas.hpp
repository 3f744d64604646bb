#pragma once

#include <cocirc/kernels/detail/voronoi_formulas.hpp>

// A circle is its centre and two scalars whose product is its weight: (r, r), or (w, 1). So a
// squared radius is never rounded.

namespace cocirc::detail {

/// Positive when d has less power than the counter-clockwise a, b, c where their powers are equal.
inline constexpr struct PowerTest {
  static constexpr std::string_view name = "power-test";
  template <class T>
  static constexpr auto formula(Vec2<T> a, T a1, T a2, Vec2<T> b, T b1, T b2, Vec2<T> c, T c1, T c2,
                                Vec2<T> d, T d1, T d2) {
    const auto u = a - d;
    const auto v = b - d;
    const auto w = c - d;
    return (squared_length(u) + (d1 * d2 - a1 * a2)) * cross(v, w) +
           (squared_length(v) + (d1 * d2 - b1 * b2)) * cross(w, u) +
           (squared_length(w) + (d1 * d2 - c1 * c2)) * cross(u, v);
  }
} power_test;

/// For b between a and c on a line: positive when it has less power where theirs are equal.
inline constexpr struct PowerInLine {
  static constexpr std::string_view name = "power-in-line";
  template <class T>
  static constexpr auto formula(Vec2<T> a, T a1, T a2, Vec2<T> b, T b1, T b2, Vec2<T> c, T c1,
                                T c2) {
    const auto u = a - b;
    const auto v = c - b;
    return (squared_length(u) + (b1 * b2 - a1 * a2)) * dot(v, c - a) -
           (squared_length(v) + (b1 * b2 - c1 * c2)) * dot(u, c - a);
  }
} power_in_line;

inline constexpr struct CompareWeights {
  static constexpr std::string_view name = "compare-weights";
  template <class T>
  static constexpr auto formula(Vec2<T> /*a*/, T a1, T a2, Vec2<T> /*b*/, T b1, T b2) {
    return a1 * a2 - b1 * b2;
  }
} compare_weights;

template <Axis axis>
struct PowerCentre {
  static constexpr std::string_view name = axis == Axis::x ? "power-centre-x" : "power-centre-y";
  template <class T>
  static constexpr auto formula(Vec2<T> a, T a1, T a2, Vec2<T> b, T b1, T b2, Vec2<T> c, T c1,
                                T c2) {
    const auto u = leading<axis>(b - a);
    const auto v = leading<axis>(c - a);
    return ratio(leading<axis>(a).x,
                 v.y * (squared_length(u) + (a1 * a2 - b1 * b2)) -
                     u.y * (squared_length(v) + (a1 * a2 - c1 * c2)),
                 twice(cross(u, v)));
  }
};

/// Positive when two discs overlap, zero when they are tangent.
inline constexpr struct DiscsMeet {
  static constexpr std::string_view name = "discs-meet";
  template <class T>
  static constexpr auto formula(Vec2<T> a, T a_radius, Vec2<T> b, T b_radius) {
    return (a_radius + b_radius) * (a_radius + b_radius) - squared_length(b - a);
  }
} discs_meet;

}  // namespace cocirc::detail
