#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/reports/judgement_text.hpp>
#include <cocirc/experiments/runner/attempt.hpp>

namespace cocirc::detail {

int print_judgement(const Arguments& arguments, const Judgement& judgement) {
  write_file(arguments.output, arguments.format == "json" ? pretty(judgement_json(judgement))
                                                          : judgement_text(judgement));
  return is_failure(judgement.verdict) ? exit_failure : exit_done;
}

int check_command(const Arguments& arguments) {
  const Algorithm algorithm = find_algorithm(arguments.name);
  const NamedKernel kernel(arguments.kernel_or_default());
  const Input input = load_input(arguments, algorithm);
  return print_judgement(arguments,
                         run_and_judge(*algorithm.method, input, kernel.fastest()).judgement);
}

}  // namespace cocirc::detail
