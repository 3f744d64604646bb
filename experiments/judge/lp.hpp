#pragma once

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// Any diagram is safe to pass.
Judgement lp(Points points, int p, const Diagram& diagram);

void measure_lp_vertex(Accuracy& accuracy, Points at, int p, Numbers sites, Point given);

}  // namespace cocirc::detail::judges
