#pragma once

// The cells of a clipped diagram in GeoJSON and in pictures.

#include <functional>
#include <iosfwd>
#include <vector>

#include <cocirc/algorithms/polygon/tiling.hpp>
#include <cocirc/algorithms/voronoi/detail/flat_cells.hpp>
#include <cocirc/experiments/problems/voronoi/printed_cells.hpp>

namespace cocirc::detail {

/// For --format geojson. The true answer is printed as valid(), cut to any polygons. Any other is
/// left to as_computed().
void write_cell_features(std::ostream& out, const Printing& printing,
                         const std::function<Tiling()>& valid,
                         const std::function<void()>& as_computed);

/// With each corner where a kernel puts it, and nothing mended.
void write_features(std::ostream& out, const ClippedDiagram& clipped, const CornerPlacer& place);

/// The same bytes as for their Tiling, at speed.
void write_features(std::ostream& out, const FlatCells& cells, const Printing& printing);

/// For Problem::cells: the input's own box, or else one well beyond the view.
Box box_beyond(const Box& view, const Input& input);

/// For Problem::cells.
std::vector<Mark> cell_marks(const Tiling& tiling);

}  // namespace cocirc::detail
