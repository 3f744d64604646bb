#pragma once

#include <string_view>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

namespace cocirc::detail {

/// Reports each site that `kept` lacks. Its size is its distance from the nearest kept one, against
/// the extent of the two and the next nearest. Within the tolerance it was dropped beside its twin,
/// and the answer is still well-formed.
void report_lost_sites(const PointSet& all, const PointSet& kept, std::string_view message,
                       Findings& findings);

}  // namespace cocirc::detail
