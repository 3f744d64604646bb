#pragma once

#include <memory>
#include <string>

#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/experiments/problem.hpp>
#include <cocirc/generators/generator.hpp>

namespace cocirc::detail {

/// One run of a method on one input.
struct Attempt {
  /// Null if the method did not finish.
  std::unique_ptr<Answer> answer;
  Judgement judgement;
  /// From the input in memory to the finished structure.
  double seconds = 0;
  Accuracy accuracy = {};
  /// What an outside program printed.
  std::string output = {};
  /// The end of what it wrote to standard error.
  std::string errors = {};
  /// Whether it gave the seconds itself, and so they leave out start-up and text.
  bool timed_itself = false;
};

/// The columns of a table of failures.
enum class Outcome : std::uint8_t {
  exact,
  /// Well-formed, and a tie or within the tolerance.
  harmless,
  /// Well-formed, and beyond the tolerance.
  far,
  /// No answer, or one that is not well-formed.
  topology
};

struct Grade {
  Verdict verdict = Verdict::correct;
  /// Nothing if it was stored before harm was graded, and its record does not tell.
  std::optional<Harm> harm = Harm::none;

  /// Nothing without an answer, or if it was stored before that was recorded.
  std::optional<bool> well_formed = {};

  static Grade of(const Judgement& judgement) {
    return {judgement.verdict, judgement.harm, judgement.well_formed};
  }

  /// An older record keeps its harm, and its verdict stands for its form.
  [[nodiscard]] std::optional<Outcome> outcome() const {
    if (!harm) return std::nullopt;
    if (harm != Harm::gross) return harm == Harm::none ? Outcome::exact : Outcome::harmless;
    return well_formed.value_or(verdict < Verdict::broken) ? Outcome::far : Outcome::topology;
  }

  /// A correct answer may still have coordinates out of place.
  [[nodiscard]] bool is_faulty() const { return is_failure(verdict) || harm == Harm::gross; }

  friend bool operator==(const Grade&, const Grade&) = default;
};

/// What makes two failures the same one.
struct Bug {
  explicit Bug(const Judgement& judgement);

  /// The same verdict and kind, and no less harm. What was not well-formed is still not.
  [[nodiscard]] bool is_shown_by(const Judgement& judgement) const;

  Grade grade;
  /// The invariant; and without an answer, the message with its numbers masked.
  std::string kind;
};

/// The input of a trial. Of the options it keeps those that the problem has.
Input generated_input(const Problem& problem, const Generator& generator, std::size_t n,
                      std::uint64_t seed, std::map<std::string, std::string> options);

/// The answer's JSON, coordinates computed by the named kernel.
std::string answer_text(const Answer& answer, const Input& input,
                        const std::string& kernel = "filtered");

/// The judgement tells only whether the method finished.
Attempt run_unjudged(const Method& method, const Input& input, const KernelVariant& kernel);

/// Called when the contestant's work is over.
using BeforeJudging = void (*)();

/// Leaves the coordinates out.
Attempt run_and_judge(
    const Method& method, const Input& input, const KernelVariant& kernel,
    BeforeJudging before_judging = [] {});

/// Completes that with the coordinates that the kernel computes.
void add_accuracy(Attempt& attempt, const Input& input, const NamedKernel& kernel);

/// A judgement without an answer.
Attempt unanswered(Judgement judgement);

/// For a case: our JSON, unless that would lose the answer's coordinates.
std::string answer_to_keep(const Attempt& attempt, const Input& input);

}  // namespace cocirc::detail
