#pragma once

// The last steps that methods share. Until `number_by_row`, a cell is a position in `sites`.

#include <span>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>

namespace cocirc::detail {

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

/// In a diagram whose vertices have degree 3, the edges whose four sites are cocircular.
template <Kernel K>
std::vector<Index> zero_length_edges(const Diagram& diagram, std::span<const Site> sites,
                                     const K& kernel) {
  kernel.note("merging coincident vertices");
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
    const Point& ahead = sites[diagram.neighbour(diagram.next(h))].at;
    const Point& behind = sites[diagram.neighbour(diagram.turn(h))].at;
    if (kernel.sign(incircle, sites[diagram.cell(h)].at, sites[diagram.neighbour(h)].at, ahead,
                    behind) == Sign::zero) {
      edges.push_back(h / 2);
    }
  }
  return edges;
}

}  // namespace cocirc::detail
