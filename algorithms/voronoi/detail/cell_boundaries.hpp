#pragma once

// The cells of a clipped diagram as they stand, with nothing mended. These functions follow only
// links that exist, so they also serve for what an inexact kernel has made.

#include <functional>
#include <span>
#include <vector>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// The point at which three faces meet, as faces_at_target gives them.
using CornerPlacer = std::function<Point(Triangle faces)>;

/// For each row, the half-edges of its cell, counter-clockwise from the one whose neighbour has the
/// lowest number.
std::vector<std::vector<Index>> cell_boundaries(const Diagram& diagram);

/// Corner i is where half-edge i of the boundary starts.
std::vector<Point> boundary_corners(const Diagram& diagram, std::span<const Index> boundary,
                                    const CornerPlacer& place);

}  // namespace cocirc::detail
