#pragma once

#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/delaunay/incremental.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>

namespace cocirc {

/// The dual of the Delaunay triangulation, with the triangles of a cocircular set merged.
/// Threads are as for `delaunay`.
template <Kernel K>
Diagram voronoi_dual(std::span<const Point> points, const K& kernel, unsigned threads = 1) {
  using namespace detail;
  std::vector<Site> sites = BiasedOrder(points).sites;
  const Sign turn = bring_triangle_to_front(sites, kernel);
  if (turn == Sign::zero) return collinear_diagram(std::move(sites), points.size(), kernel);
  Diagram diagram = dual_of(delaunay_mesh<K>(sites, turn, kernel, threads));
  contract_edges(diagram, zero_length_edges(diagram, sites, kernel));
  number_by_row(diagram, sites, points.size());
  return diagram;
}

}  // namespace cocirc
