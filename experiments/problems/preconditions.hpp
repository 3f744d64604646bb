#pragma once

// Each throws an InputError that names the rows at fault.

#include <vector>

#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// The polygons of rows with labels: each is a run of rows.
std::vector<Points> polygons_in(const Input& input);

/// For rows of corners, of any width.
Polygons rings_in(const Input& input);

/// Turns solve(first, second, kernel) into a function of the input.
auto on_two_polygons(auto solve) {
  return [solve](const Input& input, const auto& kernel) {
    const std::vector<Points> polygons = polygons_in(input);
    return solve(polygons[0], polygons[1], kernel);
  };
}

void require_corners(const Input& input);
void require_simple_polygon(const Input& input);
void require_convex_polygon(const Input& input);
void require_each_simple(const Input& input);

/// Of rows of rings: valid all together, or each polygon by itself.
void require_valid_polygons(const Input& input);
void require_each_valid(const Input& input);

void require_two_convex_polygons(const Input& input);
void require_non_crossing(const Input& input);
void require_noded(const Input& input);
void require_two_points_a_row(const Input& input);
void require_disjoint_segments(const Input& input);

}  // namespace cocirc::detail
