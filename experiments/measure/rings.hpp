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

/// A part of a region that is at most so many ulps wide is a tail.
inline constexpr Real tail_ulps = 4;

/// The Hausdorff distance of two boundaries, as far as their corners and areas show it. A tail has
/// no length, since rounding alone can make or remove one. Neither ring may be empty.
Real distance_between(Points a, Points b);

}  // namespace cocirc::detail
