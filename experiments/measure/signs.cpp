#include <algorithm>

#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail {

namespace {

struct TurnBetween : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    return (b.x - a.x) * (d.y - c.y) - (d.x - c.x) * (b.y - a.y);
  }
};

struct LengthOrder : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    return dot(a - b, a - b) - dot(c - d, c - d);
  }
};

}  // namespace

Sign turn_of(Point a, Point b, Point c) { return truth.sign(orientation, a, b, c); }

Sign turn_of(Point a, Point b, Point c, Point d) { return truth.sign(TurnBetween(), a, b, c, d); }

Sign length_order(Point a, Point b, Point c, Point d) {
  return truth.sign(LengthOrder(), a, b, c, d);
}

bool is_on_segment(Point p, Point a, Point b) {
  Box bounds{a, a};
  bounds.include(b);
  return boxes_meet(bounds, {p, p}) && turn_of(a, b, p) == Sign::zero;
}

bool is_collinear(Points points) {
  const auto other = std::ranges::find_if(points, [&](Point p) { return p != points[0]; });
  return other == points.end() || std::ranges::all_of(points, [&](Point p) {
           return turn_of(points[0], *other, p) == Sign::zero;
         });
}

}  // namespace cocirc::detail
