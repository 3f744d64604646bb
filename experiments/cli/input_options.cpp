#include <cocirc/experiments/cli/input_options.hpp>
#include <cocirc/experiments/trials/case_file.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

SourceText text_of(const std::string& path) {
  const std::string source = source_name(path);
  return {read_file(path, [&](std::string_view start) { reject_early(start, source); }), source};
}

Rows rows_in(const SourceText& text, const std::vector<Schema>& schemas,
             const ReadOptions& options) {
  Rows rows = read_rows(text, schemas, options);
  if (rows.size() == 0) warn(text.name() + " has no rows");
  return rows;
}

/// Nothing for any other file, or a damaged case: the reader of rows has the last word on those.
std::optional<Case> case_in(const SourceText& text) {
  if (!trimmed(text.text()).starts_with('{') ||
      text.text().find("\"verdict\"") == std::string::npos)
    return std::nullopt;
  try {
    return case_from(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

InputOptions::InputOptions(Invocation& call, Extras extras)
    : file(call.input_file(
          "FILE", "rows, CSV, JSON, GeoJSON, WKT, pasted code and more; - for standard input")),
      columns_(
          call.text("--columns", "which columns to read, by name or by number from 1: lon,lat")),
      decimal_(call.choice("--decimal", {"point", "comma"})),
      counts_(
          call.flag("--counts", "FILE's first row counts its points and edges, as in CDT's files")),
      header_(call.flag("--header", "FILE's first row is a header, though it holds numbers")) {
  if (extras == Extras::options_and_queries)
    queries_ = &call.input_file("--queries", "a file of query points");
  if (extras != Extras::none) options_ = &call.problem_options();
}

std::string InputOptions::stand_in(const Contestant& contestant) const {
  if (!stored || stored->subject.empty() || contestant.is_subject()) return {};
  return "our own " + contestant.description() + ", and not the case's subject " +
         in_quotes(stored->subject, 200) + ", which runs only if --subject gives it again";
}

Input InputOptions::load(const Problem& problem, unsigned threads) {
  const bool has_queries = queries_ != nullptr && !queries_->empty();
  if (has_queries && !problem.takes_queries)
    throw InputError(in_quotes(problem.name) + " takes no --queries");
  const SourceText text = text_of(file);
  stored = case_in(text);
  Input own = stored ? std::move(stored->input) : Input();
  Input input{{}, {}, options_ != nullptr ? *options_ : Options(), 1, own.tolerance, own.accuracy};
  if (queries_ != nullptr) input.options.merge(problem.own_options(own.options));
  const bool has_rows =
      own.items.size() > 0 && problem.schema_fitting(own.items) && columns_.empty();
  input.items = has_rows ? std::move(own.items)
                         : rows_in(text, problem.schemas_for(input.options),
                                   {columns_, decimal_, warn, counts_, header_, threads});
  if (problem.takes_queries) {
    if (!has_queries && own.queries.size() == 0)
      throw InputError(in_quotes(problem.name) + " needs --queries FILE");
    input.queries =
        has_queries ? rows_in(text_of(*queries_), {point_rows}, {"", decimal_, warn}) : own.queries;
  }
  try {
    require_fit(problem, input);
  } catch (const InputError& error) {
    throw InputError(text.name() + ": " + error.what());
  }
  return input;
}

}  // namespace cocirc::detail
