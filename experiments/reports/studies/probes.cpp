#include <sstream>

#include <cocirc/experiments/reports/study.hpp>
#include <cocirc/experiments/runner/contestant.hpp>
#include <cocirc/kernels/lockstep.hpp>

namespace cocirc::detail {
namespace {

/// Leaves every coordinate zero, so that only the combinatorial answer is printed.
class NoCoordinates final : public Evaluator {
 public:
  Sign sign(const Call& call) override { return call.true_sign(); }
  double value(const Call& /*call*/) override { return 0; }
};

}  // namespace

void probe_counts(const Contestant& /*contestant*/, const Input& input, const Attempt& attempt,
                  Trial& trial) {
  if (!attempt.answer) return;
  for (const auto& [name, count] : attempt.answer->counts(input))
    trial.measures.emplace_back(name, static_cast<double>(count));
}

void probe_answer(const Contestant& /*contestant*/, const Input& input, const Attempt& attempt,
                  Trial& trial) {
  if (!attempt.answer) return;
  NoCoordinates blank;
  Input plain = input;
  plain.options.erase("box");  // which would ask a broken diagram for its cells
  std::ostringstream text;
  attempt.answer->write_json(text, plain, AnyKernel(blank));
  std::uint64_t hash = 0;
  for (const char letter : text.str()) hash = combine(hash, static_cast<unsigned char>(letter));
  trial.measures.emplace_back("answer", static_cast<double>((hash >> 12U) + 1));
}

void probe_signs(const Contestant& contestant, const Input& input, const Attempt& /*attempt*/,
                 Trial& trial) {
  if (contestant.is_subject()) return;
  const NamedKernel kernel(contestant.kernel());
  Lockstep lockstep(kernel.evaluator());
  run_unjudged(contestant.method(), input, AnyKernel(lockstep));
  for (const auto& entry : lockstep.counts()) {
    const auto add = [&](const std::string& what, std::uint64_t count) {
      if (count > 0)
        trial.measures.emplace_back(std::string(entry.first) + "." + what,
                                    static_cast<double>(count));
    };
    const SignCounts& counts = entry.second;
    add("calls", counts.calls);
    add("true-zeros", counts.true_zeros);
    add("false-zeros", counts.false_zeros);
    add("missed-zeros", counts.missed_zeros);
    add("opposite", counts.opposite);
    for (const auto& [stage, count] : counts.by_stage) add("by-" + std::string(stage), count);
  }
}

}  // namespace cocirc::detail
