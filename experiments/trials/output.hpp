#pragma once

#include <cocirc/experiments/problems/answer_text.hpp>
#include <cocirc/experiments/trials/attempt.hpp>

namespace cocirc::detail {

struct JudgedOutput {
  Attempt attempt;
  /// If the answer is a gross failure as read, and correct like this. The message then says so.
  std::optional<Reading> mended_by = {};
};

/// Judges what an outside program printed, coordinates too. It may be pasted from a console. Throws
/// InputError if it is malformed.
JudgedOutput judge_output(const Problem& problem, AnswerText output, const Input& input);

/// As in "its numbers count from 1".
std::string reading_text(const Reading& reading);

}  // namespace cocirc::detail
