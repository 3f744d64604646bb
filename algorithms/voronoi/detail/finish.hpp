#pragma once

// The last steps that methods share. Until `number_by_row`, a cell is a position in `sites`.

#include <array>
#include <span>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

/// A new edge with both ends at infinity. Returns the half-edge in the cell `left`.
inline Index add_open_edge(Diagram& diagram, Index left, Index right) {
  const auto edge = static_cast<Index>(diagram.half_edges.size());
  diagram.half_edges.push_back({at_infinity, no_index, left});
  diagram.half_edges.push_back({at_infinity, no_index, right});
  return edge;
}

/// A new vertex that these half-edges leave, in clockwise order.
inline void add_vertex(Diagram& diagram, std::array<Index, 3> leaving) {
  const auto vertex = static_cast<Index>(diagram.vertex_count());
  diagram.vertex_edge.push_back(leaving[2]);
  for (std::size_t k = 0; k < 3; ++k) {
    COCIRC_ASSERT(diagram.origin(leaving[k]) == at_infinity);
    COCIRC_ASSERT(diagram.neighbour(leaving[k]) == diagram.cell(leaving[(k + 1) % 3]));
    diagram.half_edges[leaving[k]].origin = vertex;
    diagram.half_edges[twin(leaving[k])].next = leaving[(k + 1) % 3];
  }
}

/// The same for the vertex at infinity.
void link_round_infinity(Diagram& diagram, std::span<const Index> leaving);

/// Removes the listed edges, whose ends must be finite, and merges those ends.
void contract_edges(Diagram& diagram, std::span<const Index> edges);

/// Fills `cell_edge` for cells that are input rows already.
void index_cells(Diagram& diagram, std::size_t rows);

/// Renames cells to input rows, and fills `cell_edge`.
void number_by_row(Diagram& diagram, std::span<const Site> sites, std::size_t rows);

/// A vertex for each finite triangle, so of degree 3. Throws Aborted if the sides do not pair up.
Diagram dual_of(const Mesh& mesh);

/// The diagram of collinear sites, given in order along their line.
Diagram parallel_strips(std::span<const Site> sites, std::size_t rows);

template <Kernel K>
Diagram collinear_diagram(std::vector<Site> sites, std::size_t rows, const K& kernel) {
  kernel.note("ordering collinear sites");
  sort_xy(sites, kernel);
  return parallel_strips(sites, rows);
}

/// In a diagram whose vertices have degree 3, the bounded edges for which test(left, right, ahead,
/// behind) holds of the four sites.
template <class Test>
std::vector<Index> edges_where(const Diagram& diagram, std::span<const Site> sites,
                               const Test& test) {
  std::vector<Index> edges;
  constexpr Index look_ahead = 48;
  for (Index h = 0; h < diagram.half_edges.size(); h += 2) {
    if (h + look_ahead < diagram.half_edges.size()) {
      __builtin_prefetch(&diagram.half_edges[diagram.next(h + look_ahead)]);
      __builtin_prefetch(&diagram.half_edges[diagram.turn(h + look_ahead)]);
      __builtin_prefetch(&sites[diagram.cell(h + look_ahead)]);
      __builtin_prefetch(&sites[diagram.neighbour(h + look_ahead)]);
    }
    if (diagram.origin(h) == at_infinity || diagram.target(h) == at_infinity) continue;
    if (test(diagram.cell(h), diagram.neighbour(h), diagram.neighbour(diagram.next(h)),
             diagram.neighbour(diagram.turn(h))))
      edges.push_back(h / 2);
  }
  return edges;
}

/// The note after which a method only contracts edges.
inline constexpr std::string_view contraction_step = "merging coincident vertices";

template <Kernel K>
[[gnu::flatten]] std::vector<Index> zero_length_edges(const Diagram& diagram,
                                                      std::span<const Site> sites,
                                                      const K& kernel) {
  kernel.note(contraction_step);
  return edges_where(diagram, sites, [&](Index a, Index b, Index c, Index d) {
    return kernel.sign(incircle, sites[a].at, sites[b].at, sites[c].at, sites[d].at) == Sign::zero;
  });
}

}  // namespace cocirc::detail
