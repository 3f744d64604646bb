#pragma once

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// The metric must be defined on these points. Under any but the Euclidean, it tries every site.
Judgement nearest(const Metric& metric, Points sites, Points queries, Numbers answers);

}  // namespace cocirc::detail::judges
