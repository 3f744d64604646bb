#pragma once

#include <string>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// A failure that stands alone.
struct Case {
  std::string algorithm;
  /// One of these two is empty. The subject's command is a record, and is never run.
  std::string kernel;
  std::string subject;
  Verdict verdict = Verdict::correct;
  Input input;
  /// For the reader: where the case came from.
  std::string origin = {};
  /// What the subject answered, as JSON, so that it can be drawn without running anything.
  std::string answer = {};
};

std::string case_json(const Case& failure);

/// Throws InputError if the file is damaged, of a newer format, or breaks its problem's
/// preconditions.
Case read_case(const std::string& path);

/// The case as a test to paste into a GoogleTest file. It fails until the cause is mended.
std::string case_as_test(const Case& failure);

std::string case_as_wkt(const Case& failure);

}  // namespace cocirc::detail
