#include <algorithm>

#include <cocirc/experiments/cli/case_options.hpp>
#include <cocirc/experiments/cli/contestant_options.hpp>
#include <cocirc/experiments/cli/harm_options.hpp>
#include <cocirc/experiments/cli/output_options.hpp>
#include <cocirc/experiments/reports/formats.hpp>
#include <cocirc/experiments/trials/judgement_text.hpp>
#include <cocirc/kernels/lockstep.hpp>

namespace cocirc::detail {
namespace {

std::vector<std::pair<std::string, std::uint64_t>> named_counts(const SignCounts& counts) {
  std::vector<std::pair<std::string, std::uint64_t>> all{{"calls", counts.calls},
                                                         {"true_zeros", counts.true_zeros},
                                                         {"false_zeros", counts.false_zeros},
                                                         {"missed_zeros", counts.missed_zeros},
                                                         {"opposite", counts.opposite}};
  if (counts.by_stage.empty()) return all;
  for (const std::string_view stage : stage_names)
    all.emplace_back("by_" + std::string(stage),
                     counts.by_stage.contains(stage) ? counts.by_stage.at(stage) : 0);
  return all;
}

std::string sign_counts_text(const Lockstep& lockstep) {
  Table table{"", "", 1, {}};
  for (const auto& [predicate, counts] : lockstep.counts()) {
    table.header = {"predicate"};
    table.rows.push_back({std::string(predicate)});
    for (const auto& [name, count] : named_counts(counts)) {
      std::ranges::replace(table.header.emplace_back(name), '_', ' ');
      table.rows.back().emplace_back(std::to_string(count));
    }
  }
  return table.rows.empty() ? "" : markdown(table);
}

Judgement check_with_signs(const Contestant& contestant, const Input& input,
                           const OutputOptions& output) {
  if (contestant.is_subject()) throw InputError("an outside program shows no signs to count");
  const NamedKernel kernel(contestant.kernel());
  Lockstep lockstep(kernel.evaluator());
  Attempt attempt = run_and_judge(contestant.method(), input, AnyKernel(lockstep));
  add_accuracy(attempt, input, kernel);
  const auto fill = [&](JsonWriter& json) {
    write_members(json, attempt.judgement, attempt.accuracy);
    json.key("signs").object([&] {
      for (const auto& [predicate, counts] : lockstep.counts())
        json.key(predicate).members(named_counts(counts));
    });
  };
  write_file(output.path, output.format == "json"
                              ? json_object(fill)
                              : judgement_text(attempt.judgement, attempt.accuracy) + "\n" +
                                    sign_counts_text(lockstep));
  return attempt.judgement;
}

}  // namespace

int check_command(Invocation& call) {
  const std::string& algorithm = algorithm_argument(call);
  InputOptions source(call);
  const std::string& kernel = kernel_option(call);
  const SubjectOptions subject(call);
  const bool& with_signs =
      call.flag("--signs", "also count each predicate's zeros and wrong signs");
  const std::string& terms = contract_option(call);
  const HarmOptions harm(call);
  const OutputOptions output(call);
  call.parse();
  Input input = source.load(*find_algorithm(algorithm).problem);
  input.tolerance = harm.tolerance(input.tolerance);
  const Contestant contestant = chosen_contestant(algorithm, input.options, kernel, subject.spec());
  if (const std::optional<Judgement> refusal =
          Contract(terms).impose(contestant.problem(), input)) {
    output.print(unanswered(*refusal));
    return harm.exit_code(*refusal);
  }
  warn_if_slow(contestant, input);
  warn_if_judge_is_slow(contestant.problem(), input);
  if (with_signs && !source.stand_in(contestant).empty())
    warn("ran " + source.stand_in(contestant));
  if (with_signs) return harm.exit_code(check_with_signs(contestant, input, output));
  const Attempt attempt = contestant.attempt(input);
  output.print(attempt, source.stand_in(contestant));
  return harm.exit_code(attempt.judgement);
}

}  // namespace cocirc::detail
