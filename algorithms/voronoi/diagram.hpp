#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc {

/// The one vertex at which all unbounded edges end. It closes every cell's boundary to a cycle.
inline constexpr Index at_infinity = no_index - 1;

struct HalfEdge {
  Index origin;  // a vertex, or at_infinity
  Index next;    // counter-clockwise around the cell
  Index cell;    // the input row of the site on the left
};

/// Half-edges 2k and 2k + 1 are the two sides of edge k.
constexpr Index twin(Index half_edge) { return half_edge ^ 1U; }

/// A Voronoi diagram as a doubly connected edge list. It holds no coordinates: a vertex is
/// defined by the sites around it. No edge has length zero, so k cocircular sites make one vertex.
/// The member functions need a consistent structure, which an inexact kernel may not deliver.
struct Diagram {
  std::vector<HalfEdge> half_edges;
  /// For each vertex, a half-edge that leaves it.
  std::vector<Index> vertex_edge;
  /// For each input row, a half-edge of its cell: no_index for a repeated or a lone site.
  std::vector<Index> cell_edge;

  [[nodiscard]] std::size_t vertex_count() const { return vertex_edge.size(); }
  [[nodiscard]] std::size_t edge_count() const { return half_edges.size() / 2; }

  /// The cells that have an edge.
  [[nodiscard]] std::size_t cell_count() const;

  [[nodiscard]] Index origin(Index h) const { return half(h).origin; }
  [[nodiscard]] Index target(Index h) const { return half(twin(h)).origin; }
  [[nodiscard]] Index next(Index h) const { return half(h).next; }
  [[nodiscard]] Index cell(Index h) const { return half(h).cell; }
  [[nodiscard]] Index neighbour(Index h) const { return half(twin(h)).cell; }

  /// The next half-edge clockwise that leaves the origin of h.
  [[nodiscard]] Index turn(Index h) const { return next(twin(h)); }

  /// The sites around a finite vertex, counter-clockwise from the lowest.
  [[nodiscard]] std::vector<Index> sites_around(Index vertex) const;

  /// The half-edges of a cell, counter-clockwise.
  [[nodiscard]] std::vector<Index> boundary(Index row) const;

 private:
  [[nodiscard]] const HalfEdge& half(Index h) const {
    COCIRC_ASSERT(h < half_edges.size());
    return half_edges[h];
  }
};

namespace detail {
/// Throws InputError if there is no such vertex.
Index edge_from(const Diagram& diagram, Index vertex);
}  // namespace detail

/// The centre of the circle through three points: correctly rounded under an exact kernel.
template <Kernel K>
Point circumcentre(Point a, Point b, Point c, const K& kernel) {
  return {kernel.value(detail::Circumcentre<detail::Axis::x>(), a, b, c),
          kernel.value(detail::Circumcentre<detail::Axis::y>(), a, b, c)};
}

/// For the Euclidean diagram of `points`, not clipped. Throws InputError unless the vertex is
/// finite.
template <Kernel K>
Point vertex_position(const Diagram& diagram, Index vertex, std::span<const Point> points,
                      const K& kernel) {
  const Index h = detail::edge_from(diagram, vertex);
  return circumcentre(points[diagram.cell(h)], points[diagram.neighbour(h)],
                      points[diagram.neighbour(diagram.turn(h))], kernel);
}

}  // namespace cocirc
