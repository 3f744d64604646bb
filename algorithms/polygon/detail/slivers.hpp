#pragma once

#include <functional>
#include <span>
#include <vector>

#include <cocirc/algorithms/polygon/multipolygon.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// A kernel's value of `orientation`: twice the signed area of a triangle.
using TwiceTriangleArea = std::function<double(Point, Point, Point)>;

/// Rounding may pinch the thin end of a cell into a chain of slivers. Each cell of `rows` keeps its
/// largest part, and gives each other part to a neighbour among `rows` that stays simple with it.
/// These cells must have no holes. The result is a tiling whichever part is taken for the largest.
void give_away_slivers(std::vector<MultiPolygon>& cells, std::span<const Index> rows,
                       const TwiceTriangleArea& twice_area);

}  // namespace cocirc::detail
