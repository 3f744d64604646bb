#pragma once

#include <optional>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/disjoint_sets.hpp>
#include <cocirc/algorithms/hull/detail/scan.hpp>
#include <cocirc/algorithms/voronoi/dual.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>

// Questions that the edges of the Voronoi diagram answer, each in O(n log n). Repeated points
// count as one site. Of pairs equally long, the one with the lower rows wins.

namespace cocirc {
namespace detail {

template <Kernel K>
std::vector<Pair> neighbour_pairs(std::span<const Point> points, const K& kernel) {
  const Diagram diagram = voronoi_dual(points, kernel);
  std::vector<Pair> pairs;
  for (Index h = 0; h < diagram.half_edges.size(); h += 2) {
    pairs.push_back({std::min(diagram.cell(h), diagram.neighbour(h)),
                     std::max(diagram.cell(h), diagram.neighbour(h))});
  }
  kernel.note("comparing the distances between neighbours");
  return pairs;
}

template <Kernel K>
auto by_length(std::span<const Point> points, const K& kernel) {
  return [points, &kernel](const Pair& a, const Pair& b) {
    const Sign order =
        kernel.sign(compare_lengths, points[a[0]], points[a[1]], points[b[0]], points[b[1]]);
    return order == Sign::zero ? a < b : order == Sign::negative;
  };
}

/// The sites of the unbounded cells, counter-clockwise; collinear ones out and back.
std::vector<Index> unbounded_cells(const Diagram& diagram);

}  // namespace detail

/// Each site with its nearest other one, by the first.
template <Kernel K>
std::vector<Pair> all_nearest_neighbours(std::span<const Point> points, const K& kernel) {
  std::vector<Pair> nearest(points.size(), {no_index, no_index});
  for (const auto& [a, b] : detail::neighbour_pairs(points, kernel)) {
    for (const Pair pair : {Pair{a, b}, Pair{b, a}}) {
      if (nearest[pair[0]][0] == no_index ||
          detail::by_length(points, kernel)(pair, nearest[pair[0]]))
        nearest[pair[0]] = pair;
    }
  }
  std::erase(nearest, Pair{no_index, no_index});
  return nearest;
}

template <Kernel K>
std::optional<Pair> closest_pair(std::span<const Point> points, const K& kernel) {
  const std::vector<Pair> pairs = detail::neighbour_pairs(points, kernel);
  return pairs.empty() ? std::nullopt
                       : std::optional(std::ranges::min(pairs, detail::by_length(points, kernel)));
}

/// A Euclidean minimum spanning tree, by Kruskal's method.
template <Kernel K>
std::vector<Pair> spanning_tree(std::span<const Point> points, const K& kernel) {
  std::vector<Pair> pairs = detail::neighbour_pairs(points, kernel);
  detail::merge_sort(pairs, detail::by_length(points, kernel));
  detail::DisjointSets joined(points.size());
  std::vector<Pair> tree;
  for (const Pair& pair : pairs) {
    if (joined.unite(pair[0], pair[1])) tree.push_back(pair);
  }
  return tree;
}

/// The hull from the unbounded cells, less the sites that lie along its edges.
template <Kernel K>
std::vector<Index> hull_from_voronoi(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  const std::vector<Index> cells = unbounded_cells(voronoi_dual(points, kernel));
  if (cells.empty()) return points.empty() ? std::vector<Index>() : std::vector<Index>{0};
  kernel.note("dropping the sites along the hull's edges");
  std::vector<Site> corners;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Index before = cells[(i + cells.size() - 1) % cells.size()];
    const Index after = cells[(i + 1) % cells.size()];
    if (before == after ||
        kernel.sign(orientation, points[before], points[cells[i]], points[after]) != Sign::zero)
      corners.push_back({points[cells[i]], cells[i]});
  }
  start_at_leftmost(corners, kernel);
  return rows_of(corners);
}

}  // namespace cocirc
