#pragma once

// Each throws an InputError that names the rows at fault.

#include <span>
#include <vector>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// The polygons of rows with labels: each is a run of rows.
std::vector<std::span<const Point>> polygons_in(const Input& input);

void require_corners(const Input& input);
void require_simple_polygon(const Input& input);
void require_convex_polygon(const Input& input);
void require_simple_polygons(const Input& input);
void require_two_convex_polygons(const Input& input);
void require_non_crossing(const Input& input);
void require_two_points_a_row(const Input& input);
void require_disjoint_segments(const Input& input);

}  // namespace cocirc::detail
