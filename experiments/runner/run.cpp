#include <algorithm>
#include <optional>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <cocirc/experiments/diagnosis/shrink.hpp>
#include <cocirc/experiments/runner/cell_runner.hpp>
#include <cocirc/experiments/runner/run.hpp>
#include <cocirc/experiments/runner/worker_pool.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace fs = std::filesystem;
namespace {

/// The lock lasts as long as the descriptor, so it dies with the run however that ends.
Descriptor lock_directory(const Path& directory) {
  std::error_code error;
  fs::create_directories(directory, error);
  if (error) throw InputError("cannot make " + directory.string() + ": " + error.message());
  Descriptor lock(open(directory.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (!lock.is_open()) throw_system_error(directory.string());
  if (flock(lock.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw InputError(directory.string() + " is in use by another run");
  return lock;
}

void claim_directory(const RunRequest& request) {
  const Path& directory = request.directory;
  const auto refuse = [&](const std::string& holds) {
    return InputError(directory.string() + " holds " + holds + "; choose another directory");
  };
  const Provenance now = this_program();
  if (!fs::exists(directory / "manifest.json")) {
    for (const char* ours : {"trials.jsonl", "timings.jsonl", "report.md", "cases"}) {
      if (fs::exists(directory / ours)) throw refuse(std::string(ours) + " but no manifest.json");
    }
    write_manifest(directory, {request.suite, request.shard, now});
    return;
  }
  const Manifest held = read_manifest(directory);
  if (!held.suite.has_same_trials(request.suite))
    throw refuse("the results of another suite, " + in_quotes(held.suite.name));
  if (held.shard != request.shard)
    throw refuse(fmt::format("shard {}/{}", held.shard.index, held.shard.count));
  const Provenance& then = held.provenance;
  if (then.commit != now.commit || then.compiler != now.compiler || then.flags != now.flags)
    throw refuse("results from another build of cocirc (commit " + then.commit + ")");
}

bool run_missing_trials(const RunRequest& request) {
  const Suite& suite = request.suite;
  const LineAppender file(request.directory / trials_file);
  std::vector<bool> done(suite.trial_count());
  std::uint64_t done_before = 0;
  read_trials(request.directory, suite, done, [&](const Trial&) { ++done_before; });
  if (done_before > 0)
    warn(fmt::format("{} holds {} trials already; they are kept, and not run again",
                     request.directory.string(), done_before));

  // A batch stays within a cell: a kernel that ran just after another on the same input would
  // find the processor's branch predictor trained, and seem faster than it is.
  std::optional<CellRunner> runner;
  return run_in_workers({
      .count = suite.trial_count(),
      .workers = std::min(request.jobs, suite.most_jobs),
      .time_limit = suite.time_limit,
      .batch_end =
          [&](std::uint64_t trial) {
            const Cell& cell = suite.cells[suite.cell_of(trial)];
            const std::uint64_t batch = request.shard.count * (1 + 2048 / (cell.n + 1));
            return std::min(trial + batch, cell.first_trial + cell.trials);
          },
      .is_wanted = [&](std::uint64_t trial) { return request.shard.holds(trial) && !done[trial]; },
      .perform =
          [&](std::uint64_t trial) {
            const Cell& cell = suite.cells[suite.cell_of(trial)];
            if (!runner || &runner->cell() != &cell) runner.emplace(suite, cell);
            return trial_line(suite, runner->run(trial));
          },
      .lost =
          [&](std::uint64_t trial, Verdict verdict, double seconds) {
            if (!is_failure(verdict))
              warn(fmt::format(
                  "cocirc itself crashed while judging trial {}, which counts in no rate", trial));
            return trial_line(suite, {trial,
                                      {verdict, is_failure(verdict) ? Harm::gross : Harm::none},
                                      seconds,
                                      std::string(worker_lost)});
          },
      .save = [&](std::string_view lines) { file.append(lines); },
      .unit = "trials",
      .ended_before = done_before,
      .total = request.shard.size_among(suite.trial_count()),
  });
}

/// A report never runs an outside command, so what it will draw of a subject is found here: the
/// answer, and a minimal case if the subject is quick to ask.
void add_answer(const Contestant& subject, bool shrinks, Case& failure) {
  if (failure.grade.verdict == Verdict::looped) return;
  Attempt attempt = subject.attempt(failure.input);
  if (attempt.judgement.verdict != failure.grade.verdict) return;
  if (shrinks && failure.input.items.size() <= 1000) {
    const Shrunk shrunk = shrink(subject, failure.input, attempt.judgement,
                                 {0, Contract(failure.contract), Deadline(10)});
    failure.input = shrunk.input;
    failure.origin += shrunk.is_minimal ? ", shrunk" : ", shrunk in part";
    attempt = subject.attempt(failure.input);
  }
  if (attempt.judgement.verdict == failure.grade.verdict) failure.record(attempt);
}

void keep_cases(const Results& results, const Path& directory) {
  const Suite& suite = results.suite;
  fs::create_directories(directory / "cases");
  for (std::size_t i = 0; i < suite.cells.size(); ++i) {
    const Cell& cell = suite.cells[i];
    std::size_t kept = 0;
    for (const auto& [trial, grade] : results.tallies[i].worst_failures) {
      if (++kept > suite.keep || fs::exists(directory / case_path(cell, trial))) continue;
      const CellRunner runner(suite, cell);
      Case failure = runner.case_of(trial, grade);
      if (runner.contestant().is_subject())
        add_answer(runner.contestant(), kept == 1 && suite.subjects.at(cell.kernel).persistent,
                   failure);
      write_file(directory / case_path(cell, trial), case_json(failure));
    }
  }
}

/// A mistyped command would otherwise pass for a failure rate of 100%.
void warn_of_mute_subjects(const Results& results) {
  const Suite& suite = results.suite;
  for (const auto& [name, spec] : suite.subjects) {
    std::optional<std::size_t> example;
    bool ever_answered = false;
    for (std::size_t i = 0; i < suite.cells.size(); ++i) {
      if (suite.cells[i].kernel != name || results.tallies[i].trials() == 0) continue;
      ever_answered |= results.tallies[i].count(Verdict::aborted) < results.tallies[i].trials();
      example = i;
    }
    if (ever_answered || !example) continue;
    const CellRunner runner(suite, suite.cells[*example]);
    const Case failure =
        runner.case_of(results.tallies[*example].worst_failures.begin()->trial, {});
    warn(in_quotes(spec.command, 200) + " gave no answer on any input: " +
         runner.contestant().attempt(failure.input).judgement.message);
  }
}

}  // namespace

RunEnd run_suite(const RunRequest& request) {
  const Descriptor lock = lock_directory(request.directory);
  claim_directory(request);
  if (!run_missing_trials(request)) return RunEnd::interrupted;
  Results results = read_results({request.directory}, request.visit);
  if (!take_missing_timings(request, results)) return RunEnd::interrupted;
  add_timings(results);
  keep_cases(results, request.directory);
  warn_of_mute_subjects(results);
  write_file(request.directory / "report.md", request.report(results));
  for (const std::size_t i : results.selected) {
    if (!results.tallies[i].worst_failures.empty() &&
        CellRunner(results.suite, results.suite.cells[i]).must_be_correct())
      return RunEnd::exact_method_failed;
  }
  return RunEnd::finished;
}

}  // namespace cocirc::detail
