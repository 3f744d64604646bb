#pragma once

#include <memory>
#include <string>

#include <cocirc/experiments/trials/case_file.hpp>
#include <cocirc/experiments/trials/subject.hpp>

namespace cocirc::detail {

/// What is on trial: a method under a kernel, or an outside program.
class Contestant {
 public:
  /// Throws InputError for an unknown kernel.
  Contestant(Algorithm algorithm, std::string kernel);
  Contestant(const Problem& problem, const SubjectSpec& spec);

  [[nodiscard]] const Problem& problem() const { return *algorithm_.problem; }
  /// For an outside program, the problem's default method.
  [[nodiscard]] const Method& method() const { return *algorithm_.method; }
  [[nodiscard]] bool is_subject() const { return subject_ != nullptr; }
  /// Empty for an outside program.
  [[nodiscard]] const std::string& kernel() const { return kernel_; }
  [[nodiscard]] std::string description() const;

  [[nodiscard]] bool accepts(const Input& input) const {
    return problem().accepts(input, method().domain);
  }

  /// The input must meet the problem's preconditions.
  [[nodiscard]] Attempt attempt(const Input& input, BeforeJudging before_judging = [] {}) const;

  /// The judgement, if it shows the bug. Coordinates are asked for only if the verdict agrees.
  [[nodiscard]] std::optional<Judgement> showing(const Bug& bug, const Input& input) const;

  [[nodiscard]] Case case_of(Input input, Grade grade, std::string origin = {}) const;

 private:
  Algorithm algorithm_;
  std::string kernel_;
  std::string command_;
  std::unique_ptr<Subject> subject_;
};

}  // namespace cocirc::detail
