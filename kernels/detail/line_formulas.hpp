#pragma once

// A line or a segment is two points, in that direction.

#include <cstdint>

#include <cocirc/kernels/detail/voronoi_formulas.hpp>

namespace cocirc::detail {

/// Positive when the direction from c to d is left of that from a to b.
inline constexpr struct CompareDirections {
  static constexpr std::string_view name = "compare-directions";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    return cross(b - a, d - c);
  }
} compare_directions;

/// Positive when ab is longer than cd.
inline constexpr struct CompareLengths {
  static constexpr std::string_view name = "compare-lengths";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    return squared_length(b - a) - squared_length(d - c);
  }
} compare_lengths;

/// Where the lines ab and cd cross.
template <Axis axis>
struct Crossing {
  static constexpr std::string_view name = axis == Axis::x ? "crossing-x" : "crossing-y";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    return ratio(leading<axis>(a).x, leading<axis>(b - a).x * cross(c - a, d - c),
                 cross(b - a, d - c));
  }
};

template <Axis axis>
struct Coordinate {
  static constexpr std::string_view name = axis == Axis::x ? "coordinate-x" : "coordinate-y";
  template <class T>
  static constexpr auto formula(Vec2<T> p) {
    using Number = decltype(p.x - p.x);
    return ratio(leading<axis>(p).x, Number(0), Number(1));
  }
};

template <Axis axis>
struct CompareCrossings {
  static constexpr std::string_view name =
      axis == Axis::x ? "compare-crossings-x" : "compare-crossings-y";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> e, Vec2<T> f,
                                Vec2<T> g, Vec2<T> h) {
    return Crossing<axis>::formula(a, b, c, d) - Crossing<axis>::formula(e, f, g, h);
  }
};

template <Axis axis>
struct CrossingBeyondPoint {
  static constexpr std::string_view name =
      axis == Axis::x ? "crossing-beyond-x" : "crossing-beyond-y";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> p) {
    return Crossing<axis>::formula(a, b, c, d) - Coordinate<axis>::formula(p);
  }
};

/// For lines ab and cd that turn left: positive when they cross on the left of the line ef.
inline constexpr struct CornerLeftOf {
  static constexpr std::string_view name = "corner-left-of";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> e, Vec2<T> f) {
    return cross(f - e, a - e) * cross(b - a, d - c) + cross(f - e, b - a) * cross(c - a, d - c);
  }
} corner_left_of;

/// The lines of ab and cd cross at the share t / D of the first and s / D of the second.
enum class Share : std::uint8_t { whole, first, second, rest_of_first, rest_of_second };

template <Share share, class D, class T, class S>
constexpr auto share_of(const D& whole, const T& first, const S& second) {
  if constexpr (share == Share::whole) return whole;
  if constexpr (share == Share::first) return first;
  if constexpr (share == Share::second) return second;
  if constexpr (share == Share::rest_of_first) return whole - first;
  if constexpr (share == Share::rest_of_second) return whole - second;
}

/// D, t, s, D - t or D - s by Cramer's rule. The five have six products between them.
template <Share share>
struct ShareBySix {
  static constexpr std::string_view name = "share-by-six";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    return share_of<share>(cross(b - a, c - d), cross(c - a, c - d), cross(b - a, c - a));
  }
};

/// The same from Yoshida's five products.
template <Share share>
struct ShareByFive {
  static constexpr std::string_view name = "share-by-five";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    const auto u = b - a;
    const auto v = c - d;
    const auto w = c - a;
    const auto first = (u.x + w.x) * (v.y - w.y);
    const auto second = (v.x - w.x) * (u.y + w.y);
    const auto third = w.x * (u.y - (v.y - w.y));
    const auto fourth = u.x * v.y;
    const auto fifth = v.x * u.y;
    return share_of<share>(fourth - fifth, fifth - second - third, fourth - first - third);
  }
};

}  // namespace cocirc::detail
