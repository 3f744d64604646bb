#pragma once

// The judges of diagrams other than the Euclidean one of points. Any diagram is safe to pass.

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include <cocirc/algorithms/generalised/circles.hpp>
#include <cocirc/algorithms/proximity/metrics.hpp>
#include <cocirc/experiments/judge/detail/point_set.hpp>

namespace cocirc::detail {

/// What makes a diagram with straight edges the shadow of a convex surface.
struct Lifting {
  /// Positive if d is nearer than the counter-clockwise a, b, c where those three tie.
  std::function<Sign(Index a, Index b, Index c, Index d)> inside;
  /// How far the four are from a tie.
  std::function<std::optional<double>(Index a, Index b, Index c, Index d)> ulps = [](auto...) {
    return std::nullopt;
  };
};

/// The diagram must be a subdivision with at least two cells.
void check_lifting(const Diagram& diagram, const PointSet& set, const Lifting& lifting,
                   Findings& findings);

/// The cells that reach infinity, counter-clockwise. The diagram must be a subdivision.
std::vector<Index> cells_round_infinity(const Diagram& diagram);

Judgement judge_power(const Circles& circles, const Diagram& diagram);
Judgement judge_mahalanobis(std::span<const Point> points, Covariance covariance,
                            const Diagram& diagram);

/// Under the metric whose circles are squares with a side in this direction. O(n^2) at worst.
Judgement judge_squares(std::span<const Point> points, Point direction, const Diagram& diagram);

/// `unsupported`, with the invariant "undecided", where four segments touch one empty circle.
Judgement judge_segments(std::span<const Point> ends, const Diagram& diagram);

/// In rationals, by trying every site. The metric must be exact, and defined on these points.
std::vector<Index> true_nearest(const Metric& metric, std::span<const Point> sites,
                                std::span<const Point> queries);

/// The first part of judge_segments: whether there is one cell for each segment.
Judgement judge_segment_cells(std::span<const Point> ends, const Diagram& diagram);

}  // namespace cocirc::detail
