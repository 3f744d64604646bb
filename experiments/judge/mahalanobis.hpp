#pragma once

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// Any diagram is safe to pass.
Judgement mahalanobis(Points points, Covariance covariance, const Diagram& diagram);

}  // namespace cocirc::detail::judges
