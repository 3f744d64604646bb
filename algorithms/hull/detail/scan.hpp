#pragma once

// Every hull method returns the rows of the extreme points, counter-clockwise from the leftmost.

#include <cstddef>
#include <vector>

#include <cocirc/algorithms/detail/polygons.hpp>

namespace cocirc::detail {

/// One step of Graham's scan: drops corners that `next` leaves without a left turn, down to
/// `floor` of them.
template <Kernel K>
void make_room_for(std::vector<Site>& chain, const Site& next, std::size_t floor, const K& kernel) {
  kernel.note("scanning for left turns", next.at);
  while (chain.size() > floor && kernel.sign(orientation, chain[chain.size() - 2].at,
                                             chain.back().at, next.at) != Sign::positive)
    chain.pop_back();
}

/// By angle about a pivot that is left of both, the nearer first in one direction.
template <Kernel K>
bool comes_before(const Site& pivot, const Site& a, const Site& b, const K& kernel) {
  const Sign turn = kernel.sign(orientation, pivot.at, a.at, b.at);
  return turn == Sign::zero ? compare_xy(kernel, a.at, b.at) == Sign::negative
                            : turn == Sign::positive;
}

template <Kernel K>
std::vector<Site> scan_around(const Site& pivot, const std::vector<Site>& by_angle,
                              const K& kernel) {
  std::vector<Site> hull{pivot};
  for (const Site& site : by_angle) {
    make_room_for(hull, site, 1, kernel);
    hull.push_back(site);
  }
  return hull;
}

/// The hull of two convex cycles, each counter-clockwise from its leftmost corner, in linear time
/// even if they overlap; a shared corner keeps its lower row. About the leftmost corner of all, its
/// own cycle is in order of angle, and so is the other's far side; the two are merged and scanned.
template <Kernel K>
std::vector<Site> merge_hulls(std::vector<Site> near, std::vector<Site> far, const K& kernel) {
  kernel.note("merging two hulls");
  if (compare_xy(kernel, far[0].at, near[0].at) == Sign::negative) std::swap(near, far);
  const Site pivot = near[0];
  const auto less = [&](const Site& a, const Site& b) { return comes_before(pivot, a, b, kernel); };
  std::erase_if(far, [&](const Site& site) { return site.at == pivot.at; });
  std::ranges::rotate(far, std::ranges::min_element(far, less));
  if (!far.empty()) far.erase(std::ranges::max_element(far, less) + 1, far.end());

  std::vector<Site> merged;
  std::size_t other = 0;
  for (std::size_t own = 1; own < near.size(); ++own) {
    while (other < far.size() && less(far[other], near[own])) merged.push_back(far[other++]);
    merged.push_back(near[own]);
    if (other < far.size() && far[other].at == near[own].at)
      merged.back().row = std::min(near[own].row, far[other++].row);
  }
  merged.insert(merged.end(), far.begin() + static_cast<std::ptrdiff_t>(other), far.end());
  return scan_around(pivot, merged, kernel);
}

}  // namespace cocirc::detail
