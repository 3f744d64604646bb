#pragma once

#include <functional>
#include <vector>

#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>

namespace cocirc::detail {

struct TrueCorner {
  /// Correctly rounded.
  Point at;
  /// The one that ends here and the one that starts, each a site or a box_side.
  Pair borders;
  /// More than three borders meet here.
  bool is_degenerate = false;
};

/// For each row, its cell's corners in the box, counter-clockwise; none if it has no area there.
/// The box need not hold the points.
std::vector<std::vector<TrueCorner>> true_cells(Points points, const Box& box,
                                                const DiagramMaker& make);

}  // namespace cocirc::detail
