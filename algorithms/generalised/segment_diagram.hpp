#pragma once

#include <cstddef>
#include <vector>

#include <cocirc/algorithms/voronoi/diagram.hpp>

namespace cocirc {

/// The topology of the Voronoi diagram of segments: a cell is a whole segment's. Two cells may
/// share several edges, and a cell may reach infinity twice.
struct SegmentDiagram {
  Diagram diagram;
  /// Sets of segments whose arrangement could not be settled within the budget: four of them touch
  /// one empty circle, or very nearly. If there is any, the diagram is only an approximation.
  std::vector<std::vector<Index>> undecided = {};
  /// Samples beyond the segments' ends.
  std::size_t points_added = 0;
  /// For each edge k, a polyline that approximates half-edge 2k. Empty if all ends are collinear.
  std::vector<std::vector<Point>> sketches = {};
};

}  // namespace cocirc
