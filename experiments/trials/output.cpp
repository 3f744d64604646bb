#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/trials/output.hpp>
#include <cocirc/generators/readers/code.hpp>
#include <cocirc/generators/readers/geometry.hpp>

namespace cocirc::detail {
namespace {

Attempt judge_as_read(const Problem& problem, const AnswerText& output, const Input& input) {
  Attempt attempt{problem.read_answer(output, input), {}};
  attempt.judgement = attempt.answer->judge(input);
  grade(attempt.judgement, tolerance_of(input));
  attempt.accuracy = std::move(attempt.answer->as_given);
  attempt.accuracy.apply_to(attempt.judgement, tolerance_of(input));
  return attempt;
}

std::optional<Reading> reading_that_mends(const Problem& problem, AnswerText& output,
                                          const Input& input) {
  for (const Reading& other : output.other_readings()) {
    output.reading = other;
    try {
      if (judge_as_read(problem, output, input).judgement.harm != Harm::gross) return other;
    } catch (const InputError&) {
      continue;
    }
  }
  return std::nullopt;
}

JudgedOutput judge_each_way(const Problem& problem, AnswerText& output, const Input& input) {
  const auto hint = [](const Reading& other) {
    return "the answer holds only if " + reading_text(other) + "; as it stands, ";
  };
  JudgedOutput judged;
  try {
    judged.attempt = judge_as_read(problem, output, input);
  } catch (const PlacedError& error) {
    judged.mended_by = reading_that_mends(problem, output, input);
    if (!judged.mended_by) throw;
    judged.attempt = unanswered({Verdict::broken, "malformed-answer", error.what()});
  }
  Judgement& judgement = judged.attempt.judgement;
  if (!judged.mended_by && is_failure(judgement.verdict) && judgement.harm == Harm::gross)
    judged.mended_by = reading_that_mends(problem, output, input);
  if (judged.mended_by) judgement.message.insert(0, hint(*judged.mended_by));
  return judged;
}

}  // namespace

JudgedOutput judge_output(const Problem& problem, AnswerText output, const Input& input) {
  const Reading reading = output.reading;
  try {
    return judge_each_way(problem, output, input);
  } catch (const PlacedError& error) {
    const bool is_valid_json =
        starts_like_json(output.text()) &&
        std::string_view(error.what()).find("not valid JSON") == std::string_view::npos;
    if (is_valid_json || starts_like_wkt(output.text()) || !looks_like_code(output.text())) throw;
    try {
      AnswerText json(code_as_json(output));
      json.reading = reading;
      return judge_each_way(problem, json, input);
    } catch (const PlacedError& second) {
      throw farther_error(output, error, second);
    }
  }
}

std::string reading_text(const Reading& reading) {
  const std::string from_one = "it counts from 1, where rows count from 0";
  const std::string header = "its first line is a count or a header";
  return reading.has_header ? (reading.counts_from_one ? header + " and " + from_one : header)
                            : from_one;
}

}  // namespace cocirc::detail
