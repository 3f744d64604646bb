#pragma once

#include <array>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail::judges {

/// Under the metric whose circles are squares with a side in this direction. O(n^2) at worst.
Judgement squares(Points points, Point direction, const Diagram& diagram);

/// Where sites on one side leave both squares possible, the true one is that nearer to the point
/// given.
void measure_square_vertex(Accuracy& accuracy, Points at, Point direction, Numbers sites,
                           Point given);

/// How far an edge between two sites is from the right one, by its corners and the directions of
/// its rays.
Size path_size(std::array<Point, 2> sites, Points corners, Points right_corners, Points rays,
               Points right_rays);

}  // namespace cocirc::detail::judges
