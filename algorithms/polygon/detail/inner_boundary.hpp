#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/intersection/detail/segment_sweep.hpp>
#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc::detail {

/// For each segment, the ends of others that lie within it, by x and then y. No two may cross or
/// overlap. O(n log n).
template <Kernel K>
std::vector<std::vector<Index>> ends_within(std::span<const Point> ends, const K& kernel) {
  std::vector<std::vector<Index>> within(ends.size() / 2);
  SegmentSweep<K> sweep(ends, kernel);
  while (sweep.advance()) {
    for (const Index segment : sweep.ending) sweep.erase(sweep.node_of(segment));
    auto* const above = sweep.first_not_below();
    const bool passes = above != nullptr && sweep.side_of(*above, sweep.stop.at) == Sign::zero;
    if (passes) within[above->segment].push_back(sweep.stop.row);
    sweep.sort_starting_by_slope();
    auto* place = sweep.below(above);
    for (const auto& segment : sweep.starting) {
      if (passes && sweep.above(place) == above &&
          sweep.side_of(*above, segment.right) == Sign::positive)
        place = above;
      place = sweep.insert_above(place, segment);
    }
  }
  return within;
}

/// The boundary of valid polygons, as segments that have the interior on their left and share only
/// ends: an edge is split where another ring touches it. They keep the order of the edges.
class InnerBoundary {
 public:
  template <Kernel K>
  InnerBoundary(const Polygons& polygons, const K& kernel) {
    std::vector<Edge> edges;
    for (const Polygons::Ring& ring : polygons.rings) append_ring(polygons, ring, edges, kernel);
    std::vector<Point> given;
    for (const Edge& edge : edges)
      given.insert(given.end(), {polygons.corners[edge.rows[0]], polygons.corners[edge.rows[1]]});
    // A valid ring does not touch itself.
    const std::vector<std::vector<Index>> within =
        polygons.rings.size() > 1 ? ends_within(given, kernel)
                                  : std::vector<std::vector<Index>>(edges.size());
    std::vector<Index> along;
    for (std::size_t i = 0; i < edges.size(); ++i) {
      along.assign(1, edges[i].rows[0]);
      for (const Index end : within[i]) along.push_back(edges[end / 2].rows[end % 2]);
      if (along.size() > 2 && compare_xy(kernel, given[2 * i], given[2 * i + 1]) == Sign::positive)
        std::reverse(along.begin() + 1, along.end());
      along.push_back(edges[i].rows[1]);
      if (!edges[i].has_interior_on_left) std::ranges::reverse(along);
      for (std::size_t k = 1; k < along.size(); ++k)
        corners.insert(corners.end(), {along[k - 1], along[k]});
      rows.resize(corners.size() / 2, edges[i].rows[0]);
    }
    for (const Index row : corners) ends.push_back(polygons.corners[row]);
  }

  /// Segment i runs from ends[2i] to ends[2i + 1].
  std::vector<Point> ends;
  /// For each end, the row of a corner there.
  std::vector<Index> corners;
  /// For each segment, the row at which its edge starts in its ring.
  std::vector<Index> rows;

 private:
  struct Edge {
    Pair rows;
    bool has_interior_on_left;
  };

  /// A simple ring is convex at its leftmost corner, so the turn there tells which way it winds.
  template <Kernel K>
  static void append_ring(const Polygons& polygons, const Polygons::Ring& ring,
                          std::vector<Edge>& edges, const K& kernel) {
    const std::span<const Point> at = polygons.corners;
    std::vector<Pair> own;
    for (Index i = 0; i < ring.count; ++i) {
      const Pair edge{ring.first + i, ring.first + (i + 1) % ring.count};
      if (at[edge[0]] != at[edge[1]]) own.push_back(edge);
    }
    if (own.empty()) return;
    const auto leftmost = std::ranges::min_element(own, [&](Pair a, Pair b) {
      return compare_xy(kernel, at[a[0]], at[b[0]]) == Sign::negative;
    });
    const Pair before = leftmost == own.begin() ? own.back() : *(leftmost - 1);
    const bool is_counter_clockwise = kernel.sign(orientation, at[before[0]], at[(*leftmost)[0]],
                                                  at[(*leftmost)[1]]) == Sign::positive;
    for (const Pair edge : own) edges.push_back({edge, is_counter_clockwise != ring.is_hole});
  }
};

}  // namespace cocirc::detail
