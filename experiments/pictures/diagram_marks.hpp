#pragma once

#include <functional>
#include <span>
#include <vector>

#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/diagram_listing.hpp>

namespace cocirc::detail {

/// The line of an edge. Its normal points toward the second site.
struct Bisector {
  Point base;
  Point normal;
};
using Bisectors = std::function<Bisector(Index, Index)>;

inline Bisector bisector_of(Point a, Point b) {
  return {{(a.x + b.x) / 2, (a.y + b.y) / 2}, b - a};
}

/// The edges and vertices of a diagram with straight edges. `vertex_at` places a vertex by its
/// sites.
std::vector<Mark> diagram_marks(const DiagramListing& listing, std::span<const Point> sites,
                                const std::function<Point(std::span<const Index>)>& vertex_at,
                                const Bisectors& bisectors);

}  // namespace cocirc::detail
