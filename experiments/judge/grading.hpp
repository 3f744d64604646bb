#pragma once

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail {

/// How large a fault of a well-formed answer may be, and still be tiny.
struct Tolerance {
  /// Of the extent of the items involved.
  double share = usual_tolerance;
  /// In the units of the input: what a library declares as its accuracy.
  double distance = 0;

  [[nodiscard]] bool holds(double fault_share, double fault_distance) const {
    return fault_share <= share || (distance > 0 && fault_distance <= distance);
  }
};

/// Sets `harm` and `well_formed` for this tolerance. A judge gives them for the usual one.
void grade(Judgement& judgement, Tolerance tolerance = {});

/// What the reader of an answer puts for a number that no Index can hold.
inline constexpr Index out_of_range = 4'000'000'000U;

}  // namespace cocirc::detail
