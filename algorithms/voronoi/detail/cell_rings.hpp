#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/voronoi/diagram.hpp>

namespace cocirc::detail {

/// A diagram told cell by cell: what lies across each edge of a cell, counter-clockwise. A border
/// is another cell, a side of the box, or at_infinity for the open part of an unbounded cell.
class CellRings {
 public:
  void add_border(Index border) { borders_.push_back(border); }
  void end_cell() { starts_.push_back(borders_.size()); }

  /// Pairs the half-edges and finds the vertices, in linear time. An edge that only one of its
  /// cells reports keeps a twin without links, for the judge to find.
  [[nodiscard]] Diagram assemble() const;

 private:
  [[nodiscard]] Index cell_count() const { return static_cast<Index>(starts_.size() - 1); }
  std::vector<Index> pair_borders(Diagram& diagram) const;
  void link_cells(Diagram& diagram, std::span<const Index> half_edge_of) const;

  std::vector<Index> borders_;
  std::vector<std::size_t> starts_{0};
};

}  // namespace cocirc::detail
