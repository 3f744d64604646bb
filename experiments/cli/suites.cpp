#include <iostream>

#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/reports/compare.hpp>
#include <cocirc/experiments/reports/formats.hpp>
#include <cocirc/experiments/reports/report.hpp>
#include <cocirc/experiments/runner/run.hpp>
#include <cocirc/experiments/runner/timing.hpp>
#include <cocirc/experiments/runner/worker_pool.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

Shard parse_shard(const std::string& text) {
  if (text.empty()) return {};
  const std::vector<std::string_view> parts = split(text, '/');
  if (parts.size() != 2) throw InputError("--shard takes I/N, not " + in_quotes(text));
  const std::uint64_t count = read_whole("the N of --shard I/N", parts[1], 1, 1'000'000);
  return {read_whole("the I of --shard I/N", parts[0], 0, count - 1), count};
}

std::vector<std::string> dimensions_in(const std::string& text) {
  if (text.empty()) return {};
  const std::vector<std::string_view> names = split(text, ',');
  return {names.begin(), names.end()};
}

std::string csv_report(const Results& results, const ReportRequest& request) {
  if (!request.table.empty())
    return csv(make_report(results, request).tables.back(), provenance_text(results));
  auto [dimensions, across] = completed(request.axes);
  dimensions.insert(dimensions.end(), across.begin(), across.end());
  return csv(results, dimensions);
}

}  // namespace

int run_command(const Arguments& arguments) {
  const RunRequest request{load_suite(arguments.name, arguments.subject), arguments.output,
                           parse_shard(arguments.shard),
                           arguments.jobs > 0 ? arguments.jobs : available_cores()};
  for (const std::string& note : request.suite.notes) warn(note);
  const RunEnd end = run_suite(request);
  if (end == RunEnd::interrupted) {
    std::cerr << "cocirc: interrupted; finished trials are saved, and the same command resumes\n";
    return exit_interrupted;
  }
  write_file("", read_file((request.directory / "report.md").string()));
  if (end == RunEnd::finished) return exit_done;
  std::cerr << "cocirc: a sound method failed under an exact kernel; see "
            << (request.directory / "cases").string() << '\n';
  return exit_failure;
}

int report_command(const Arguments& arguments) {
  Results results = read_results({arguments.directories.begin(), arguments.directories.end()});
  add_timings(results);
  for (const std::string& filter : arguments.filters) apply_filter(results, filter);
  if (const std::string gap = incompleteness(results); !gap.empty()) warn(gap);
  const std::string& format = arguments.format;
  const ReportRequest request{{dimensions_in(arguments.rows), dimensions_in(arguments.columns)},
                              arguments.table,
                              format == "tex" || format == "html"};
  if (format == "csv") {
    write_file(arguments.output, csv_report(results, request));
    return exit_done;
  }
  const Document document = make_report(results, request);
  write_file(arguments.output,
             format == "tex" ? latex(document)
                             : (format == "html" ? html(document, results) : markdown(document)));
  return exit_done;
}

int compare_command(const Arguments& arguments) {
  const Comparison comparison =
      compare_runs(arguments.file, arguments.second_file, arguments.slower);
  write_file(arguments.output, markdown(comparison.document));
  return comparison.regressed ? exit_failure : exit_done;
}

}  // namespace cocirc::detail
