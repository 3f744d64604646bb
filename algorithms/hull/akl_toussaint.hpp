#pragma once

#include <array>
#include <cmath>
#include <span>
#include <vector>

#include <cocirc/algorithms/hull/monotone.hpp>

namespace cocirc {
namespace detail {

/// The farthest points in eight directions, counter-clockwise from due left. Any input points
/// would do, so this choice affects speed alone.
std::array<Point, 8> octagon_of(std::span<const Point> points);

}  // namespace detail

/// Akl and Toussaint's throw-away, then the monotone chain on what is left. A point strictly left
/// of every edge of a cycle of input points is strictly inside the hull. O(n log n); about O(n)
/// on uniform input.
template <Kernel K>
std::vector<Index> hull_akl_toussaint(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  require_usable(points);
  if (points.empty()) return {};
  kernel.note("throwing away inner points");
  const std::array<Point, 8> octagon = octagon_of(points);
  const std::vector<Site> cycle = polygon_corners(octagon);
  const auto is_inner = [&](const Point& p) {
    for (std::size_t i = 0, before = cycle.size() - 1; i < cycle.size(); before = i++) {
      if (kernel.sign(orientation, cycle[before].at, cycle[i].at, p) != Sign::positive)
        return false;
    }
    return true;
  };
  // Four comparisons settle most points, if this box proves to be inside.
  const Point low{std::max(octagon[7].x, octagon[1].x), std::max(octagon[1].y, octagon[3].y)};
  const Point high{std::min(octagon[3].x, octagon[5].x), std::min(octagon[5].y, octagon[7].y)};
  const auto toward = [](Point from, Point to) {
    return Point{from.x * 0.999 + to.x * 0.001, from.y * 0.999 + to.y * 0.001};
  };
  const Box box{toward(low, high), toward(high, low)};
  const bool has_box = std::isfinite(box.low.x + box.low.y + box.high.x + box.high.y) &&
                       is_inner(box.low) && is_inner(box.high) &&
                       is_inner({box.low.x, box.high.y}) && is_inner({box.high.x, box.low.y});
  const auto is_in_box = [&](const Point& p) {
    return has_box && kernel.sign(compare_x, p, box.low) == Sign::positive &&
           kernel.sign(compare_x, box.high, p) == Sign::positive &&
           kernel.sign(compare_y, p, box.low) == Sign::positive &&
           kernel.sign(compare_y, box.high, p) == Sign::positive;
  };

  std::vector<Point> left;
  std::vector<Index> rows;
  reserve_large(left, points.size());
  reserve_large(rows, points.size());
  for (Index row = 0; row < points.size(); ++row) {
    if (is_in_box(points[row]) || is_inner(points[row])) continue;
    left.push_back(points[row]);
    rows.push_back(row);
  }
  std::vector<Index> hull = hull_monotone(left, kernel);
  for (Index& corner : hull) corner = rows[corner];
  return hull;
}

}  // namespace cocirc
