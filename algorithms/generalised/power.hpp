#pragma once

#include <vector>

#include <cocirc/algorithms/detail/disjoint_sets.hpp>
#include <cocirc/algorithms/generalised/detail/regular_triangulation.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>

namespace cocirc {

/// The Laguerre diagram of Imai, Iri and Murota: each point goes to the circle for which
/// distance^2 - radius^2 is least. A circle whose cell has no area gets no edge; of equal circles
/// the lowest row stands for all. Expected O(n log n), by randomised insertion.
template <Kernel K>
Diagram power_diagram(const Circles& circles, const K& kernel) {
  using namespace detail;
  RegularTriangulation<K> triangulation(circles, kernel);
  if (triangulation.mesh().corners.empty())
    return parallel_strips(triangulation.sites(), circles.centres.size());
  Diagram diagram = dual_of(triangulation.mesh());
  kernel.note("merging coincident vertices");
  contract_edges(
      diagram, edges_where(diagram, triangulation.sites(), [&](Index a, Index b, Index c, Index d) {
        return triangulation.power_of(a, b, c, d) == Sign::zero;
      }));
  number_by_row(diagram, triangulation.sites(), circles.centres.size());
  return diagram;
}

/// For each closed disc, the lowest row in its component; tangent discs are joined. Only
/// neighbours in the power diagram need be tried, so it takes expected O(n log n).
template <Kernel K>
std::vector<Index> disc_components(std::span<const Point> centres, std::span<const double> radii,
                                   const K& kernel) {
  using namespace detail;
  RegularTriangulation<K> triangulation({centres, radii}, kernel);
  const std::vector<Site>& sites = triangulation.sites();
  kernel.note("joining neighbours that meet");
  DisjointSets sets(centres.size());
  const auto try_pair = [&](Index a, Index b) {
    if (kernel.sign(discs_meet, centres[a], radii[a], centres[b], radii[b]) != Sign::negative)
      sets.unite(a, b);
  };
  for (const auto [hidden, cover] : triangulation.covers()) try_pair(hidden, cover);
  for (std::size_t i = 1; triangulation.mesh().corners.empty() && i < sites.size(); ++i)
    try_pair(sites[i - 1].row, sites[i].row);
  for (const Triangle& corners : triangulation.mesh().corners) {
    for (std::size_t k = 0; k < 3; ++k) {
      const Index other = corners[(k + 1) % 3];
      if (corners[k] < other && other < sites.size())
        try_pair(sites[corners[k]].row, sites[other].row);
    }
  }
  return sets.labels();
}

}  // namespace cocirc
