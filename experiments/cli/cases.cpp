#include <iostream>
#include <sstream>

#include <fmt/core.h>

#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/diagnosis/explanation_text.hpp>
#include <cocirc/experiments/diagnosis/hunt.hpp>
#include <cocirc/experiments/diagnosis/shrink.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/pictures/picture.hpp>
#include <cocirc/experiments/pictures/sign_map.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

std::string case_in_format(const Case& failure, const std::string& format) {
  if (format == "gtest") return case_as_test(failure);
  if (format == "wkt") return case_as_wkt(failure);
  if (format != "rows") return case_json(failure);
  std::ostringstream out;
  write_rows(out, failure.input.items);
  if (failure.input.queries.size() > 0) write_rows(out << "queries\n", failure.input.queries);
  return out.str();
}

void shrink_and_save(const Arguments& arguments, const Contestant& contestant, Case failure) {
  const Shrunk shrunk =
      shrink(contestant, failure.input, failure.verdict, usual_restarts(contestant));
  const Attempt last = contestant.attempt(shrunk.input);
  if (last.judgement.verdict != failure.verdict)
    warn("the verdict does not repeat, so the case may not be minimal, or fail at all");
  std::cerr << fmt::format("Shrunk from {} to {} rows in {} runs; {}: {}\n",
                           failure.input.items.size(), shrunk.input.items.size(), shrunk.runs,
                           name_of(last.judgement.verdict), last.judgement.message);
  if (contestant.is_subject() && shrunk.input.items.size() == 0)
    warn("the subject fails even without input; see whether its command is right");
  failure.input = shrunk.input;
  if (!failure.origin.empty()) failure.origin += ", shrunk";
  if (contestant.is_subject() && last.answer)
    failure.answer = answer_text(*last.answer, failure.input);
  if (!arguments.output.empty()) write_file(arguments.output, case_json(failure));
  if (arguments.output.empty() || !arguments.format.empty())
    write_file("", case_in_format(failure, arguments.format));
}

/// The case's own kernel, unless the call names another or a subject.
Contestant contestant_for(const Case& failure, Arguments arguments) {
  if (arguments.kernel.empty() && arguments.subject.command.empty()) {
    if (!failure.subject.empty()) {
      throw InputError("this case is of the outside command " + in_quotes(failure.subject, 200) +
                       ", which runs only if --subject gives it again");
    }
    arguments.kernel = failure.kernel;
  }
  arguments.options = failure.input.options;
  return chosen_contestant(arguments, failure.algorithm);
}

}  // namespace

int explain_command(const Arguments& arguments) {
  Arguments with_kernel = arguments;
  if (arguments.kernel.empty()) with_kernel.kernel = arguments.case_kernel;
  const Contestant contestant = chosen_contestant(with_kernel, arguments.name);
  const Input input = load_input(arguments, contestant.problem());
  warn_if_slow(contestant, input);
  const Explanation explanation = explain(contestant.method(), input, contestant.kernel());
  write_file(arguments.output, arguments.format == "json"
                                   ? pretty(explanation_json(explanation, input))
                                   : explanation_text(explanation, input));
  return exit_done;
}

int shrink_command(const Arguments& arguments) {
  const Contestant contestant = chosen_contestant(arguments, arguments.name);
  const Input input = load_input(arguments, contestant.problem());
  warn_if_slow(contestant, input);
  const Verdict verdict = contestant.attempt(input).judgement.verdict;
  if (!is_failure(verdict)) {
    throw InputError(fmt::format("{}: nothing to shrink: the verdict of {} is '{}'",
                                 source_name(arguments.file), contestant.description(),
                                 name_of(verdict)));
  }
  shrink_and_save(arguments, contestant, contestant.case_of(input, verdict));
  return exit_done;
}

int hunt_command(const Arguments& arguments) {
  const Contestant contestant = chosen_contestant(arguments, arguments.name);
  HuntRequest request{
      arguments.seconds, arguments.seed, {}, arguments.generator, arguments.options};
  if (!arguments.verdict.empty()) request.wanted = verdict_named(arguments.verdict);
  const Hunt result = hunt(contestant, request);
  const std::string effort =
      fmt::format("{} inputs ({} generated, {} mutated{})", result.generated + result.mutated,
                  result.generated, result.mutated,
                  result.unsupported > 0 ? fmt::format("; {} declined", result.unsupported) : "");
  if (!result.found) {
    write_file("", fmt::format("No {} in {} and {:g} s. No case is written.\n",
                               request.wanted ? "verdict '" + arguments.verdict + "'" : "failure",
                               effort, arguments.seconds));
    return exit_done;
  }
  std::cerr << "Found a failure after " << effort << ".\n";
  // Shrinking may take long, and the find must outlast an interrupt.
  std::error_code error;
  const auto output = std::filesystem::status(arguments.output, error);
  if (!arguments.output.empty() && arguments.output != "-" &&
      (!exists(output) || is_regular_file(output)))
    write_file(arguments.output, case_json(*result.found));
  shrink_and_save(arguments, contestant, *result.found);
  return exit_done;
}

int replay_command(const Arguments& arguments) {
  const Case failure = read_case(arguments.file);
  if (arguments.format == "gtest" || arguments.format == "wkt" || arguments.format == "rows") {
    write_file(arguments.output, case_in_format(failure, arguments.format));
    return exit_done;
  }
  const Contestant contestant = contestant_for(failure, arguments);
  const Judgement judgement = contestant.attempt(failure.input).judgement;
  if (contestant.kernel() == failure.kernel && judgement.verdict != failure.verdict) {
    warn(fmt::format("the case records the verdict '{}'", name_of(failure.verdict)));
  }
  return print_judgement(arguments, judgement);
}

int draw_command(const Arguments& arguments) {
  const Case failure = read_case(arguments.file);
  if (arguments.kernel.empty() && arguments.subject.command.empty()) {
    write_file(arguments.output, case_svg(failure));
    return exit_done;
  }
  const Contestant contestant = contestant_for(failure, arguments);
  write_file(arguments.output, picture_svg({{&contestant.problem(), &contestant.method()},
                                            contestant.kernel(),
                                            contestant.description(),
                                            failure.input,
                                            contestant.attempt(failure.input)}));
  return exit_done;
}

int signmap_command(const Arguments& arguments) {
  const NamedKernel kernel(arguments.kernel_or_default());
  const SignMap map =
      sign_map(arguments.name, load_input(arguments, *find_algorithm("voronoi").problem).points(),
               kernel.evaluator());
  if (!arguments.output.empty()) write_file(arguments.output, map.png);
  const SignCounts& counts = map.counts;
  const Json json{
      {"right", counts.calls - counts.false_zeros - counts.missed_zeros - counts.opposite},
      {"false_zero", counts.false_zeros},
      {"opposite_sign", counts.opposite},
      {"missed_zero", counts.missed_zeros}};
  std::string text;
  for (const auto& [name, count] : json.items())
    text += fmt::format("{:<14}{:>6}\n", name, count.dump());
  std::ranges::replace(text, '_', ' ');
  (arguments.output == "-" ? std::cerr : std::cout)
      << (arguments.format == "json" ? pretty(json) : text);
  return exit_done;
}

}  // namespace cocirc::detail
