#pragma once

// Holds a cycle of sites against their convex hull.

#include <functional>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

namespace cocirc::detail {

/// Changes the size of a fault before it is reported.
using Resize = std::function<Size(const Size&)>;

/// Reports each point outside a strictly convex cycle that starts at its leftmost corner.
void check_containment(Points at, Numbers hull, std::string_view invariant, const Resize& resize,
                       Findings& findings);

/// Reports the dents of a cycle that is not the hull's boundary, the sites that it leaves out, and
/// any length that those do not explain, as of a second lap. With `is_strict`, a corner in line is
/// a fault.
void check_cycle(const PointSet& set, Numbers cycle, bool is_strict, const Resize& resize,
                 Findings& findings);

/// Reports how `claimed`, a counter-clockwise cycle of sites, differs from the hull's boundary.
void check_boundary(const PointSet& set, std::vector<Index> claimed, Findings& findings);

}  // namespace cocirc::detail
