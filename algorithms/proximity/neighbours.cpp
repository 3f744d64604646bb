#include <cocirc/algorithms/proximity/neighbours.hpp>

namespace cocirc::detail {

std::vector<Index> unbounded_cells(const Diagram& diagram) {
  const auto ray = std::ranges::find(diagram.half_edges, at_infinity, &HalfEdge::origin);
  std::vector<Index> cells;
  if (ray == diagram.half_edges.end()) return cells;
  const auto first = static_cast<Index>(ray - diagram.half_edges.begin());
  StepBudget budget(diagram.half_edges.size(), "the way round the hull");
  for (Index h = first; cells.empty() || h != first; h = diagram.turn(h)) {
    budget.spend();
    cells.push_back(diagram.cell(h));
  }
  return cells;
}

}  // namespace cocirc::detail
