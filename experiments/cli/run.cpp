#include <cerrno>
#include <iostream>

#include <fmt/core.h>
#include <unistd.h>

#include <cocirc/experiments/cli/contestant_options.hpp>
#include <cocirc/experiments/cli/harm_options.hpp>
#include <cocirc/experiments/reports/formats.hpp>
#include <cocirc/experiments/reports/report.hpp>
#include <cocirc/experiments/runner/run.hpp>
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

Probe probe_of_table(std::string_view table) {
  return find_named(study_catalogue(), "table", table).probe;
}

std::string next_commands(const std::string& directory, bool has_page) {
  if (has_page)
    return "\nNext, open " + shell_word(directory + "/report.html") + " in a browser.\n";
  return fmt::format(
      "\nNext, the full tables:    {0} report {1}\nPictures of the failures: {0} report {1} "
      "--format html -o report.html\n",
      shell_word(program_invocation_name), shell_word(directory));
}

}  // namespace

int run_command(Invocation& call) {
  const std::string& suite = call.text("SUITE", "a built-in name or a TOML file");
  const std::string& directory = call.output("the directory for the results", true);
  const std::uint64_t& jobs =
      call.whole("--jobs", available_cores(), 1, 1024, "worker processes; one a core by default");
  const std::string& shard = call.text("--shard", "I/N runs share I of N, counting from 0");
  const bool& is_dry = call.flag("--dry-run", "only check the suite, and count its trials");
  const bool& has_page =
      call.flag("--html", "also write the report as report.html in the directory");
  const bool& screen_only =
      call.flag("--first-screen", "print a suite's first screen alone, as on a terminal");
  const SubjectOptions subject(call);
  const HarmOptions harm(call);
  const Options& options = call.problem_options();
  call.parse();
  const Suite loaded = load_suite(suite, probe_of_table, subject.spec(), options);
  Report report(loaded.first_screen);
  Harm worst = Harm::none;
  std::string shown;
  RunRequest request{
      loaded,
      directory,
      parse_shard(shard),
      static_cast<unsigned>(jobs),
      report.visitor(),
      [&](const Results& results) {
        worst = pooled(results, results.selected).worst();
        if (has_page)
          write_file(Path(directory) / "report.html",
                     html(report.document(results, {{}, {}, true}), results));
        std::string whole = markdown(report.document(results, {}));
        shown = loaded.first_screen.empty()
                    ? whole
                    : terminal_text(report.document(results, {{}, loaded.first_screen})) +
                          next_commands(directory, has_page) +
                          (screen_only || isatty(STDOUT_FILENO) == 1 ? "" : "\n" + whole);
        return whole;
      }};
  request.suite.tolerance = harm.tolerance(request.suite.tolerance);
  for (const std::string& note : request.suite.notes) warn(note);
  if (is_dry) {
    write_file("",
               std::to_string(request.shard.size_among(request.suite.trial_count())) + " trials\n");
    return exit_done;
  }
  const RunEnd end = run_suite(request);
  if (end == RunEnd::interrupted) {
    std::cerr << "cocirc: interrupted; finished trials are saved, and the same command resumes\n";
    return exit_interrupted;
  }
  write_file("", shown);
  if (end == RunEnd::finished) return harm.exit_code(worst, exit_done);
  std::cerr << "cocirc: a sound method failed under an exact kernel; see "
            << (request.directory / "cases").string() << '\n';
  return harm.exit_code(worst, exit_failure);
}

}  // namespace cocirc::detail
