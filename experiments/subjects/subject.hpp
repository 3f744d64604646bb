#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include <cocirc/experiments/runner/attempt.hpp>
#include <cocirc/experiments/subjects/child_process.hpp>
#include <cocirc/experiments/subjects/subject_spec.hpp>

namespace cocirc::detail {

/// If an outside program's output is no answer but "unsupported" or "error".
std::optional<Judgement> refusal_in(std::string_view output);

/// An outside program, judged like a method.
class Subject {
 public:
  Subject(const Problem& problem, SubjectSpec spec) : problem_(problem), spec_(std::move(spec)) {}

  /// Throws InputError only if the shell cannot find or start the command.
  Attempt run_and_judge(const Input& input);

 private:
  [[nodiscard]] std::string request_for(const Input& input) const;
  void interpret(ChildProcess::Reply reply, const Input& input, Attempt& attempt) const;

  const Problem& problem_;
  SubjectSpec spec_;
  std::unique_ptr<ChildProcess> process_;
};

}  // namespace cocirc::detail
