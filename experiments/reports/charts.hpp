#pragma once

#include <vector>

#include <cocirc/experiments/reports/results.hpp>

namespace cocirc::detail {

/// Failure rates against perturbation, precision, tolerance and n, wherever the suite varies one;
/// then accuracy against speed.
std::vector<Chart> charts_of(const Results& results);

}  // namespace cocirc::detail
