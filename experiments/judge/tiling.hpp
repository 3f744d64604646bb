#pragma once

#include <vector>

#include <cocirc/experiments/measure/rings.hpp>

namespace cocirc::detail {

/// Exactly: whether the ring has three corners, and touches itself nowhere.
bool is_simple(Points ring);

/// Exactly: the corners at which counter-clockwise rings fail to add up to the box's boundary.
/// There is none if and only if simple rings tile it.
std::vector<Point> loose_ends(const std::vector<Ring>& rings, const Box& box);

/// Exactly: their area, less that of the box.
Sign excess_area(const std::vector<Ring>& rings, const Box& box);

}  // namespace cocirc::detail
