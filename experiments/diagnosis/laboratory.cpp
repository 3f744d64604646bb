#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <cocirc/experiments/diagnosis/laboratory.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/trials/output.hpp>
#include <cocirc/experiments/trials/probes.hpp>

namespace cocirc::detail {
namespace {

/// A hash of the exact combinatorial answer.
Measures exact_answer_to(const Contestant& subject, const Input& input) {
  Measures hash;
  probe_answer(subject, input,
               run_unjudged(subject.problem().default_for(input.options), input, FilteredKernel()),
               hash);
  return hash;
}

}  // namespace

std::optional<Attempt> Laboratory::attempt(const Input& input) {
  const Problem& problem = subject_.problem();
  if (!is_all_finite(input) || !contract_.broken_by(input, problem.schema_of(input)).empty() ||
      !problem.accepts(input, std::max(domain_, contract_.domain_in(problem))))
    return std::nullopt;
  is_out_of_time_ = deadline_.has_passed();
  if (is_out_of_time_) return std::nullopt;
  progress_.show([&] { return fmt::format("Experimenting: {} runs", runs_); });
  ++runs_;
  Attempt found = subject_.attempt(input);
  if (found.judgement.verdict == Verdict::unsupported) return std::nullopt;
  return found;
}

std::optional<bool> Laboratory::is_mended_on(const std::optional<Input>& changed) {
  if (!changed || !is_all_finite(*changed)) return std::nullopt;
  const Input input = contract_.rounded(*changed, schema_);
  if (input.items == input_.items && input.queries == input_.queries) return std::nullopt;
  const std::optional<Attempt> found = attempt(input);
  if (!found) return std::nullopt;
  return inquiry_.judgement.harm == Harm::gross ? found->judgement.harm != Harm::gross
                                                : found->judgement.harm == Harm::none;
}

Experiment Laboratory::run(std::string change, int tries,
                           const std::function<std::optional<Input>()>& make) {
  Experiment experiment{std::move(change)};
  for (int i = 0; i < tries; ++i) {
    const std::optional<bool> is_mended = is_mended_on(make());
    if (is_mended) ++experiment.tries;
    if (is_mended == true) ++experiment.mended;
  }
  if (experiment.tries > 0) inquiry_.experiments.push_back(experiment);
  return experiment;
}

std::optional<Input> Laboratory::scaled_by(double power) const {
  const double half = std::floor(power / 2);
  std::optional<Input> input = input_;
  for (const double part : {half, power - half}) {
    if (!input || !is_all_finite(*input) || !subject_.problem().accepts(*input))
      return std::nullopt;
    input = moved(subject_.problem(), *input, Motion::scaling(std::exp2(part)));
  }
  return input;
}

std::optional<double> Laboratory::scale_that_mends(int direction) {
  const double extent = extent_of(input_);
  if (extent == 0) return std::nullopt;
  // Far enough to pass any tolerance, or to come back from an extreme, and not so far as to reach
  // one.
  const int to_unit = -direction * std::ilogb(direction > 0 ? extent : largest_coordinate(input_));
  std::vector<int> steps{4, 12};
  if (direction > 0) steps.push_back(28);
  if (to_unit > steps.back()) steps.push_back(to_unit);
  if (direction > 0 && to_unit > 0) steps.push_back(to_unit + 28);
  const auto mends = [&](double step) {
    return is_mended_on(scaled_by(direction * step)).value_or(false);
  };
  double failing = 0;
  for (const int step : steps) {
    // Rounding to whole numbers would make another input of it.
    if (contract_.wants_integers() && direction < 0 && step > std::ilogb(extent) - 4) break;
    const bool is_mended = run(fmt::format("scaled by 2^{}", direction * step), 1, [&] {
                             return scaled_by(direction * step);
                           }).mends();
    if (!is_mended || !is_mended_on(scaled_by(direction * (step + 2))).value_or(true)) {
      failing = step;
      continue;
    }
    double passing = step;
    while (passing - failing > 0.5) {
      const double middle =
          passing - failing > 1 ? std::floor((failing + passing) / 2) : (failing + passing) / 2;
      (mends(middle) ? passing : failing) = middle;
    }
    return direction * (failing + passing) / 2;
  }
  return std::nullopt;
}

bool Laboratory::reads_floats() {
  constexpr int wanted = 4;
  const Problem& problem = subject_.problem();
  const Contract floats("float32");
  int same = 0;
  int right = 0;
  for (const Family& family : family_catalogue()) {
    if (!problem.takes(family.schema, contract_.domain_in(problem)) || same == wanted) continue;
    const auto probe = [&](const char* ulps) {
      return generated_input(problem,
                             Generator(std::string(family.name) + ":rotate=31,ulps=" + ulps),
                             std::max<std::size_t>(12, contract_.least_rows()), 1, {});
    };
    const Input fine = probe("65536");
    const Input single = floats.rounded(fine, problem.schema_of(fine));
    if (!problem.accepts(fine) || !problem.accepts(single) ||
        exact_answer_to(subject_, fine) == exact_answer_to(subject_, single))
      continue;
    const std::optional<Attempt> first = attempt(fine);
    const std::optional<Attempt> second = first ? attempt(single) : std::nullopt;
    if (!first || !second) continue;
    if (first->output != second->output &&
        answer_to_keep(*first, fine) != answer_to_keep(*second, fine))
      return false;
    ++same;
    const std::optional<Attempt> coarse = attempt(probe("1099511627776"));
    if (coarse && !is_failure(coarse->judgement.verdict)) ++right;
  }
  return same >= 2 && 2 * right >= same;
}

}  // namespace cocirc::detail
