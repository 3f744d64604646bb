#pragma once

#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

Judgement self_contact(Points polygon, Numbers pair);

/// Each must be valid by itself.
Judgement polygon_overlap(const Polygons& polygons, Numbers pair);

}  // namespace cocirc::detail::judges
