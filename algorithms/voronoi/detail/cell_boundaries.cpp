#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/cell_boundaries.hpp>

namespace cocirc::detail {

std::vector<std::vector<Index>> cell_boundaries(const Diagram& diagram) {
  std::vector<std::vector<Index>> boundaries(diagram.cell_edge.size());
  std::vector<bool> is_taken(diagram.half_edges.size());
  std::vector<Index> walk;
  for (Index first = 0; first < diagram.half_edges.size(); ++first) {
    const Index row = diagram.cell(first);
    if (is_box_side(row) || diagram.next(first) == no_index || !boundaries[row].empty()) continue;
    walk.clear();
    for (Index h = first; h != no_index && !is_taken[h] && diagram.cell(h) == row;
         h = diagram.next(h)) {
      is_taken[h] = true;
      walk.push_back(h);
    }
    std::ranges::rotate(
        walk, std::ranges::min_element(walk, {}, [&](Index h) { return diagram.neighbour(h); }));
    boundaries[row] = walk;
  }
  return boundaries;
}

std::vector<Point> boundary_corners(const Diagram& diagram, std::span<const Index> boundary,
                                    const CornerPlacer& place) {
  std::vector<Point> corners;
  corners.reserve(boundary.size());
  for (std::size_t i = 0; i < boundary.size(); ++i)
    corners.push_back(place(faces_at_target(diagram, i > 0 ? boundary[i - 1] : boundary.back())));
  return corners;
}

}  // namespace cocirc::detail
