#include <charconv>
#include <iostream>

#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/reports/markdown.hpp>
#include <cocirc/experiments/reports/report.hpp>
#include <cocirc/experiments/runner/run.hpp>
#include <cocirc/experiments/runner/worker_pool.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

Shard parse_shard(const std::string& text) {
  Shard shard;
  if (text.empty()) return shard;
  const char* const end = text.data() + text.size();
  const auto index = std::from_chars(text.data(), end, shard.index);
  const bool has_slash = index.ec == std::errc() && index.ptr != end && *index.ptr == '/';
  const auto count = has_slash ? std::from_chars(index.ptr + 1, end, shard.count) : index;
  if (!has_slash || count.ec != std::errc() || count.ptr != end || shard.index >= shard.count ||
      shard.count > 1'000'000) {
    throw InputError("--shard takes I/N with I from 0 to N - 1 and N up to a million, not " +
                     in_quotes(text));
  }
  return shard;
}

}  // namespace

int run_command(const Arguments& arguments) {
  const RunRequest request{load_suite(arguments.name), arguments.output,
                           parse_shard(arguments.shard),
                           arguments.jobs > 0 ? arguments.jobs : available_cores()};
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
  const Results results =
      read_results({arguments.directories.begin(), arguments.directories.end()});
  write_file(arguments.output, markdown(make_report(results)));
  return exit_done;
}

}  // namespace cocirc::detail
