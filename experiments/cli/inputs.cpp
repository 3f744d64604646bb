#include <cmath>
#include <filesystem>
#include <fstream>
#include <optional>

#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

Rows load_rows(const std::string& path, const RowShape& shape, const ReadOptions& options) {
  const std::string source = source_name(path);
  Rows rows =
      read_rows(read_file(path, [&](std::string_view start) { reject_early(start, source); }),
                source, shape, options);
  if (rows.size() == 0) warn(source + " has no rows");
  return rows;
}

/// Nothing for any other file, or a damaged case: the reader of rows has the last word on those.
std::optional<Case> case_in(const std::string& path) {
  std::error_code error;
  char first = 0;
  if (!std::filesystem::is_regular_file(path, error) || !(std::ifstream(path) >> first) ||
      first != '{' || read_file(path).find("\"verdict\"") == std::string::npos)
    return std::nullopt;
  try {
    return read_case(path);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

Arguments completed_from_case(Arguments arguments) {
  const std::optional<Case> failure = case_in(arguments.file);
  if (!failure) return arguments;
  const Problem& problem = *find_algorithm(arguments.name).problem;
  for (const auto& option : failure->input.options) {
    if (problem.has_option(option.first)) arguments.options.insert(option);
  }
  if (problem.takes_queries) arguments.case_queries = failure->input.queries;
  arguments.case_kernel = failure->kernel;
  return arguments;
}

void require_separate_output(const Arguments& arguments) {
  for (const std::string& input : {arguments.file, arguments.second_file, arguments.queries}) {
    std::error_code error;
    if (input != "-" && std::filesystem::is_regular_file(input, error) &&
        std::filesystem::equivalent(input, arguments.output, error))
      throw InputError("-o would replace " + input +
                       ", which the call also names; choose another file");
  }
}

Input load_input(const Arguments& arguments, const Problem& problem) {
  if (problem.takes_queries == (arguments.queries.empty() && arguments.case_queries.size() == 0)) {
    throw InputError(in_quotes(problem.name) +
                     (problem.takes_queries ? " needs --queries FILE" : " takes no --queries"));
  }
  if (arguments.file == "-" && (arguments.queries == "-" || arguments.second_file == "-"))
    throw InputError("only one file can be standard input");
  Input input{
      load_rows(arguments.file, problem.shape, {arguments.columns, arguments.decimal, warn}),
      arguments.case_queries, arguments.options};
  // Threads rely on exact signs to keep out of each other's way.
  if (arguments.kernel_or_default() == "filtered") input.threads = arguments.threads;
  if (!arguments.queries.empty())
    input.queries = load_rows(arguments.queries, point_rows, {"", arguments.decimal, warn});
  try {
    require_fit(problem, input);
  } catch (const InputError& error) {
    throw InputError(source_name(arguments.file) + ": " + error.what());
  }
  return input;
}

Contestant chosen_contestant(const Arguments& arguments, const std::string& algorithm) {
  if (arguments.subject.command.empty()) {
    if (arguments.subject != SubjectSpec())
      throw InputError("--persistent, --time-limit and --memory-limit go with --subject");
    return {find_algorithm(algorithm, arguments.options), arguments.kernel_or_default()};
  }
  if (!arguments.kernel.empty()) throw InputError("give --kernel or --subject, not both");
  return {*find_algorithm(algorithm).problem, arguments.subject};
}

void warn_if_slow(const Contestant& contestant, const Input& input) {
  const Method& method = contestant.method();
  const Method& quickest = contestant.problem().default_for(input.options);
  const auto rows = static_cast<double>(input.items.size());
  if (method.complexity.power <= quickest.complexity.power ||
      rows * std::max(rows, static_cast<double>(input.queries.size())) < 1e8)
    return;
  warn(method.name + " takes " + std::string(method.complexity.text) + " time, and there are " +
       std::to_string(input.items.size()) + " rows; " + quickest.name + " takes " +
       std::string(quickest.complexity.text));
}

int generate_command(const Arguments& arguments) {
  const Generator generator(arguments.name);
  const Rows rows = generator.generate(arguments.n, arguments.seed);
  write_file(arguments.output, [&](std::ostream& out) { write_rows(out, rows); });
  if (!arguments.queries.empty()) {
    write_file(arguments.queries, [&](std::ostream& out) {
      write_rows(out, generator.queries(rows, arguments.seed));
    });
  }
  return exit_done;
}

}  // namespace cocirc::detail
