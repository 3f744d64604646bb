#pragma once

#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc {

/// Polygons, nested as in GeoJSON. Each is a list of rings: a counter-clockwise shell, and then its
/// clockwise holes. A ring lists each corner once, and does not repeat the first at its end.
using MultiPolygon = std::vector<std::vector<std::vector<Point>>>;

}  // namespace cocirc
