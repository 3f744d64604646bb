#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/algorithms/hull/detail/scan.hpp>

namespace cocirc {

/// Jarvis's march: O(nh) for h corners, after O(n log n) to find the repeats.
template <Kernel K>
std::vector<Index> hull_jarvis(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  std::vector<Site> sites = sites_in_input_order(points);
  start_at_leftmost(sites, kernel);
  if (sites.size() < 2) return rows_of(sites);
  std::vector<Index> hull;
  StepBudget budget(sites.size(), "the march round the hull");
  std::size_t corner = 0;
  do {
    budget.spend();
    const Point from = sites[corner].at;
    kernel.note("wrapping from a corner", from);
    hull.push_back(sites[corner].row);
    std::size_t best = corner == 0 ? 1 : 0;
    for (std::size_t other = best + 1; other < sites.size(); ++other) {
      if (other == corner) continue;
      const Sign turn = kernel.sign(orientation, from, sites[best].at, sites[other].at);
      const bool is_farther =
          turn == Sign::zero && compare_xy(kernel, from, sites[best].at) ==
                                    compare_xy(kernel, sites[best].at, sites[other].at);
      if (turn == Sign::negative || is_farther) best = other;
    }
    corner = best;
  } while (corner != 0);
  return hull;
}

}  // namespace cocirc
