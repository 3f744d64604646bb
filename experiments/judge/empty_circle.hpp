#pragma once

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// `diagram` is the points' Voronoi diagram, which it certifies first.
Judgement empty_circle(Points points, Numbers rows, const Diagram& diagram);

}  // namespace cocirc::detail::judges
