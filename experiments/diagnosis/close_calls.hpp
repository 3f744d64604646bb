#pragma once

#include <string>
#include <vector>

#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// A test that a program may well make near the witness, and that is all but zero.
struct CloseCall {
  /// "orientation", "incircle", "distance", "compare-x" or "compare-y".
  std::string name;
  /// As "row 3".
  std::vector<std::string> places;
  /// Of the exact value, and what plain doubles and floats make of it.
  Real value;
  double in_doubles;
  float in_floats;
  /// It grows with the scale to this power.
  int degree;
  /// How far a point must move to make it zero.
  Size size;
  Real move;

  [[nodiscard]] bool fools_doubles() const {
    return sign_of(in_doubles) != sign_of(value) || std::isnan(in_doubles);
  }
  [[nodiscard]] bool fools_floats() const {
    return sign_of(in_floats) != sign_of(value) || std::isnan(in_floats);
  }
};

/// The nearest to zero first. Without a witness, they are taken from the whole of a small input.
std::vector<CloseCall> close_calls(const Problem& problem, const Input& input,
                                   const Judgement& judgement);

}  // namespace cocirc::detail
