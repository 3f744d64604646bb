#pragma once

// What the judges of triangulations share. It is defined in delaunay.cpp.

#include <algorithm>
#include <span>
#include <vector>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

namespace cocirc::detail {

inline Pair unordered(Index a, Index b) { return {std::min(a, b), std::max(a, b)}; }

/// `broken` unless every corner is below `count`.
Judgement judge_corner_range(std::span<const Triangle> triangles, std::size_t count,
                             const char* things = "rows");

/// Reports a triangle that has no area, which is a tie, or is clockwise.
void report_turn(Points at, const Triangle& triangle, Sign turn, Findings& findings);

/// Adds to the findings what keeps the triangles from being Delaunay. The edges `fixed`, which are
/// sorted and between representatives, need no empty circle.
Judgement judge_triangles(const PointSet& set, std::span<const Triangle> triangles,
                          const std::vector<Pair>& fixed, Findings findings);

}  // namespace cocirc::detail
