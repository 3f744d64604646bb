#include <chrono>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/experiments/runner/attempt.hpp>

namespace cocirc::detail {

Attempt run_unjudged(const Method& method, const Input& input, const KernelVariant& kernel) {
  Attempt attempt;
  const auto start = std::chrono::steady_clock::now();
  try {
    attempt.answer = method.solve(input, kernel);
  } catch (const Aborted& failure) {
    attempt.judgement = {Verdict::aborted, "impossible-state", failure.what()};
  } catch (const Looped& failure) {
    attempt.judgement = {Verdict::looped, "step-budget", failure.what()};
  }
  attempt.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return attempt;
}

Attempt run_and_judge(const Method& method, const Input& input, const KernelVariant& kernel) {
  Attempt attempt = run_unjudged(method, input, kernel);
  if (attempt.answer) attempt.judgement = attempt.answer->judge(input);
  return attempt;
}

}  // namespace cocirc::detail
