#include <iostream>

#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/pictures/picture.hpp>
#include <cocirc/experiments/pictures/regions.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

void write_answer(std::ostream& out, const std::string& format, const Attempt& attempt,
                  const Input& input, const AnyKernel& kernel) {
  if (format == "summary") {
    for (const auto& [name, count] : attempt.answer->counts(input))
      out << name << ' ' << count << '\n';
    out << "seconds " << shortest_decimal(attempt.seconds) << '\n';
  } else if (format == "triangles") {
    attempt.answer->write_triangles(out);
  } else if (format == "geojson") {
    attempt.answer->write_geojson(out, input, kernel);
  } else {
    attempt.answer->write_json(out, input, kernel);
  }
}

}  // namespace

int solve_command(const Arguments& arguments) {
  const Contestant contestant = chosen_contestant(arguments, arguments.name);
  const NamedKernel kernel(contestant.kernel());
  const Input input = load_input(arguments, contestant.problem());
  warn_if_slow(contestant, input);
  const bool drawn = arguments.format == "svg";
  const Attempt attempt =
      (drawn ? run_and_judge : run_unjudged)(contestant.method(), input, fastest(kernel));
  if (drawn) {
    write_file(arguments.output, picture_svg({{&contestant.problem(), &contestant.method()},
                                              contestant.kernel(),
                                              contestant.description(),
                                              input,
                                              attempt}));
  } else if (attempt.answer) {
    write_file(arguments.output, [&](std::ostream& out) {
      write_answer(out, arguments.format, attempt, input, AnyKernel(kernel.evaluator()));
    });
  }
  if (attempt.answer) {
    const std::string doubt = attempt.answer->left_undecided();
    if (!doubt.empty()) std::cerr << "cocirc: undecided: " << doubt << '\n';
    return doubt.empty() ? exit_done : exit_failure;
  }
  std::cerr << "cocirc: " << name_of(attempt.judgement.verdict) << ": " << attempt.judgement.message
            << '\n';
  return exit_failure;
}

int regions_command(const Arguments& arguments) {
  Problem sites_alone = *find_algorithm("nearest").problem;
  sites_alone.takes_queries = false;
  write_file(arguments.output, regions_svg(load_input(arguments, sites_alone)));
  return exit_done;
}

}  // namespace cocirc::detail
