#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/hull/detail/scan.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>

// Common tangents of two convex polygons in O(m + n). Rows count on from the first into the second.

namespace cocirc {

/// The edges of the hull of both that lead from one polygon to the other, counter-clockwise.
/// Overlapping polygons may have more than two, or none. A shared corner counts as the first's.
template <Kernel K>
std::vector<Pair> outer_tangents(std::span<const Point> first, std::span<const Point> second,
                                 const K& kernel) {
  using namespace detail;
  const auto offset = static_cast<Index>(first.size());
  const std::vector<Site> hull =
      merge_hulls(true_corners(first, 0, kernel), true_corners(second, offset, kernel), kernel);
  std::vector<Pair> tangents;
  for (std::size_t i = 0; i < hull.size(); ++i) {
    const Index from = hull[i].row;
    const Index to = hull[(i + 1) % hull.size()].row;
    if ((from < offset) != (to < offset)) tangents.push_back({from, to});
  }
  return tangents;
}

/// The two lines that touch both polygons and have them on opposite sides, each as its nearest
/// corners of the first and of the second; none if the polygons share a point.
///
/// Two parallel lines turn round the polygons on opposite sides. While they do, there is one run
/// of steps in which the gap between them separates the polygons, and the tangents are its ends.
template <Kernel K>
std::vector<Pair> inner_tangents(std::span<const Point> first, std::span<const Point> second,
                                 const K& kernel) {
  using namespace detail;
  const std::vector<Site> p = true_corners(first, 0, kernel);
  std::vector<Site> q = true_corners(second, static_cast<Index>(first.size()), kernel);
  std::ranges::rotate(q, std::ranges::max_element(q, [&](const Site& a, const Site& b) {
                        return compare_xy(kernel, a.at, b.at) == Sign::negative;
                      }));

  kernel.note("turning the calipers");
  std::vector<std::pair<Pair, bool>> steps;
  for (std::size_t i = 0, j = 0; i < p.size() || j < q.size();) {
    const Site& a = p[i % p.size()];
    const Site& b = q[j % q.size()];
    const Point a_next = p[(i + 1) % p.size()].at;
    const Point b_next = q[(j + 1) % q.size()].at;
    const bool first_moves =
        j == q.size() || (i < p.size() && kernel.sign(compare_directions, a.at, a_next, b_next,
                                                      b.at) != Sign::negative);
    const Sign side = first_moves ? kernel.sign(orientation, a.at, a_next, b.at)
                                  : kernel.sign(orientation, b.at, b_next, a.at);
    steps.emplace_back(Pair{a.row, b.row}, side == Sign::negative);
    ++(first_moves ? i : j);
  }
  std::vector<Pair> tangents;
  for (std::size_t i = 0, before = steps.size() - 1; i < steps.size(); before = i++) {
    if (steps[i].second != steps[before].second) tangents.push_back(steps[i].first);
  }
  return tangents;
}

}  // namespace cocirc
