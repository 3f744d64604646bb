#include <iostream>

#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/runner/attempt.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

int solve_command(const Arguments& arguments) {
  const Algorithm algorithm = find_algorithm(arguments.name);
  const NamedKernel kernel(arguments.kernel_or_default());
  const Input input = load_input(arguments, algorithm);
  const Attempt attempt = run_unjudged(*algorithm.method, input, kernel.fastest());
  if (!attempt.answer) {
    std::cerr << "cocirc: " << name_of(attempt.judgement.verdict) << ": "
              << attempt.judgement.message << '\n';
    return exit_failure;
  }
  write_file(arguments.output, [&](std::ostream& out) {
    if (arguments.format == "summary") {
      for (const auto& [name, count] : attempt.answer->counts(input))
        out << name << ' ' << count << '\n';
      out << "seconds " << shortest_decimal(attempt.seconds) << '\n';
    } else {
      attempt.answer->write_json(out, input, AnyKernel(kernel.evaluator()));
    }
  });
  return exit_done;
}

}  // namespace cocirc::detail
