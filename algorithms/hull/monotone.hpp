#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/hull/detail/scan.hpp>

namespace cocirc {

/// Andrew's monotone chain: the lower hull from left to right, then the upper. O(n log n).
template <Kernel K>
std::vector<Index> hull_monotone(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  std::vector<Site> sites = sites_left_to_right(points);
  kernel.note("sorting the sites");
  sort_xy(sites, kernel);
  if (sites.size() < 2) return rows_of(sites);
  std::vector<Site> hull;
  reserve_large(hull, sites.size() + 1);
  for (const Site& site : sites) {
    make_room_for(hull, site, 1, kernel);
    hull.push_back(site);
  }
  const std::size_t lower = hull.size();
  for (std::size_t i = sites.size() - 1; i-- > 0;) {
    make_room_for(hull, sites[i], lower, kernel);
    hull.push_back(sites[i]);
  }
  hull.pop_back();
  return rows_of(hull);
}

}  // namespace cocirc
