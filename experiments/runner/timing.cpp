#include <algorithm>
#include <optional>
#include <set>
#include <tuple>

#include <fmt/core.h>

#include <cocirc/experiments/io/json_tree.hpp>
#include <cocirc/experiments/runner/cell_runner.hpp>
#include <cocirc/experiments/runner/progress.hpp>
#include <cocirc/experiments/runner/timing.hpp>
#include <cocirc/experiments/runner/worker_pool.hpp>

namespace cocirc::detail {
namespace {

constexpr const char* timings_file = "timings.jsonl";

/// A repeat, and a trial.
using Timing = std::pair<std::uint64_t, std::uint64_t>;

/// A run that gave no answer has no seconds.
void read_timings(const std::filesystem::path& directory, const Suite& suite,
                  std::set<Timing>& seen,
                  const std::function<void(std::uint64_t trial, double seconds)>& visit) {
  read_lines(directory / timings_file, [&](const std::string& line) -> std::optional<std::string> {
    Json json = Json::parse(line, nullptr, false);
    if (!json.is_object() || !json["repeat"].is_number_unsigned() ||
        !json["trial"].is_number_unsigned() || json["trial"] >= suite.trial_count()) {
      return "not a timing of this suite";
    }
    const Timing timing{json["repeat"], json["trial"]};
    if (seen.insert(timing).second && json["seconds"].is_number())
      visit(timing.second, json["seconds"]);
    return std::nullopt;
  });
}

/// Cells that differ in the kernel alone go to one shard, so that ratios come from one machine.
std::vector<Timing> due_timings(const RunRequest& request, const Results& results) {
  const Suite& suite = request.suite;
  std::vector<Timing> due;
  for (std::uint64_t repeat = 0; repeat < suite.repeats; ++repeat) {
    std::uint64_t group = 0;
    for (std::size_t i = 0; i < suite.cells.size(); ++i) {
      const Cell& cell = suite.cells[i];
      if (i > 0 &&
          (cell.generator != suite.cells[i - 1].generator || cell.n != suite.cells[i - 1].n))
        ++group;
      if (!request.shard.holds(group) || suite.subjects.contains(cell.kernel) ||
          results.tallies[i].lost_a_worker)
        continue;
      for (std::uint64_t k = 0; k < std::min(suite.timed, cell.trials); ++k)
        due.emplace_back(repeat, cell.first_trial + k);
    }
  }
  return due;
}

}  // namespace

bool take_missing_timings(const RunRequest& request, const Results& results) {
  const Suite& suite = request.suite;
  const LineAppender file(request.directory / timings_file);
  std::set<Timing> done;
  read_timings(request.directory, suite, done, [](std::uint64_t, double) {});
  std::vector<Timing> due = due_timings(request, results);
  std::erase_if(due, [&](const Timing& timing) { return done.contains(timing); });
  if (due.empty()) return true;
  const Progress progress("timed runs", done.size(), done.size() + due.size());

  const auto line_of = [&](std::uint64_t task, std::optional<double> seconds) {
    return fmt::format("{{\"repeat\":{},\"trial\":{},\"seconds\":{}}}\n", due[task].first,
                       due[task].second, seconds ? fmt::format("{}", *seconds) : "null");
  };
  std::optional<CellRunner> runner;
  std::set<const Cell*> warm;
  return run_in_workers({
      .count = due.size(),
      .workers = 1,
      .time_limit = 2 * suite.time_limit,  // a task may include the first, discarded run
      .batch_end = [&](std::uint64_t) { return due.size(); },
      .is_wanted = [](std::uint64_t) { return true; },
      .perform =
          [&](std::uint64_t task) {
            const Cell& cell = suite.cells[suite.cell_of(due[task].second)];
            if (!runner || &runner->cell() != &cell) runner.emplace(suite, cell);
            // A first run pays for page faults. It is on another input, where there is one, so as
            // not to train the branch predictor.
            if (warm.insert(&cell).second)
              std::ignore = runner->time(cell.first_trial + cell.trials - 1);
            return line_of(task, runner->time(due[task].second));
          },
      .lost = [&](std::uint64_t task, Verdict, double) { return line_of(task, std::nullopt); },
      .save = [&](std::string_view lines) { file.append(lines); },
      .progress = [&](std::uint64_t ended) { progress.show(ended); },
  });
}

void add_timings(Results& results) {
  std::set<Timing> seen;
  for (const std::filesystem::path& directory : results.directories) {
    read_timings(directory, results.suite, seen, [&](std::uint64_t trial, double seconds) {
      results.tallies[results.suite.cell_of(trial)].seconds.add(seconds);
    });
  }
}

}  // namespace cocirc::detail
