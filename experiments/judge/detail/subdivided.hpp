#pragma once

// What the judges of diagrams share. It is defined in subdivision.cpp.

#include <functional>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>

namespace cocirc::detail {

/// Judges a diagram in which each distinct point must have a cell. check(sites, findings) sees it
/// only if it is a subdivision with an edge. Lost sites are counted and sized, and the rest judged
/// without them.
Judgement judge_subdivision(Points points, const Diagram& diagram, Surface surface,
                            const std::function<void(const PointSet&, Findings&)>& check);

}  // namespace cocirc::detail
