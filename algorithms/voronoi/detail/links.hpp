#pragma once

// An inexact kernel may leave a diagram with links that cannot be followed. After these checks,
// which take linear time, each half-edge of a site lies on a cycle round its cell, and names sites
// and vertices that exist. They throw InputError if the diagram is for another number of rows, and
// Aborted if it is broken.

#include <cstddef>

#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>

namespace cocirc::detail {

void require_linked_cells(const Diagram& diagram, std::size_t rows);
void require_linked_cells(const ClippedDiagram& clipped, std::size_t rows);

}  // namespace cocirc::detail
