#pragma once

// Signs are exact. Sizes are not, and need not be: they only grade a fault that a sign has proved.

#include <algorithm>
#include <array>
#include <cmath>
#include <initializer_list>
#include <tuple>

#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail {

/// Its range holds any product of differences that a size needs.
using Real = long double;
using Place = Vec2<Real>;

inline Place place_of(Point p) { return {p.x, p.y}; }
inline Place way_from(Point from, Point to) { return place_of(to) - place_of(from); }
inline Real length_of(Place way) { return std::sqrt(squared_length(way)); }
inline Real distance_between(Point a, Point b) { return length_of(way_from(a, b)); }
inline bool is_finite(Point p) { return std::isfinite(p.x) && std::isfinite(p.y); }

/// From p to the closed segment ab.
Real distance_to_segment(Point a, Point b, Point p);

/// How far something must move to mend a fault.
struct Size {
  static constexpr double rounding = 64;

  Size(Real move, Points involved, bool tie = false);
  Size(Real move, std::initializer_list<Point> involved, bool tie = false)
      : Size(move, Points(involved), tie) {}

  /// The least tolerance that holds it.
  [[nodiscard]] double need() const { return ulps <= rounding ? 0 : share; }
  friend bool operator<(const Size& a, const Size& b) {
    return std::tuple(!a.is_tie, a.need(), a.ulps) < std::tuple(!b.is_tie, b.need(), b.ulps);
  }

  /// The same move, as a share of the extent of a whole region.
  [[nodiscard]] Size against(const Box& region) const;

  Real distance;
  double ulps = 0;   // of the largest coordinate involved
  double share = 0;  // of the longer side of their bounding box
  /// The move is nothing: the items are exactly degenerate.
  bool is_tie;
};

/// An ulp of the largest coordinate.
Real ulp_among(Points points);

/// There must be a point.
Box bounds_of(Points points);

/// For one of the points to move into line with the others.
Size from_collinear(Point a, Point b, Point c);

/// For p to lie between a and b.
Size from_segment(Point a, Point b, Point p);

/// For one to move onto the circle of the others, to first order.
Size from_cocircular(Point a, Point b, Point c, Point d);

/// For value(places...) to become zero as one of the points moves, to first order.
template <std::size_t count>
Size from_zero(const std::array<Point, count>& points, const auto& value, bool is_tie) {
  std::array<Place, count> at{};
  Real step = 0;
  for (std::size_t i = 0; i < count; ++i) {
    at[i] = place_of(points[i]);
    step = std::max(step, 0x1p-24L * distance_between(points[0], points[i]));
    step = std::max(step, 0x1p-56L * length_of(at[i]));
  }
  const Real here = std::apply(value, at);
  Real steepest = 0;
  for (Place& place : at) {
    const Place own = place;
    place = {own.x + step, own.y};
    const Real by_x = std::apply(value, at) - here;
    place = {own.x, own.y + step};
    steepest = std::max(steepest, length_of({by_x, std::apply(value, at) - here}) / step);
    place = own;
  }
  return {is_tie || here == 0 ? 0 : std::abs(here) / steepest, points, is_tie};
}

/// Whether the foot of p on the line from a to b lies past a, up to rounding.
bool projects_past(Point a, Point b, Point p);

}  // namespace cocirc::detail
