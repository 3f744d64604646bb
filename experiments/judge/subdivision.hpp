#pragma once

#include <cstdint>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

namespace cocirc::detail {

/// `curved` is the plane with cells that need not be convex.
enum class Surface : std::uint8_t { plane, box, curved };

/// Whether the half-edges subdivide the surface into one cell for each site. It looks at no
/// coordinate and trusts no index. Returns `correct` or `broken`.
Judgement check_subdivision(const Diagram& diagram, const PointSet& set, Surface surface);

}  // namespace cocirc::detail
