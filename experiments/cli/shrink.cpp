#include <fmt/core.h>

#include <cocirc/experiments/cli/case_options.hpp>
#include <cocirc/experiments/cli/contestant_options.hpp>
#include <cocirc/experiments/cli/harm_options.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

int shrink_command(Invocation& call) {
  const std::string& algorithm = algorithm_argument(call);
  InputOptions source(call);
  const std::string& kernel = kernel_option(call);
  const SubjectOptions subject(call);
  const std::string& terms = contract_option(call);
  const double& seconds =
      call.real("--seconds", HUGE_VAL, 0, 1e9, "stop after so long, with the smallest case so far");
  const HarmOptions harm(call, false);
  const CaseOutput output(call);
  call.parse();
  const Deadline deadline(seconds);
  const Problem& problem = *find_algorithm(algorithm).problem;
  Input input = source.load(problem);
  input.tolerance = harm.tolerance(input.tolerance);
  const Contestant contestant = chosen_contestant(algorithm, input.options, kernel, subject.spec());
  const Contract contract(terms.empty() && source.stored ? source.stored->contract : terms);
  if (const std::optional<Judgement> refusal = contract.impose(problem, input))
    throw InputError(source_name(source.file) + ": " + refusal->message);
  warn_if_slow(contestant, input);
  const Judgement judgement = contestant.attempt(input).judgement;
  if (!Grade::of(judgement).is_faulty())
    throw InputError(fmt::format("{}: nothing to shrink: the verdict of {} is '{}'",
                                 source_name(source.file), contestant.description(),
                                 name_of(judgement.verdict)));
  Case failure = contestant.case_of(input, Grade::of(judgement));
  failure.contract = contract.terms();
  const Attempt last = make_minimal(contestant, failure, judgement, deadline);
  output.save(failure, last);
  return exit_done;
}

}  // namespace cocirc::detail
