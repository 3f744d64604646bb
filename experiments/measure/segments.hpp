#pragma once

// How segments meet. Segment i runs from ends[2i] to ends[2i + 1].

#include <cocirc/algorithms/intersection/contact_kind.hpp>
#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

/// False only if no point of the box lies within `reach` of the segment, in each coordinate.
bool may_come_near(const Box& box, Point a, Point b, Real reach = 0);

Contact contact_of(Points ends, Index i, Index j);

/// For an end of one segment to reach the other, which is what changes whether they meet. With
/// `beyond_shared_end`, an end of both does not count.
Size from_touching(Points ends, Index i, Index j, bool beyond_shared_end = false);

/// Whether the segments share anything but an end of both.
bool meet_improperly(Points ends, Index i, Index j);

}  // namespace cocirc::detail
