#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/failure.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

/// The corners in order, without any that repeats the one before it, and without a last one that
/// repeats the first. Rows count from `first_row`.
std::vector<Site> polygon_corners(std::span<const Point> points, Index first_row = 0);

template <Kernel K>
void start_at_leftmost(std::vector<Site>& cycle, const K& kernel) {
  const auto less = [&](const Site& a, const Site& b) {
    return compare_xy(kernel, a.at, b.at) == Sign::negative;
  };
  std::ranges::rotate(cycle, std::ranges::min_element(cycle, less));
}

/// The corners of a simple polygon, counter-clockwise from the leftmost, where it is convex.
template <Kernel K>
std::vector<Site> counter_clockwise(std::vector<Site> corners, const K& kernel) {
  kernel.note("finding which way a polygon winds");
  if (corners.size() < 3) throw InputError("a polygon has fewer than three corners");
  start_at_leftmost(corners, kernel);
  if (kernel.sign(orientation, corners.back().at, corners[0].at, corners[1].at) == Sign::negative)
    std::reverse(corners.begin() + 1, corners.end());
  return corners;
}

/// The same, without the corners at which the boundary goes straight on. Throws Aborted if
/// the kernel sees no area, which may be the fault of the input or of the kernel.
template <Kernel K>
std::vector<Site> true_corners(std::span<const Point> points, Index first_row, const K& kernel) {
  const std::vector<Site> all = counter_clockwise(polygon_corners(points, first_row), kernel);
  std::vector<Site> kept{all[0]};
  for (std::size_t i = 1; i < all.size(); ++i) {
    if (kernel.sign(orientation, all[i - 1].at, all[i].at, all[(i + 1) % all.size()].at) !=
        Sign::zero)
      kept.push_back(all[i]);
  }
  if (kept.size() < 3) throw Aborted("a polygon has no area");
  return kept;
}

std::vector<Index> rows_of(std::span<const Site> sites);

}  // namespace cocirc::detail
