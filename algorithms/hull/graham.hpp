#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/hull/detail/scan.hpp>

namespace cocirc {

/// Graham's scan, with angles taken about the leftmost point. O(n log n).
template <Kernel K>
std::vector<Index> hull_graham(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  std::vector<Site> sites = sites_in_input_order(points);
  if (sites.empty()) return {};
  kernel.note("sorting by angle");
  start_at_leftmost(sites, kernel);
  const Site pivot = sites[0];
  sites.erase(sites.begin());
  merge_sort(sites,
             [&](const Site& a, const Site& b) { return comes_before(pivot, a, b, kernel); });
  return rows_of(scan_around(pivot, sites, kernel));
}

}  // namespace cocirc
