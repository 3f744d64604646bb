#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <cocirc/experiments/diagnosis/explain.hpp>
#include <cocirc/experiments/trials/attempt.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>

namespace cocirc::detail {
namespace {

/// Gives a kernel's signs until it has told so many wrong ones, and exact signs after that.
class Corrector final : public Evaluator {
 public:
  Corrector(const std::string& kernel, std::uint64_t allowed)
      : kernel_(kernel), allowed_(allowed) {}

  Sign sign(const Call& call) override {
    ++calls;
    const Sign exact = call.true_sign();
    if (wrong_signs == allowed_) return exact;
    const Sign told = kernel_.evaluator().sign(call);
    if (told == exact) return told;
    ++wrong_signs;
    if (wrong_signs == 1 || wrong_signs == allowed_)
      kept = WrongSign{calls, wrong_signs,          StoredCall(call),
                       told,  computed_value(call), std::string(step_),
                       site_};
    return told;
  }

  double value(const Call& call) override { return kernel_.evaluator().value(call); }

  void note(std::string_view step, std::optional<Point> site) override {
    if (step.data() != step_.data()) wrong_before_step.try_emplace(step.data(), wrong_signs);
    step_ = step;
    site_ = site;
  }

  std::uint64_t calls = 0;
  std::uint64_t wrong_signs = 0;
  /// For each kind of step, the count of wrong signs when it first began.
  std::map<const char*, std::uint64_t> wrong_before_step;
  /// The last wrong sign allowed, if that was reached; else the first.
  std::optional<WrongSign> kept;

 private:
  /// A kernel that flips exact signs has no value of its own.
  double computed_value(const Call& call) {
    return dynamic_cast<FilteredEvaluator*>(&kernel_.evaluator()) != nullptr ? NAN : value(call);
  }

  NamedKernel kernel_;
  std::uint64_t allowed_;
  std::string_view step_;
  std::optional<Point> site_;
};

}  // namespace

Explanation explain(const Method& method, const Input& input, const std::string& kernel) {
  Explanation result;
  Corrector watcher(kernel, UINT64_MAX);
  Attempt attempt = run_and_judge(method, input, AnyKernel(watcher));
  add_accuracy(attempt, input, NamedKernel(kernel));
  result.judgement = attempt.judgement;
  result.calls = watcher.calls;
  result.wrong_signs = watcher.wrong_signs;
  result.first = watcher.kept;
  if (!is_failure(result.judgement.verdict)) return result;

  const auto fails_with = [&](std::uint64_t allowed) {
    Corrector corrector(kernel, allowed);
    const Verdict verdict = run_and_judge(method, input, AnyKernel(corrector)).judgement.verdict;
    if (!is_failure(verdict)) return false;
    result.decisive = corrector.kept;
    result.after_decisive = verdict;
    return true;
  };
  result.cause = fails_with(0) ? Cause::method : Cause::kernel;
  if (result.cause == Cause::method) return result;

  // `harmless` wrong signs pass, and `fatal` ones fail. Among very many, whole phases are tried
  // first, as one phase's wrong signs often do no harm at all.
  constexpr std::uint64_t many = 1024;
  std::uint64_t base = 0;
  std::set<std::uint64_t> phases;
  for (const auto& step : watcher.wrong_before_step) phases.insert(step.second);
  for (auto phase = phases.upper_bound(many);
       phase != phases.end() && *phase < result.wrong_signs && !fails_with(*phase); ++phase)
    base = *phase;

  // Doubling, then halving, finds an early boundary.
  std::uint64_t harmless = base;
  std::uint64_t fatal = base + 1;
  while (!fails_with(fatal) && fatal < result.wrong_signs) {
    harmless = fatal;
    fatal = std::min(2 * fatal - base, result.wrong_signs);
  }
  while (fatal - harmless > 1) {
    const std::uint64_t middle = (harmless + fatal) / 2;
    (fails_with(middle) ? fatal : harmless) = middle;
  }
  return result;
}

std::size_t row_holding(const Rows& rows, Point point) {
  return static_cast<std::size_t>(std::ranges::find(rows.points, point) - rows.points.begin()) /
         rows.points_in_row();
}

std::string place_in_input(const Input& input, Point point) {
  if (const std::size_t row = row_holding(input.items, point); row < input.items.size())
    return "row " + std::to_string(row);
  const std::size_t query = row_holding(input.queries, point);
  return query < input.queries.size() ? "query " + std::to_string(query) : "";
}

}  // namespace cocirc::detail
