#pragma once

// Closed chains of given coordinates, without their closing corner.

#include <vector>

#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

using Ring = std::vector<Point>;

/// Positive if it runs counter-clockwise. Rounded.
Real area_of(Points ring);
Real length_round(Points ring);

/// Exactly.
Sign sign_of_area(Points ring);

/// The middle of its boundary, which repeated corners, corners in line and the winding leave alone.
Point middle_of(Points ring);

/// The farthest that a corner of either is from the other, or the difference in area spread along
/// them.
Real distance_between(Points a, Points b);

}  // namespace cocirc::detail
