#pragma once

#include <memory>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// One run of a method on one input.
struct Attempt {
  /// Null if the method did not finish.
  std::unique_ptr<Answer> answer;
  Judgement judgement;
  /// From the input in memory to the finished structure.
  double seconds = 0;
};

/// The judgement tells only whether the method finished.
Attempt run_unjudged(const Method& method, const Input& input, const KernelVariant& kernel);

Attempt run_and_judge(const Method& method, const Input& input, const KernelVariant& kernel);

}  // namespace cocirc::detail
