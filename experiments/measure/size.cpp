#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {
namespace {

int ulp_power(Points points) {
  double largest = 0x1p-1022;
  for (const Point p : points) largest = std::max({largest, std::abs(p.x), std::abs(p.y)});
  return std::ilogb(largest) - 52;
}

/// Scales the points so that an ulp of their largest coordinate is 1.
template <std::size_t count>
std::array<Point, count> in_ulps(std::array<Point, count> points) {
  const int power = -ulp_power(points);
  for (Point& p : points) p = {std::ldexp(p.x, power), std::ldexp(p.y, power)};
  return points;
}

double side(Point a, Point b) { return std::sqrt(squared_length(a - b)); }
double side_product(Point a, Point b, Point c) { return side(a, b) * side(b, c) * side(c, a); }

/// An exact determinant over its steepest gradient with respect to one point.
template <std::size_t count>
Size from_determinant(auto predicate, const std::array<Point, count>& points,
                      const auto& gradient) {
  if (std::apply([&](auto... p) { return truth.sign(predicate, p...); }, points) == Sign::zero)
    return {0, points, true};
  const auto ulps = [&](auto... p) {
    return gradient(p...) > 0 ? std::abs(truth.value(predicate, p...)) / gradient(p...) : 0;
  };
  return {std::ldexp(Real{std::apply(ulps, in_ulps(points))}, ulp_power(points)), points};
}

}  // namespace

Real distance_to_segment(Point a, Point b, Point p) {
  if (!projects_past(a, b, p) || !projects_past(b, a, p))
    return std::min(distance_between(a, p), distance_between(b, p));
  return std::abs(cross(way_from(a, b), way_from(a, p))) / distance_between(a, b);
}

Size::Size(Real move, Points involved, bool tie) : distance(move), is_tie(tie) {
  if (move == 0) return;
  const Box bounds = bounds_of(involved);
  const Place extent = way_from(bounds.low, bounds.high);
  const auto bounded = [](Real value) {
    return value < DBL_MAX ? static_cast<double>(value) : DBL_MAX;
  };
  ulps = bounded(std::ldexp(move, -ulp_power(involved)));
  share = bounded(move / std::max(extent.x, extent.y));
}

Size Size::against(const Box& region) const {
  Size size = *this;
  size.share = Size(distance, {region.low, region.high}).share;
  return size;
}

Real ulp_among(Points points) { return std::ldexp(Real{1}, ulp_power(points)); }

Box bounds_of(Points points) {
  Box bounds{points[0], points[0]};
  for (const Point p : points) bounds.include(p);
  return bounds;
}

Size from_collinear(Point a, Point b, Point c) {
  return from_determinant(orientation, std::array{a, b, c}, [](Point p, Point q, Point r) {
    return std::max({side(p, q), side(q, r), side(r, p)});
  });
}

Size from_segment(Point a, Point b, Point p) {
  if (projects_past(a, b, p) && projects_past(b, a, p)) return from_collinear(a, b, p);
  return {distance_to_segment(a, b, p), {a, b, p}, p == a || p == b};
}

Size from_cocircular(Point a, Point b, Point c, Point d) {
  return from_determinant(incircle, std::array{a, b, c, d}, [](Point p, Point q, Point r, Point s) {
    return std::max({side_product(p, q, r), side_product(p, q, s), side_product(p, r, s),
                     side_product(q, r, s)});
  });
}

bool projects_past(Point a, Point b, Point p) { return dot(way_from(a, b), way_from(a, p)) > 0; }

}  // namespace cocirc::detail
