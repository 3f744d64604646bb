#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/algorithms/voronoi/detail/cell_rings.hpp>
#include <cocirc/algorithms/voronoi/detail/editable_diagram.hpp>

namespace cocirc::detail {

Diagram EditableDiagram::freeze(std::span<const Index> cell_edges) const {
  CellRings rings;
  StepBudget budget(halves_.size(), "the boundary of a cell");
  for (Index cell = 0; cell < cell_edges.size(); ++cell) {
    Index h = cell_edges[cell];
    while (h != no_index) {
      budget.spend();
      if (halves_[h].cell != cell) throw Aborted("a cell's boundary uses an edge that was removed");
      if (halves_[h].origin == at_infinity) rings.add_border(at_infinity);
      rings.add_border(neighbour(h));
      h = halves_[h].next != cell_edges[cell] ? halves_[h].next : no_index;
    }
    rings.end_cell();
  }
  return rings.assemble();
}

}  // namespace cocirc::detail
