#pragma once

// Parts of the judge's own formulas for centres.

#include <type_traits>

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/kernels/predicates.hpp>

namespace cocirc::detail {

/// The diameter from a, times cross(b - a, t - s), of the circle through a and b that has its
/// centre on the line through the middle of cd that is normal to st.
template <class T>
constexpr auto diameter(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> s, Vec2<T> t) {
  const auto chord = b - a;
  const auto normal = t - s;
  const auto level = dot(normal, c - a) + dot(normal, d - a);
  const auto x = dot(chord, chord) * normal.y - level * chord.y;
  return Vec2<std::remove_const_t<decltype(x)>>{x, level * chord.x - dot(chord, chord) * normal.x};
}

/// How far p is lifted above a, when lifting by the squared distance from a less the weight.
template <class T>
constexpr auto rise(Vec2<T> a, Vec2<T> a_weight, Vec2<T> p, Vec2<T> p_weight) {
  return dot(p - a, p - a) + (a_weight.x * a_weight.y - p_weight.x * p_weight.y);
}

/// Two factors of a circle's weight, so that no square is rounded.
inline Point weight_factors(const Circles& circles, Index row) {
  return {circles.sizes[row], circles.sizes_are_weights ? 1 : circles.sizes[row]};
}

}  // namespace cocirc::detail
