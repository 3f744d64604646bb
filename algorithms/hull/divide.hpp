#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/hull/detail/scan.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc {
namespace detail {

template <Kernel K>
std::vector<Site> hull_of_halves(std::span<const Site> sites, const K& kernel) {
  if (sites.size() < 2) return {sites.begin(), sites.end()};
  std::vector<Site> first = hull_of_halves(sites.first(sites.size() / 2), kernel);
  std::vector<Site> second = hull_of_halves(sites.subspan(sites.size() / 2), kernel);
  return merge_hulls(std::move(first), std::move(second), kernel);
}

}  // namespace detail

/// Shamos's divide and conquer: halves chosen at random, whose hulls overlap, merged in linear
/// time. O(n log n), of which only finding the repeats exceeds O(n) where hulls are small.
template <Kernel K>
std::vector<Index> hull_divide(std::span<const Point> points, const K& kernel) {
  std::vector<detail::Site> sites = detail::sites_left_to_right(points);
  detail::Random(1).shuffle(sites);
  return detail::rows_of(detail::hull_of_halves<K>(sites, kernel));
}

}  // namespace cocirc
