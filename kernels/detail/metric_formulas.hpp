#pragma once

#include <cocirc/kernels/detail/voronoi_formulas.hpp>

// Distances other than the Euclidean. An absolute value is a product with a scalar +1 or -1, which
// an earlier sign has chosen.

namespace cocirc::detail {

/// The squared Mahalanobis length, times the covariance's determinant.
template <class U, class T>
constexpr auto spread_length(const Vec2<U>& u, const T& xx, const T& xy, const T& yy) {
  return yy * (u.x * u.x) - twice(xy * (u.x * u.y)) + xx * (u.y * u.y);
}

inline constexpr struct InEllipse {
  static constexpr std::string_view name = "in-ellipse";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, T xx, T xy, T yy) {
    const auto u = a - d;
    const auto v = b - d;
    const auto w = c - d;
    return spread_length(u, xx, xy, yy) * cross(v, w) + spread_length(v, xx, xy, yy) * cross(w, u) +
           spread_length(w, xx, xy, yy) * cross(u, v);
  }
} in_ellipse;

template <Axis axis>
struct EllipseCentre {
  static constexpr std::string_view name =
      axis == Axis::x ? "ellipse-centre-x" : "ellipse-centre-y";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, T xx, T xy, T yy) {
    const auto u = b - a;
    const auto v = c - a;
    const auto uu = spread_length(u, xx, xy, yy);
    const auto vv = spread_length(v, xx, xy, yy);
    const Vec2<decltype(v.y * uu - u.y * vv)> plain{v.y * uu - u.y * vv, u.x * vv - v.x * uu};
    return ratio(leading<axis>(a).x,
                 dot(axis == Axis::x ? Vec2<T>{xx, xy} : Vec2<T>{xy, yy}, plain),
                 twice(cross(u, v)) * (xx * yy - xy * xy));
  }
};

/// In each of the following, positive means that q is farther from a than from b.
inline constexpr struct CompareSpread {
  static constexpr std::string_view name = "compare-mahalanobis";
  template <class T>
  static constexpr auto formula(Vec2<T> q, Vec2<T> a, Vec2<T> b, T xx, T xy, T yy) {
    return spread_length(a - q, xx, xy, yy) - spread_length(b - q, xx, xy, yy);
  }
} compare_spread;

template <int exponent, class T>
constexpr auto raised(const T& base) {
  if constexpr (exponent == 1) {
    return base;
  } else {
    return base * raised<exponent - 1>(base);
  }
}

template <int p>
struct CompareMinkowski {
  static constexpr std::string_view name = "compare-minkowski";
  template <class T>
  static constexpr auto formula(Vec2<T> q, Vec2<T> a, T ax, T ay, Vec2<T> b, T bx, T by) {
    return (raised<p>(ax * (a.x - q.x)) + raised<p>(ay * (a.y - q.y))) -
           (raised<p>(bx * (b.x - q.x)) + raised<p>(by * (b.y - q.y)));
  }
};

/// For a and b both within a right angle of q; the opposite if both are beyond it.
inline constexpr struct CompareCosines {
  static constexpr std::string_view name = "compare-cosines";
  template <class T>
  static constexpr auto formula(Vec2<T> q, Vec2<T> a, Vec2<T> b) {
    return dot(q, b) * dot(q, b) * squared_length(a) - dot(q, a) * dot(q, a) * squared_length(b);
  }
} compare_cosines;

/// Each site comes with the signs of its difference from q, then those of its sum with q.
inline constexpr struct CompareBrayCurtis {
  static constexpr std::string_view name = "compare-braycurtis";
  template <class T>
  static constexpr auto formula(Vec2<T> q, Vec2<T> a, T a1, T a2, T a3, T a4, Vec2<T> b, T b1, T b2,
                                T b3, T b4) {
    return (a1 * (a.x - q.x) + a2 * (a.y - q.y)) * (b3 * (b.x + q.x) + b4 * (b.y + q.y)) -
           (b1 * (b.x - q.x) + b2 * (b.y - q.y)) * (a3 * (a.x + q.x) + a4 * (a.y + q.y));
  }
} compare_bray_curtis;

/// Each site comes with the signs of its difference from q, then its own absolute coordinates; the
/// last two are those of q. A site's stands at 1 where both are 0, which makes that term 0.
inline constexpr struct CompareCanberra {
  static constexpr std::string_view name = "compare-canberra";
  template <class T>
  static constexpr auto formula(Vec2<T> q, Vec2<T> a, T a1, T a2, T a3, T a4, Vec2<T> b, T b1, T b2,
                                T b3, T b4, T qx, T qy) {
    return (a1 * (a.x - q.x) * (a4 + qy) + a2 * (a.y - q.y) * (a3 + qx)) * ((b3 + qx) * (b4 + qy)) -
           (b1 * (b.x - q.x) * (b4 + qy) + b2 * (b.y - q.y) * (b3 + qx)) * ((a3 + qx) * (a4 + qy));
  }
} compare_canberra;

/// Positive when a is beyond b in the direction (dx, dy).
inline constexpr struct CompareAlong {
  static constexpr std::string_view name = "compare-along";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, T dx, T dy) {
    return dot(a - b, Vec2<T>{dx, dy});
  }
} compare_along;

/// a - b + c - d along the direction, plus e - f + g - h along the one to its left.
inline constexpr struct SquareBalance {
  static constexpr std::string_view name = "square-balance";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> e, Vec2<T> f,
                                Vec2<T> g, Vec2<T> h, T dx, T dy) {
    const Vec2<T> way{dx, dy};
    return (dot(a - b, way) + dot(c - d, way)) + (cross(way, e - f) + cross(way, g - h));
  }
} square_balance;

/// The point that is at (a + b) along the direction plus (c - d) to its left, halved; and likewise
/// at e, f, g, h for the direction to the left.
template <Axis axis>
struct SquareCentre {
  static constexpr std::string_view name = axis == Axis::x ? "square-centre-x" : "square-centre-y";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> e, Vec2<T> f,
                                Vec2<T> g, Vec2<T> h, T dx, T dy) {
    const Vec2<T> way{dx, dy};
    const auto along = dot(a, way) + dot(b, way) + cross(way, c - d);
    const auto left = cross(way, e) + cross(way, f) - dot(g - h, way);
    return ratio(decltype(along)(0),
                 axis == Axis::x ? along * dx - left * dy : along * dy + left * dx,
                 twice(squared_length(way)));
  }
};

}  // namespace cocirc::detail
