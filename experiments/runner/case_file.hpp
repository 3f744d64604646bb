#pragma once

#include <string>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// A failure that stands alone.
struct Case {
  std::string algorithm;
  std::string kernel;
  Verdict verdict = Verdict::correct;
  Input input;
  /// For the reader: where the case came from.
  std::string origin = {};
};

std::string case_json(const Case& failure);

}  // namespace cocirc::detail
