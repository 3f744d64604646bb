#pragma once

// The certificate is checked in the dual, where a vertex is the polygon of its sites. If those
// polygons are all convex and counter-clockwise, and together have the hull as their boundary,
// they tile the hull once. If moreover each edge passes the incircle test against its two
// neighbours, the tiling lifts to a convex surface, so every circle is empty of all sites.

#include <functional>
#include <optional>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>

namespace cocirc::detail {

/// What makes a diagram with straight edges the shadow of a convex surface.
struct Lifting {
  /// Positive if d is nearer than the counter-clockwise a, b, c where those three tie.
  std::function<Sign(Index a, Index b, Index c, Index d)> inside;
  /// How far the four are from a tie.
  std::function<Size(Index a, Index b, Index c, Index d)> size;
};

/// The diagram must be a subdivision with at least two cells.
void check_lifting(const Diagram& diagram, const PointSet& set, const Lifting& lifting,
                   Findings& findings);

/// The cells that reach infinity, counter-clockwise. The diagram must be a subdivision.
std::vector<Index> cells_round_infinity(const Diagram& diagram);

}  // namespace cocirc::detail
