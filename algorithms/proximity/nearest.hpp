#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/location/detail/trapezoid_tree.hpp>
#include <cocirc/algorithms/voronoi/dual.hpp>
#include <cocirc/kernels/detail/proximity_formulas.hpp>

namespace cocirc {

/// Point location in the Voronoi diagram by the trapezoid method: O(log n) a query, after
/// O(n log n) time and memory. A vertex is its three sites, and the side of an edge is the nearer
/// of two, so nothing is rounded.
template <Kernel K>
class NearestSite {
 public:
  /// The points, of which there must be one at least, have to outlive this object.
  NearestSite(std::span<const Point> points, const K& kernel)
      : at_(points), kernel_(kernel), tree_(build(voronoi_dual(points, kernel))) {}

  /// The lowest row on a tie.
  [[nodiscard]] Index nearest(const Point& q) const {
    detail::require_finite_query(q);
    using namespace detail;
    const typename K::Estimate x = kernel_.estimate(Coordinate<Axis::x>(), q);
    const auto against = [&](Index rank) {
      const Vertex& v = vertices_[rank - 1];
      const Sign by_x =
          kernel_.compare(v.x, x, CentreBeyondPoint<Axis::x>(), at_[v.a], at_[v.b], at_[v.c], q);
      return -(by_x != Sign::zero
                   ? by_x
                   : kernel_.sign(CentreBeyondPoint<Axis::y>(), at_[v.a], at_[v.b], at_[v.c], q));
    };
    const Location found = tree_.search(against, [&](Index e) {
      return kernel_.sign(compare_distance, q, at_[edges_[e].below], at_[edges_[e].above]);
    });
    if (found.kind == Location::Kind::face) return found.number;
    return found.kind == Location::Kind::vertex
               ? vertices_[found.number - 1].lowest
               : std::min(edges_[found.number].below, edges_[found.number].above);
  }

 private:
  struct Vertex {
    typename K::Estimate x;
    Index a;
    Index b;
    Index c;
    Index lowest;
    Index number;
  };

  /// Ranks count from 1, between two at infinity.
  std::vector<Index> rank_vertices(const Diagram& diagram) {
    using namespace detail;
    kernel_.note("sorting the vertices");
    for (Index v = 0; v < diagram.vertex_count(); ++v) {
      const Index h = diagram.vertex_edge[v];
      if (h == no_index) throw Aborted("a vertex has no edge");
      const auto [a, b, c] =
          Triangle{diagram.cell(h), diagram.neighbour(h), diagram.neighbour(diagram.turn(h))};
      vertices_.push_back(
          {kernel_.estimate(Circumcentre<Axis::x>(), at_[a], at_[b], at_[c]), a, b, c, a, v});
    }
    for (const HalfEdge& half : diagram.half_edges) {
      if (half.origin != at_infinity)
        vertices_[half.origin].lowest = std::min(vertices_[half.origin].lowest, half.cell);
    }
    merge_sort(vertices_, [&](const Vertex& u, const Vertex& v) {
      Sign order = kernel_.compare(u.x, v.x, CompareCentres<Axis::x>(), at_[u.a], at_[u.b],
                                   at_[u.c], at_[v.a], at_[v.b], at_[v.c]);
      if (order == Sign::zero)
        order = kernel_.sign(CompareCentres<Axis::y>(), at_[u.a], at_[u.b], at_[u.c], at_[v.a],
                             at_[v.b], at_[v.c]);
      return order == Sign::negative;
    });
    std::vector<Index> ranks(vertices_.size());
    for (Index i = 0; i < vertices_.size(); ++i) ranks[vertices_[i].number] = i + 1;
    return ranks;
  }

  /// Going up the leaning sweep line, the cells come in the order of their sites' heights.
  detail::TrapezoidTree build(const Diagram& diagram) {
    const std::vector<Index> ranks = rank_vertices(diagram);
    const auto last = static_cast<Index>(ranks.size() + 1);
    kernel_.note("sorting the edges");
    const auto is_lower = [&](Index a, Index b) {
      const Sign by_y = kernel_.sign(compare_y, at_[a], at_[b]);
      return (by_y != Sign::zero ? by_y : kernel_.sign(compare_x, at_[b], at_[a])) ==
             Sign::negative;
    };
    for (Index first = 0; first < diagram.half_edges.size(); first += 2) {
      const Index h = is_lower(diagram.cell(first), diagram.neighbour(first)) ? twin(first) : first;
      edges_.push_back({diagram.origin(h) == at_infinity ? 0 : ranks[diagram.origin(h)],
                        diagram.target(h) == at_infinity ? last : ranks[diagram.target(h)],
                        diagram.neighbour(h), diagram.cell(h), no_index});
      if (edges_.back().left >= edges_.back().right)
        throw Aborted("an edge of the diagram runs backward");
    }
    detail::merge_sort(edges_, [&](const detail::Span& a, const detail::Span& b) {
      return is_lower(a.below, b.below);
    });
    return {edges_, last};
  }

  std::span<const Point> at_;
  K kernel_;
  std::vector<Vertex> vertices_;
  std::vector<detail::Span> edges_;
  detail::TrapezoidTree tree_;
};

}  // namespace cocirc
