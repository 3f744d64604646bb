#pragma once

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail {

/// Sets the harm for this tolerance. A judge gives it for the usual one.
void grade(Judgement& judgement, double tolerance);

/// What the reader of an answer puts for a number that no Index can hold.
inline constexpr Index out_of_range = 4'000'000'000U;

}  // namespace cocirc::detail
