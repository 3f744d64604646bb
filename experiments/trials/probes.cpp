#include <cmath>
#include <map>

#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/experiments/io/text.hpp>
#include <cocirc/experiments/trials/probes.hpp>
#include <cocirc/kernels/lockstep.hpp>

namespace cocirc::detail {
namespace {

/// Leaves every coordinate zero, so that only the combinatorial answer is printed.
class NoCoordinates final : public Evaluator {
 public:
  Sign sign(const Call& call) override { return call.true_sign(); }
  double value(const Call& /*call*/) override { return 0; }
};

/// Answers as another evaluator does until the contraction starts, and then exactly.
class ExactContraction final : public Evaluator {
 public:
  explicit ExactContraction(Evaluator& before) : before_(before) {}

  Sign sign(const Call& call) override {
    const Sign told = has_started ? call.true_sign() : before_.sign(call);
    was_wrong = was_wrong || told != call.true_sign();
    return told;
  }
  double value(const Call& call) override { return before_.value(call); }
  void note(std::string_view step, std::optional<Point> /*site*/) override {
    has_started = has_started || step == contraction_step;
  }

  bool has_started = false;
  bool was_wrong = false;

 private:
  Evaluator& before_;
};

}  // namespace

void probe_counts(const Contestant& /*contestant*/, const Input& input, const Attempt& attempt,
                  Measures& measures) {
  if (!attempt.answer) return;
  for (const auto& [name, count] : attempt.answer->counts(input))
    measures.emplace_back(name, static_cast<double>(count));
}

void probe_answer(const Contestant& /*contestant*/, const Input& input, const Attempt& attempt,
                  Measures& measures) {
  if (!attempt.answer) return;
  NoCoordinates blank;
  Input plain = input;
  plain.options.erase(box_option.name);  // which would ask a broken diagram for its cells
  const std::string text = written_text(
      [&](std::ostream& out) { attempt.answer->write_json(out, plain, AnyKernel(blank)); });
  std::uint64_t hash = 0;
  for (const char letter : text) hash = combine(hash, static_cast<unsigned char>(letter));
  measures.emplace_back("answer", static_cast<double>((hash >> 12U) + 1));
}

void probe_signs(const Contestant& contestant, const Input& input, const Attempt& /*attempt*/,
                 Measures& measures) {
  if (contestant.is_subject()) return;
  const NamedKernel kernel(contestant.kernel());
  Lockstep lockstep(kernel.evaluator());
  run_unjudged(contestant.method(), input, AnyKernel(lockstep));
  for (const auto& entry : lockstep.counts()) {
    const auto add = [&](const std::string& what, std::uint64_t count) {
      if (count > 0)
        measures.emplace_back(std::string(entry.first) + "." + what, static_cast<double>(count));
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

void probe_contraction(const Contestant& contestant, const Input& input, const Attempt& attempt,
                       Measures& measures) {
  if (contestant.is_subject() || !is_failure(attempt.judgement.verdict)) return;
  const NamedKernel kernel(contestant.kernel());
  ExactContraction split(kernel.evaluator());
  const Judgement alone = run_and_judge(contestant.method(), input, AnyKernel(split)).judgement;
  if (!split.was_wrong) measures.emplace_back("construction.all-right", 1);
  if (is_failure(alone.verdict)) measures.emplace_back("construction.fails", 1);
}

void probe_accuracy(const Contestant& /*contestant*/, const Input& /*input*/,
                    const Attempt& attempt, Measures& measures) {
  const auto add = [&](const std::string& prefix, const std::vector<double>& values) {
    std::map<double, double> counts;
    for (const double value : values) ++counts[two_digits(value)];
    for (const auto& [value, count] : counts)
      measures.emplace_back(prefix + ulps_text(value), count);
  };
  add("error.", attempt.accuracy.errors);
  add("residual.", attempt.accuracy.residuals);
}

void probe_distance(const Contestant& contestant, const Input& input, const Attempt& attempt,
                    Measures& measures) {
  const auto* const whole = dynamic_cast<const MeasuredWhole*>(attempt.answer.get());
  if (whole == nullptr) return;
  const NamedKernel kernel(contestant.is_subject() ? "filtered" : contestant.kernel());
  const double ulps = whole->distance_from_true(input, AnyKernel(kernel.evaluator())).value_or(NAN);
  if (!std::isnan(ulps)) measures.emplace_back("distance." + ulps_text(ulps), 1);
}

void probe_sampling(const Contestant& contestant, const Input& input, const Attempt& attempt,
                    Measures& measures) {
  constexpr std::size_t most_even_samples = 257;
  if (contestant.is_subject() || contestant.problem().name != "segment-voronoi" ||
      attempt.judgement.verdict != Verdict::correct)
    return;
  const std::size_t n = input.items.size();
  for (const auto& [name, count] : attempt.answer->counts(input)) {
    if (name == "points-added")
      measures.emplace_back("sampling.adaptive", static_cast<double>(2 * n + count));
  }
  const Method& sampled = *find_algorithm("segment-voronoi/sampled").method;
  for (std::size_t each = 2; each <= most_even_samples; each = 2 * each - 1) {
    const Input evenly{input.items, {}, {{"samples", std::to_string(each)}}};
    if (run_and_judge(sampled, evenly, FilteredKernel()).judgement.verdict != Verdict::correct)
      continue;
    measures.emplace_back("sampling.even", static_cast<double>(each * n));
    return;
  }
}

}  // namespace cocirc::detail
