#pragma once

#include <map>
#include <span>
#include <vector>

#include <cocirc/algorithms/voronoi/detail/cell_boundaries.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// A clipped diagram with coordinates for its vertices. Each edge is straight until it is given a
/// path, which its two cells share.
class RoundedDiagram {
 public:
  /// The diagram must have passed require_linked_cells, and must outlive this. Throws Aborted if a
  /// vertex gets no finite position.
  RoundedDiagram(const Diagram& diagram, const CornerPlacer& place);

  [[nodiscard]] std::span<const Point> positions() const { return positions_; }
  [[nodiscard]] std::span<const Index> boundary(Index row) const { return boundaries_[row]; }

  /// The three faces that define a vertex, as faces_at_target gives them.
  [[nodiscard]] Triangle faces_at(Index vertex) const;

  [[nodiscard]] bool has_path(Index h) const { return paths_.contains(h); }

  /// The points strictly between the ends of half-edge h, in its direction.
  void set_path(Index h, std::vector<Point> path);

  /// The closed chain round a cell.
  [[nodiscard]] std::vector<Point> chain_of(Index row) const;

 private:
  const Diagram& diagram_;
  std::vector<std::vector<Index>> boundaries_;
  std::vector<Index> arriving_;  // for each vertex, a half-edge of a site that ends there
  std::vector<Point> positions_;
  std::map<Index, std::vector<Point>> paths_;  // by half-edge
};

}  // namespace cocirc::detail
