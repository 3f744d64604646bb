#include <algorithm>
#include <deque>
#include <utility>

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

/// Cuts off each tip as far as it is no wider than this. Nothing is left of a sliver.
Ring without_tails(Points ring, Real width) {
  // The way from a tip to the nearer of its neighbours, and how wide the tip is there.
  const auto taper = [](Point before, Point tip, Point after) {
    const auto [shorter, longer] =
        std::minmax({way_from(tip, before), way_from(tip, after)},
                    [](Place a, Place b) { return squared_length(a) < squared_length(b); });
    const bool is_acute = dot(shorter, longer) > 0;
    return std::pair(shorter, is_acute ? std::abs(cross(shorter, longer)) / length_of(longer)
                                       : length_of(shorter));
  };
  std::deque<Point> left(ring.begin(), ring.end());
  for (std::size_t kept = 0; left.size() >= 3 && kept < left.size();) {
    const Point tip = left.front();
    left.pop_front();
    if (taper(left.back(), tip, left.front()).second > width) {
      left.push_back(tip);
      ++kept;
      continue;
    }
    left.push_front(left.back());  // its neighbour may be a tip now
    left.pop_back();
    kept = 0;
  }
  Ring trimmed;
  for (std::size_t i = 0; left.size() >= 3 && i < left.size(); ++i) {
    const auto [way, wide] =
        taper(left[(i + left.size() - 1) % left.size()], left[i], left[(i + 1) % left.size()]);
    trimmed.push_back({static_cast<double>(left[i].x + way.x * width / wide),
                       static_cast<double>(left[i].y + way.y * width / wide)});
  }
  return trimmed;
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
  const Real whole = std::max({farthest_from(a, b), farthest_from(b, a), spread});
  const Real tail = tail_ulps * std::max(ulp_among(a), ulp_among(b));
  if (whole <= tail) return whole;
  const Real trimmed = std::max(
      {farthest_from(a, without_tails(b, tail)), farthest_from(b, without_tails(a, tail)), spread});
  // Trimming moves even a blunt corner by a few widths, and that is no tail.
  return trimmed + 8 * tail >= whole ? whole : std::max(trimmed, tail);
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
