#pragma once

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

Judgement all_nearest(Points points, Numbers pairs);

Judgement closest_pair(Points points, Numbers pair);

Judgement spanning_tree(Points points, Numbers edges, const Diagram& diagram);

}  // namespace cocirc::detail::judges
