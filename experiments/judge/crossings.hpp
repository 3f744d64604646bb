#pragma once

#include <utility>
#include <vector>

#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// Correctly rounded; NaN unless the two share one point.
Point shared_point(Points ends, Pair pair);

/// The pairs come flat, each with the lower row first.
Judgement crossings(Points ends, Numbers pairs);

void measure_shared_point(Accuracy& accuracy, Points ends, Pair pair, Point given);

/// The pairs that points alone stand for, each with its point. A point that several pairs share may
/// come once, or once for each. One that stands for no true pair is given the two segments nearest
/// to it.
std::vector<std::pair<Pair, Point>> pairs_of_points(Points ends, Points given);

/// Of those, the points that stand for no pair, or for one that another has.
Judgement stray_points(std::vector<std::pair<Pair, Point>> named);

}  // namespace cocirc::detail::judges
