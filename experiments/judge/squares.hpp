#pragma once

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// Under the metric whose circles are squares with a side in this direction. O(n^2) at worst.
Judgement squares(Points points, Point direction, const Diagram& diagram);

/// Where sites on one side leave both squares possible, the true one is that nearer to the point
/// given.
void measure_square_vertex(Accuracy& accuracy, Points at, Point direction, Numbers sites,
                           Point given);

}  // namespace cocirc::detail::judges
