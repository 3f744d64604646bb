#pragma once

#include <span>

#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// The polygons must be valid.
Judgement triangulation(const Polygons& polygons, std::span<const Triangle> triangles);

}  // namespace cocirc::detail::judges
