#include <cocirc/experiments/runner/attempt.hpp>
#include <cocirc/experiments/runner/cell_runner.hpp>

namespace cocirc::detail {

CellRunner::CellRunner(const Suite& suite, const Cell& cell)
    : suite_(suite),
      cell_(cell),
      algorithm_(find_algorithm(cell.algorithm)),
      generator_(cell.generator) {}

bool CellRunner::must_be_correct() const {
  return algorithm_.method->sound && NamedKernel(cell_.kernel).is_exact();
}

Input CellRunner::input_of(std::uint64_t trial) const {
  return {generator_.generate(cell_.n, suite_.seed_of(cell_, trial)), suite_.options};
}

Trial CellRunner::run(std::uint64_t trial) const {
  const Input input = input_of(trial);
  const NamedKernel kernel(cell_.kernel);
  const Attempt attempt = run_and_judge(*algorithm_.method, input, kernel.fastest());
  const Judgement& judgement = attempt.judgement;
  Trial result{trial,
               judgement.verdict,
               attempt.seconds,
               judgement.invariant,
               judgement.caught_by_euler,
               judgement.ulps};
  if (attempt.answer) {
    for (const auto& [name, count] : attempt.answer->counts(input)) {
      result.measures.emplace_back(name, static_cast<double>(count));
    }
  }
  return result;
}

}  // namespace cocirc::detail
