#include <algorithm>
#include <string>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc {

Index detail::edge_from(const Diagram& diagram, Index vertex) {
  if (vertex < diagram.vertex_count()) return diagram.vertex_edge[vertex];
  throw InputError(vertex == at_infinity
                       ? "the vertex at infinity has no position and no sites of its own"
                       : "the diagram has no vertex " + std::to_string(vertex));
}

std::size_t Diagram::cell_count() const {
  return cell_edge.size() - static_cast<std::size_t>(std::ranges::count(cell_edge, no_index));
}

std::vector<Index> Diagram::sites_around(Index vertex) const {
  std::vector<Index> sites;
  Index h = detail::edge_from(*this, vertex);
  do {
    sites.push_back(cell(h));
    h = turn(h);
  } while (h != vertex_edge[vertex]);
  std::ranges::reverse(sites);
  std::ranges::rotate(sites, std::ranges::min_element(sites));
  return sites;
}

std::vector<Index> Diagram::boundary(Index row) const {
  COCIRC_ASSERT(row < cell_edge.size());
  std::vector<Index> cycle;
  if (cell_edge[row] == no_index) return cycle;
  Index h = cell_edge[row];
  do {
    cycle.push_back(h);
    h = next(h);
  } while (h != cell_edge[row]);
  return cycle;
}

}  // namespace cocirc
