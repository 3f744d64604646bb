#pragma once

#include <cocirc/algorithms/voronoi/fortune.hpp>
#include <cocirc/algorithms/voronoi/incremental.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// Fortune's sweep under these rules.
Solve sweep_solver(SweepRules rules);

Solve insertion_solver(TieRule rule);

/// The problem as far as the suite `quick` needs it: two methods that cannot be traced, and no
/// reader of answers.
Problem lean_voronoi_problem();

}  // namespace cocirc::detail
