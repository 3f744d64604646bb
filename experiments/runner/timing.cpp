#include <algorithm>
#include <optional>
#include <set>
#include <tuple>

#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/runner/cell_runner.hpp>
#include <cocirc/experiments/runner/run.hpp>
#include <cocirc/experiments/runner/worker_pool.hpp>

namespace cocirc::detail {
namespace {

constexpr const char* timings_file = "timings.jsonl";

/// A repeat, and a trial.
using Timing = std::pair<std::uint64_t, std::uint64_t>;

/// A run that gave no answer has no seconds.
void read_timings(
    const Path& directory, const Suite& suite, std::set<Timing>& seen,
    const std::function<void(std::uint64_t trial, std::optional<double> seconds)>& visit) {
  JsonLines lines(directory / timings_file);
  while (lines.next([&](const JsonValue& line) {
    const Timing timing{line["repeat"].whole(), line["trial"].whole()};
    if (timing.second >= suite.trial_count()) line.fail("not a timing of this suite");
    if (seen.insert(timing).second)
      visit(timing.second,
            line["seconds"].is_null() ? std::nullopt : std::optional(line["seconds"].number()));
  })) {
  }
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
      if (!request.shard.holds(group) || results.tallies[i].lost_a_worker) continue;
      // A subject's repeats follow one another, so that it starts and warms up once.
      const bool is_subject = suite.subjects.contains(cell.kernel);
      if (is_subject && (repeat > 0 || !results.tallies[i].timed_itself)) continue;
      for (std::uint64_t own = repeat; own < (is_subject ? suite.repeats : repeat + 1); ++own) {
        for (std::uint64_t k = 0; k < std::min(suite.timed, cell.trials); ++k)
          due.emplace_back(own, cell.first_trial + k);
      }
    }
  }
  return due;
}

}  // namespace

bool take_missing_timings(const RunRequest& request, const Results& results) {
  const Suite& suite = request.suite;
  const LineAppender file(request.directory / timings_file);
  std::set<Timing> done;
  read_timings(request.directory, suite, done, [](std::uint64_t, std::optional<double>) {});
  std::vector<Timing> due = due_timings(request, results);
  std::erase_if(due, [&](const Timing& timing) { return done.contains(timing); });
  if (due.empty()) return true;

  const auto line_of = [&](std::uint64_t task, std::optional<double> seconds) {
    return json_line([&](JsonWriter& json) {
      json.member("repeat", due[task].first);
      json.member("trial", due[task].second);
      json.member("seconds", seconds);
    });
  };
  std::optional<CellRunner> runner;
  std::set<const Cell*> warm;
  return run_in_workers({
      .count = due.size(),
      .workers = 1,
      .time_limit = 2 * suite.time_limit,  // a task may include the first, discarded run
      .batch_end = [&](std::uint64_t) { return due.size(); },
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
      .unit = "timed runs",
      .ended_before = done.size(),
      .total = done.size() + due.size(),
  });
}

void add_timings(Results& results) {
  std::set<Timing> seen;
  for (const Path& directory : results.directories) {
    read_timings(directory, results.suite, seen,
                 [&](std::uint64_t trial, std::optional<double> seconds) {
                   Tally& tally = results.tallies[results.suite.cell_of(trial)];
                   ++tally.timed_runs;
                   if (seconds && !tally.untimed.contains(trial)) tally.seconds.add(*seconds);
                 });
  }
}

}  // namespace cocirc::detail
