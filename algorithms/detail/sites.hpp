#pragma once

// Every method starts from the distinct input points. Which rows repeat is a fact about the
// input, found by comparing doubles for equality, and is the same under every kernel.

#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/merge_sort.hpp>
#include <cocirc/kernels/input_error.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc::detail {

struct Site {
  Point at;
  Index row;                // the lowest input row with this point
  std::uint32_t place = 0;  // along a space-filling curve, where an order has one
};

/// Throws InputError for a coordinate that is not finite, or more points than indices can serve.
void require_usable(std::span<const Point> points);

inline void require_finite_query(const Point& q) {
  if (!std::isfinite(q.x) || !std::isfinite(q.y)) throw InputError("a query is not finite");
}

/// By x, then by y.
std::vector<Site> sites_left_to_right(std::span<const Point> points);

/// By falling y, then by x.
std::vector<Site> sites_top_down(std::span<const Point> points);

std::vector<Site> sites_in_input_order(std::span<const Point> points);

/// Sorts by x, then y, as the kernel sees them.
template <Kernel K>
void sort_xy(std::vector<Site>& sites, const K& kernel) {
  merge_sort(sites, [&](const Site& a, const Site& b) {
    return compare_xy(kernel, a.at, b.at) == Sign::negative;
  });
}

/// Moves the first site off the line of sites 0 and 1 to position 2, and returns the turn that
/// the three make: zero if all sites are collinear.
template <Kernel K>
Sign bring_triangle_to_front(std::vector<Site>& sites, const K& kernel) {
  kernel.note("finding three sites that are not collinear");
  for (std::size_t i = 2; i < sites.size(); ++i) {
    const Sign turn = kernel.sign(orientation, sites[0].at, sites[1].at, sites[i].at);
    if (turn == Sign::zero) continue;
    std::rotate(sites.data() + 2, sites.data() + i, sites.data() + i + 1);
    return turn;
  }
  return Sign::zero;
}

/// Whether p lies beyond the hull edge a, b, which has the outside on its left, or on the edge
/// itself. This is the incircle test for the circle through a, b and infinity.
template <Kernel K>
bool beyond_hull_edge(const K& kernel, Point a, Point b, Point p) {
  const Sign side = kernel.sign(orientation, a, b, p);
  if (side != Sign::zero) return side == Sign::positive;
  const Sign from_a = compare_xy(kernel, a, p);
  return from_a == compare_xy(kernel, p, b);
}

}  // namespace cocirc::detail
