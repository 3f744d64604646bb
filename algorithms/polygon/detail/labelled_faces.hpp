#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/constrained_mesh.hpp>
#include <cocirc/algorithms/polygon/detail/labelled_edges.hpp>
#include <cocirc/algorithms/polygon/multipolygon.hpp>

namespace cocirc::detail {

/// For each cell, its faces inside the clipping polygons. A face lies on the left of its rings,
/// among which the shell may stand anywhere. `pieces` are merged, and are the constraints of
/// `whole`. Throws Aborted if they do not bound faces, which takes wrong signs or invalid input.
std::vector<MultiPolygon> faces_inside_polygons(const ConstrainedMesh& whole,
                                                std::span<const LabelledSegment> pieces,
                                                std::size_t cell_count);

}  // namespace cocirc::detail
