#include <algorithm>

#include <cocirc/experiments/measure/exact_area.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/rings.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail {
namespace {

Real farthest_from(Points ring, Points corners) {
  std::vector<Point> ends;
  for (std::size_t i = 0; i < ring.size(); ++i)
    ends.insert(ends.end(), {ring[i], ring[(i + 1) % ring.size()]});
  const SegmentSearch edges(ends);
  Real farthest = 0;
  for (const Point corner : corners) farthest = std::max(farthest, edges.nearest(corner).distance);
  return farthest;
}

}  // namespace

Real area_of(Points ring) {
  Real twice_area = 0;
  for (std::size_t i = 2; i < ring.size(); ++i)
    twice_area += cross(way_from(ring[0], ring[i - 1]), way_from(ring[0], ring[i]));
  return twice_area / 2;
}

Real length_round(Points ring) {
  Real length = 0;
  for (std::size_t i = 0; i < ring.size(); ++i)
    length += distance_between(ring[i], ring[(i + 1) % ring.size()]);
  return length;
}

Sign sign_of_area(Points ring) {
  const Sign first = ring.size() < 3 ? Sign::zero : turn_of(ring[0], ring[1], ring[2]);
  for (std::size_t i = 3; i < ring.size(); ++i) {
    if (turn_of(ring[0], ring[i - 1], ring[i]) != first) return sign_of(twice_area_of(ring));
  }
  return first;
}

Point middle_of(Points ring) {
  const Real whole = length_round(ring);
  Place middle = place_of(ring[0]);
  for (std::size_t i = 0; whole > 0 && i < ring.size(); ++i) {
    const Place a = way_from(ring[0], ring[i]);
    const Place b = way_from(ring[0], ring[(i + 1) % ring.size()]);
    const Real share = length_of(b - a) / (2 * whole);
    middle = {middle.x + share * (a.x + b.x), middle.y + share * (a.y + b.y)};
  }
  return {static_cast<double>(middle.x), static_cast<double>(middle.y)};
}

Real distance_between(Points a, Points b) {
  const Real length = length_round(a) + length_round(b);
  const Real spread = length > 0 ? 2 * std::abs(area_of(a) - area_of(b)) / length : 0;
  return std::max({farthest_from(a, b), farthest_from(b, a), spread});
}

Fraction twice_area_of(Points ring) {
  Fraction sum = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point next = ring[(i + 1) % ring.size()];
    sum += Fraction(ring[i].x) * Fraction(next.y) - Fraction(ring[i].y) * Fraction(next.x);
  }
  return sum;
}

}  // namespace cocirc::detail
