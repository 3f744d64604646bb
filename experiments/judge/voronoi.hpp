#pragma once

#include <functional>
#include <span>

#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc {

/// Decides exactly, in O(n log n), whether this is the Voronoi diagram of the points.
/// Any content of `diagram` is safe to pass.
Judgement judge_voronoi(std::span<const Point> points, const Diagram& diagram);

/// The same for a diagram in a box. Throws InputError unless every point is strictly inside it.
Judgement judge_voronoi(std::span<const Point> points, const ClippedDiagram& clipped);

namespace detail {

/// For the judges that need the diagram, and believe the one offered only once it is certified.
/// Throws std::logic_error if it is not correct.
void certify(std::span<const Point> points, const Diagram& offered);

/// Makes the diagram of the points in a box that holds them. The judge certifies it.
using DiagramMaker = std::function<ClippedDiagram(Points, const Box&)>;

}  // namespace detail

}  // namespace cocirc
