#include <cctype>
#include <chrono>
#include <cstdlib>
#include <numeric>
#include <stdexcept>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/trials/attempt.hpp>

namespace cocirc::detail {

Bug::Bug(const Judgement& judgement) : grade(Grade::of(judgement)), kind(judgement.invariant) {
  if (judgement.verdict <= Verdict::broken && kind != "malformed-answer") return;
  kind += ": ";
  const std::string& message = judgement.message;
  bool is_code = false;
  for (std::size_t i = 0; i < message.size();) {
    const auto letter = static_cast<unsigned char>(message[i]);
    // A code such as QH6154 is no number, but the 7 of p7 is one.
    is_code = std::isupper(letter) != 0 || (is_code && std::isdigit(letter) != 0);
    if (is_code || std::isdigit(letter) == 0) {
      if (letter != ' ' || kind.back() != ' ') kind += message[i];
      ++i;
      continue;
    }
    char* end = nullptr;
    static_cast<void>(std::strtod(&message[i], &end));
    i = static_cast<std::size_t>(end - message.data());
    if (kind.back() == '-') kind.pop_back();
    kind += '#';
  }
}

bool Bug::is_shown_by(const Judgement& judgement) const {
  return judgement.verdict == grade.verdict && judgement.harm >= grade.harm &&
         Grade::of(judgement).outcome() >= grade.outcome() && Bug(judgement).kind == kind;
}

Input generated_input(const Problem& problem, const Generator& generator, std::size_t n,
                      std::uint64_t seed, std::map<std::string, std::string> options) {
  Input input{generator.generate(n, seed), {}, problem.own_options(std::move(options))};
  const Schema& schema = problem.schema();
  if (ring_rows.serves(schema.with({}, 0))) input.items = as_rings(input.items);
  if (schema.group > 1) {
    std::vector<std::size_t> groups(input.items.size() / schema.group);
    std::iota(groups.begin(), groups.end(), std::size_t{0});
    input.items = schema.subset(input.items, groups);
  }
  if (problem.takes_queries) input.queries = generator.queries(input.items, seed);
  return input;
}

std::string answer_text(const Answer& answer, const Input& input, const std::string& kernel) {
  const NamedKernel named(kernel);
  return written_text(
      [&](std::ostream& out) { answer.write_json(out, input, AnyKernel(named.evaluator())); });
}

Attempt run_unjudged(const Method& method, const Input& input, const KernelVariant& kernel) {
  if (method.domain != widest_domain)
    find_algorithm(method.name).problem->require_valid(input, method.domain);
  Attempt attempt;
  const auto start = std::chrono::steady_clock::now();
  try {
    attempt.answer = method.solve(input, kernel);
  } catch (const Aborted& failure) {
    attempt.judgement = {Verdict::aborted, "impossible-state", failure.what()};
  } catch (const Looped& failure) {
    attempt.judgement = {Verdict::looped, "step-budget", failure.what()};
  } catch (const std::logic_error& failure) {
    attempt.judgement = {Verdict::crashed, "exception", failure.what()};
  }
  attempt.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return attempt;
}

Attempt run_and_judge(const Method& method, const Input& input, const KernelVariant& kernel,
                      BeforeJudging before_judging) {
  Attempt attempt = run_unjudged(method, input, kernel);
  before_judging();
  if (attempt.answer) attempt.judgement = attempt.answer->judge(input);
  grade(attempt.judgement, tolerance_of(input));
  return attempt;
}

void add_accuracy(Attempt& attempt, const Input& input, const NamedKernel& kernel) {
  if (!attempt.answer) return;
  attempt.accuracy = attempt.answer->accuracy(input, AnyKernel(kernel.evaluator()));
  attempt.accuracy.apply_to(attempt.judgement, tolerance_of(input));
}

Attempt unanswered(Judgement judgement) {
  grade(judgement);
  return {nullptr, std::move(judgement)};
}

std::string answer_to_keep(const Attempt& attempt, const Input& input) {
  if (!attempt.answer) return {};
  return attempt.accuracy.empty() ? answer_text(*attempt.answer, input) : attempt.output;
}

}  // namespace cocirc::detail
