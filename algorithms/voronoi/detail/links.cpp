#include <cstddef>
#include <string>
#include <vector>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/voronoi/detail/links.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

/// If `next` keeps to a cell and is one to one, it permutes the cell's half-edges.
bool has_linked_cells(const Diagram& diagram, bool is_clipped) {
  const std::size_t count = diagram.half_edges.size();
  const std::size_t rows = diagram.cell_edge.size();
  if (count % 2 != 0) return false;
  std::vector<bool> has_predecessor(count);
  for (Index h = 0; h < count; ++h) {
    const auto [origin, next, cell] = diagram.half_edges[h];
    if (origin >= diagram.vertex_count() && (is_clipped || origin != at_infinity)) return false;
    if (is_clipped && is_box_side(cell)) continue;
    if (cell >= rows || next >= count || has_predecessor[next] || diagram.cell(next) != cell ||
        diagram.origin(next) != diagram.target(h))
      return false;
    has_predecessor[next] = true;
  }
  for (Index row = 0; row < rows; ++row) {
    const Index h = diagram.cell_edge[row];
    if (h != no_index && (h >= count || diagram.cell(h) != row)) return false;
  }
  return true;
}

void require_links(const Diagram& diagram, std::size_t rows, bool is_clipped) {
  if (diagram.cell_edge.size() != rows) {
    throw InputError("the diagram is for " + std::to_string(diagram.cell_edge.size()) +
                     " sites, but there are " + std::to_string(rows));
  }
  if (!has_linked_cells(diagram, is_clipped)) throw Aborted("the boundary of a cell is broken");
}

}  // namespace

void require_linked_cells(const Diagram& diagram, std::size_t rows) {
  require_links(diagram, rows, false);
}

void require_linked_cells(const ClippedDiagram& clipped, std::size_t rows) {
  require_links(clipped.diagram, rows, true);
}

}  // namespace cocirc::detail
