#pragma once

// Incremental construction in the order of Ohya, Iri and Murota. The sites so far are spread
// evenly at every stage, so a new cell has few edges, and a parent in the tree of buckets is a
// few steps from the nearest site.

#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/spatial_order.hpp>
#include <cocirc/algorithms/voronoi/detail/cell_tracer.hpp>

namespace cocirc {
namespace detail {

/// A site that is not the nearest has a neighbour that is nearer.
template <Kernel K>
Index walk_to_nearest(const CellTracer<K>& tracer, std::span<const Site> sites, Index start,
                      Point p, const K& kernel) {
  kernel.note("finding the site nearest to a new one", p);
  StepBudget budget(tracer.inserted(), "the walk to the nearest site");
  Index nearest = start;
  for (Index current = no_index; std::exchange(current, nearest) != nearest;) {
    budget.spend();
    tracer.for_each_neighbour(current, [&](Index other) {
      if (kernel.sign(compare_distance, p, sites[nearest].at, sites[other].at) == Sign::positive)
        nearest = other;
    });
  }
  return nearest;
}

}  // namespace detail

/// About O(n) on uniform input; O(n^2) at worst.
template <Kernel K>
Diagram voronoi_buckets(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  BucketOrder order(points);
  const Sign turn = bring_triangle_to_front(order.sites, kernel);
  if (turn == Sign::zero) return collinear_diagram(std::move(order.sites), points.size(), kernel);
  const std::vector<Index> parents = order.parents();
  CellTracer<K> tracer(order.sites, kernel, TieRule::geometric);
  tracer.start_in_plane(turn);
  for (Index site = 3; site < order.sites.size(); ++site) {
    tracer.insert(
        walk_to_nearest(tracer, order.sites, parents[site], order.sites[site].at, kernel));
  }
  return tracer.finish(points.size());
}

}  // namespace cocirc
