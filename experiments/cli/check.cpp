#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/diagnosis/inspect.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/reports/judgement_text.hpp>
#include <cocirc/generators/readers/source_text.hpp>

namespace cocirc::detail {
namespace {

int exit_code_for(Verdict verdict) {
  if (verdict == Verdict::unsupported) return exit_bad_call;
  return is_failure(verdict) ? exit_failure : exit_done;
}

int check_with_signs(const Arguments& arguments, const Contestant& contestant, const Input& input) {
  if (contestant.is_subject()) throw InputError("an outside program shows no signs to count");
  const NamedKernel kernel(contestant.kernel());
  Lockstep lockstep(kernel.evaluator());
  const Judgement judgement =
      run_and_judge(contestant.method(), input, AnyKernel(lockstep)).judgement;
  Json json = judgement_json(judgement);
  json["signs"] = sign_counts_json(lockstep);
  write_file(arguments.output, arguments.format == "json"
                                   ? pretty(json)
                                   : judgement_text(judgement) + "\n" + sign_counts_text(lockstep));
  return exit_code_for(judgement.verdict);
}

}  // namespace

int print_judgement(const Arguments& arguments, const Judgement& judgement) {
  write_file(arguments.output, arguments.format == "json" ? pretty(judgement_json(judgement))
                                                          : judgement_text(judgement));
  return exit_code_for(judgement.verdict);
}

int check_command(const Arguments& arguments) {
  const Contestant contestant = chosen_contestant(arguments, arguments.name);
  const Input input = load_input(arguments, contestant.problem());
  warn_if_slow(contestant, input);
  if (arguments.count_signs) return check_with_signs(arguments, contestant, input);
  return print_judgement(arguments, contestant.attempt(input).judgement);
}

int verify_command(const Arguments& arguments) {
  const Problem& problem = *find_algorithm(arguments.name).problem;
  const Input input = load_input(arguments, problem);
  const SourceText answer(read_file(arguments.second_file), source_name(arguments.second_file));
  const std::optional<Judgement> refusal = refusal_in(answer.text());
  return print_judgement(arguments,
                         refusal ? *refusal : problem.read_answer(answer, input)->judge(input));
}

int inspect_command(const Arguments& arguments) {
  const Json inspection = inspect(load_input(arguments, *find_algorithm("voronoi").problem));
  write_file(arguments.output,
             arguments.format == "json" ? pretty(inspection) : inspection_text(inspection));
  return exit_done;
}

}  // namespace cocirc::detail
