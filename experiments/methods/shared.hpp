#pragma once

#include <cocirc/experiments/problems/list_problems.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {

/// Turns solve(first, second, kernel) into a function of the input.
template <class Function>
auto on_two_polygons(Function solve) {
  return [solve](const Input& input, const auto& kernel) {
    const std::vector<std::span<const Point>> polygons = polygons_in(input);
    return solve(polygons[0], polygons[1], kernel);
  };
}

/// Compiled with the other users of the diagram.
Method hull_from_voronoi_method();

/// Compiled with the other users of metrics.
Method nearest_by_scan_method();

}  // namespace cocirc::detail
