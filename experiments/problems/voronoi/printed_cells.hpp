#pragma once

// The cells of a clipped diagram, Euclidean or of powers, in JSON.

#include <array>
#include <string_view>

#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/detail/cell_boundaries.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

inline constexpr std::array<std::string_view, 4> side_names{"bottom", "right", "top", "left"};

/// The Euclidean diagram, cut to the input's box. Throws Aborted unless it is a subdivision.
ClippedDiagram clipped_copy(const Diagram& diagram, const Input& input, AnyKernel kernel);

template <Kernel K>
CornerPlacer corner_placer(const Box& box, Points points, const K& kernel) {
  return [=](Triangle faces) { return corner_position(box, faces, PointSites{points}, kernel); };
}

/// The members `box` and `cells`.
void write_cells(JsonWriter& json, const ClippedDiagram& clipped, const CornerPlacer& place);

}  // namespace cocirc::detail
