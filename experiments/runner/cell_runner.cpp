#include <fmt/core.h>

#include <cocirc/experiments/runner/cell_runner.hpp>
#include <cocirc/experiments/runner/worker_pool.hpp>

namespace cocirc::detail {
namespace {

Contestant contestant_of(const Suite& suite, const Cell& cell) {
  const Algorithm algorithm = find_algorithm(cell.algorithm);
  const auto subject = suite.subjects.find(cell.kernel);
  if (subject != suite.subjects.end()) return {*algorithm.problem, subject->second};
  return {algorithm, cell.kernel};
}

Generator generator_for(const Suite& suite, const Cell& cell, const Problem& problem) {
  const Rows* const rows = suite.file_of(cell, problem);
  return rows != nullptr
             ? generator_of(*rows, problem.schema_of({*rows, {}, suite.options}), cell.generator)
             : Generator(cell.generator);
}

}  // namespace

CellRunner::CellRunner(const Suite& suite, const Cell& cell)
    : suite_(suite),
      cell_(cell),
      contestant_(contestant_of(suite, cell)),
      generator_(generator_for(suite, cell, contestant_.problem())),
      contract_(suite.contract_of(cell)) {}

bool CellRunner::must_be_correct() const {
  return !contestant_.is_subject() && contestant_.method().sound &&
         NamedKernel(cell_.kernel).is_exact();
}

Input CellRunner::input_of(std::uint64_t trial) const {
  const Problem& problem = contestant_.problem();
  const std::uint64_t seed = suite_.seed_of(cell_, trial);
  Input input = generated_input(problem, generator_, std::max(cell_.n, contract_.least_rows()),
                                seed, suite_.options);
  input.tolerance = suite_.tolerance;
  input.accuracy = contract_.accuracy();
  Random random(seed);
  const Schema schema = problem.schema_of(input);
  return contract_.fitted(std::move(input), schema, random);
}

bool CellRunner::is_fit(const Input& input) const {
  return contract_.broken_by(input, contestant_.problem().schema_of(input)).empty() &&
         contestant_.accepts(input);
}

Trial CellRunner::run(std::uint64_t trial) const {
  const Input input = input_of(trial);
  if (!is_fit(input)) return {trial, {Verdict::unsupported}, 0, "precondition"};
  const Attempt attempt = contestant_.attempt(input, stop_task_clock);
  const Judgement& judgement = attempt.judgement;
  Trial result{trial,
               Grade::of(judgement),
               attempt.seconds,
               judgement.invariant,
               judgement.caught_by_euler,
               judgement.ulps,
               judgement.error_ulps};
  result.timed_itself = attempt.timed_itself;
  result.on_moved_sites = judgement.on_moved_sites;
  for (const auto& kind : judgement.faults) result.faults += kind.second;
  for (const Probe probe : suite_.probes) probe(contestant_, input, attempt, result.measures);
  return result;
}

std::optional<double> CellRunner::time(std::uint64_t trial) const {
  const Input input = input_of(trial);
  if (!is_fit(input)) return std::nullopt;
  if (contestant_.is_subject()) {
    const Attempt attempt = contestant_.attempt(input, stop_task_clock);
    return attempt.answer && attempt.timed_itself ? std::optional(attempt.seconds) : std::nullopt;
  }
  const Attempt attempt =
      run_unjudged(contestant_.method(), input, fastest(NamedKernel(cell_.kernel)));
  return attempt.answer ? std::optional(attempt.seconds) : std::nullopt;
}

Case CellRunner::case_of(std::uint64_t trial, Grade grade) const {
  Case failure =
      contestant_.case_of(input_of(trial), grade,
                          fmt::format("cocirc generate {} -n {} --seed {}", cell_.generator,
                                      cell_.n, suite_.seed_of(cell_, trial)));
  failure.contract = contract_.terms();
  if (!failure.contract.empty()) failure.origin += " --contract " + failure.contract;
  if (suite_.file_of(cell_, contestant_.problem()) != nullptr)
    failure.origin = fmt::format("the file {}, in trial {} of the suite {}", cell_.generator, trial,
                                 suite_.name);
  return failure;
}

}  // namespace cocirc::detail
