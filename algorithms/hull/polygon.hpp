#pragma once

#include <deque>
#include <span>
#include <vector>

#include <cocirc/algorithms/hull/detail/scan.hpp>

namespace cocirc {

/// Melkman's hull of a simple polygon, O(n). The hull so far is a deque with its latest corner at
/// both ends; a simple chain can leave it only through the two edges there.
template <Kernel K>
std::vector<Index> polygon_hull_melkman(std::span<const Point> polygon, const K& kernel) {
  using namespace detail;
  const std::vector<Site> corners = true_corners(polygon, 0, kernel);
  const auto turn = [&](const Site& a, const Site& b, const Site& c) {
    return kernel.sign(orientation, a.at, b.at, c.at);
  };
  std::deque<Site> hull{corners[2], corners[0], corners[1], corners[2]};
  if (turn(corners[0], corners[1], corners[2]) == Sign::negative) std::swap(hull[1], hull[2]);
  for (const Site& site : std::span(corners).subspan(3)) {
    kernel.note("adding a corner of the polygon", site.at);
    const auto at_back = [&] { return turn(hull[hull.size() - 2], hull.back(), site); };
    const auto at_front = [&] { return turn(hull[0], hull[1], site); };
    if (at_back() != Sign::negative && at_front() != Sign::negative) continue;
    while (hull.size() > 1 && at_back() != Sign::positive) hull.pop_back();
    while (hull.size() > 1 && at_front() != Sign::positive) hull.pop_front();
    if (hull.size() < 2) throw Aborted("a corner sees every edge of the hull");
    hull.push_back(site);
    hull.push_front(site);
  }
  std::vector<Site> cycle(hull.begin() + 1, hull.end());
  start_at_leftmost(cycle, kernel);
  return rows_of(cycle);
}

namespace detail {

/// Sklansky's scan, which takes the polygon's own order for an order by angle. Removing a reflex
/// corner can make the chain cross itself, so it is wrong for some simple polygons.
template <Kernel K>
std::vector<Index> polygon_hull_sklansky(std::span<const Point> polygon, const K& kernel) {
  const std::vector<Site> corners = counter_clockwise(polygon_corners(polygon), kernel);
  std::vector<Site> hull = scan_around(corners[0], {corners.begin() + 1, corners.end()}, kernel);
  make_room_for(hull, corners[0], 2, kernel);
  return rows_of(hull);
}

}  // namespace detail
}  // namespace cocirc
