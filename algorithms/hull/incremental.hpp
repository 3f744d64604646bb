#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <cocirc/algorithms/hull/detail/scan.hpp>

namespace cocirc {

/// The incremental hull of Kettner, Mehlhorn, Pion, Schirra and Yap's classroom examples: for each
/// point in input order, find an edge that it sees, widen that to the run of edges that it sees
/// or lies in line with, and put the point in their place. O(n^2).
template <Kernel K>
std::vector<Index> hull_incremental(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  std::vector<Site> sites = sites_in_input_order(points);
  const Sign turn = bring_triangle_to_front(sites, kernel);
  if (turn == Sign::zero) {
    sort_xy(sites, kernel);
    return sites.size() < 2 ? rows_of(sites) : std::vector{sites.front().row, sites.back().row};
  }
  std::vector<Site> hull{sites[0], sites[1], sites[2]};
  if (turn == Sign::negative) std::swap(hull[1], hull[2]);

  for (const Site& site : std::span(sites).subspan(3)) {
    kernel.note("finding the edges that a new point sees", site.at);
    const std::size_t count = hull.size();
    const auto side = [&](std::size_t edge) {
      return kernel.sign(orientation, hull[edge % count].at, hull[(edge + 1) % count].at, site.at);
    };
    std::size_t first = count;
    while (first < 2 * count && side(first) != Sign::negative) ++first;
    if (first == 2 * count) continue;
    std::size_t seen = 1;
    while (seen < count && side(first + seen) != Sign::positive) ++seen;
    for (; seen < count && side(first - 1) != Sign::positive; --first) ++seen;
    if (seen == count) throw Aborted("a point sees every edge of the hull");

    std::vector<Site> changed;
    for (std::size_t i = first + seen; i <= first + count; ++i) changed.push_back(hull[i % count]);
    changed.push_back(site);
    // As in a circular list, the next search starts at the same vertex for as long as it stays.
    std::ranges::rotate(changed, std::ranges::find(changed, hull.front().row, &Site::row));
    hull = std::move(changed);
  }
  start_at_leftmost(hull, kernel);
  return rows_of(hull);
}

}  // namespace cocirc
