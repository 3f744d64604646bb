#pragma once

// Randomised incremental Delaunay triangulation. With threads, each takes a stretch of the curve
// in every large round; the few sites near a border are left over and inserted afterwards.

#include <algorithm>
#include <future>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/site_inserter.hpp>
#include <cocirc/algorithms/detail/spatial_order.hpp>

namespace cocirc {
namespace detail {

/// Inserts sites `first` to `last`, whose places rise, leaving `whole` at a triangle in use.
template <Kernel K>
void insert_in_parallel(Mesh& mesh, std::span<const Site> sites, const K& kernel,
                        SiteInserter<K>& whole, Index first, Index last, unsigned threads) {
  const auto cut = [&](unsigned part) {
    return first + static_cast<Index>(std::uint64_t{last - first} * part / threads);
  };
  std::vector<Stretch> stretches;
  std::vector<Index> starts;
  for (unsigned part = 0; part < threads; ++part) {
    const std::uint32_t low = part == 0 ? 0 : sites[cut(part)].place;
    const Stretch stretch{low,
                          (part + 1 == threads ? UINT32_MAX : sites[cut(part + 1)].place) - low};
    whole.walk_to((cut(part) + cut(part + 1)) / 2);
    const auto owned = [&](Index corner) { return stretch.owns(sites, corner); };
    stretches.push_back(stretch);
    starts.push_back(std::ranges::all_of(mesh.corners[whole.position()], owned) ? whole.position()
                                                                                : no_index);
  }

  const auto work = [&](unsigned part) {
    std::vector<Index> left_over;
    SiteInserter<K, Stretch> inserter(mesh, sites, kernel, starts[part], stretches[part]);
    for (Index site = cut(part); site < cut(part + 1); ++site) {
      if (starts[part] == no_index || !stretches[part].owns(sites, site) || !inserter.insert(site))
        left_over.push_back(site);
    }
    return left_over;
  };
  std::vector<std::future<std::vector<Index>>> others;
  for (unsigned part = 1; part < threads; ++part)
    others.push_back(std::async(std::launch::async, work, part));
  std::vector<Index> left_over = work(0);
  for (auto& other : others) std::ranges::copy(other.get(), std::back_inserter(left_over));
  for (const Index site : left_over) whole.insert(site);
}

/// Sites 0, 1 and 2 must make this turn.
template <Kernel K>
Mesh delaunay_mesh(std::span<const Site> sites, Sign turn, const K& kernel, unsigned threads) {
  constexpr Index least_share = 4096;
  Mesh mesh(sites.size(), turn);
  SiteInserter<K> inserter(mesh, sites, kernel, 0);
  for (Index first = 3, last = 3; first < sites.size(); first = last) {
    last = static_cast<Index>(sites.size());
    if (threads > 1)
      last = static_cast<Index>(
          std::ranges::is_sorted_until(sites.subspan(first), {}, &Site::place) - sites.begin());
    if (const unsigned parts = std::min(threads, (last - first) / least_share); parts > 1) {
      insert_in_parallel(mesh, sites, kernel, inserter, first, last, parts);
      continue;
    }
    for (Index site = first; site < last; ++site) inserter.insert(site);
  }
  return mesh;
}

}  // namespace detail

/// No triangles if the points are collinear. Expected O(n) changes to the structure after
/// O(n log n) sorting; the walks are short on all but contrived input.
/// More than one thread needs FilteredKernel or ExactKernel, and gives the same triangles.
template <Kernel K>
std::vector<Triangle> delaunay(std::span<const Point> points, const K& kernel,
                               unsigned threads = 1) {
  std::vector<detail::Site> sites = detail::BiasedOrder(points).sites;
  const Sign turn = detail::bring_triangle_to_front(sites, kernel);
  if (turn == Sign::zero) return {};
  return detail::delaunay_mesh<K>(sites, turn, kernel, threads).into_triangles(sites);
}

}  // namespace cocirc
