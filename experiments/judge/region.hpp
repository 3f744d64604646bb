#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/intersection/region.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// The edges of a convex polygon, each named by the row at which it starts counter-clockwise.
std::vector<HalfPlane> half_planes_round(Points polygon, Index first_row);

/// Those that exist.
std::vector<HalfPlane> planes_named(Numbers rows, std::span<const HalfPlane> planes);

/// A row that is not among the planes is a bad index.
Judgement region(std::vector<HalfPlane> planes, const Region& region);

}  // namespace cocirc::detail::judges
