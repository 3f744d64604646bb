#pragma once

#include <string_view>

#include <cocirc/experiments/measure/views.hpp>
#include <cocirc/kernels/filtered.hpp>

namespace cocirc::detail {

/// The one thing that the judge shares with the algorithms.
inline constexpr FilteredKernel truth;

/// The base of the judge's predicates, which no report names.
struct OwnFormula {
  static constexpr std::string_view name = "judge";
};

Sign turn_of(Point a, Point b, Point c);

/// From the direction of ab to that of cd.
Sign turn_of(Point a, Point b, Point c, Point d);

/// Positive when ab is longer than cd.
Sign length_order(Point a, Point b, Point c, Point d);

inline bool is_left_of(Point a, Point b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }

bool is_on_segment(Point p, Point a, Point b);

bool is_collinear(Points points);

}  // namespace cocirc::detail
