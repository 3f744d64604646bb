#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail {

/// Numbered tasks, each run in a worker process, so that a crash or a hang costs one task.
struct Workload {
  std::uint64_t count = 0;
  unsigned workers = 1;
  double time_limit = 0;

  /// A worker that takes this task also takes those up to the one returned, exclusive.
  std::function<std::uint64_t(std::uint64_t)> batch_end;
  std::function<bool(std::uint64_t)> is_wanted = [](std::uint64_t) { return true; };
  /// Called in a worker, and returns the task's record. An exception from it, or a lack of
  /// memory, stops all work with an InputError in the parent.
  std::function<std::string(std::uint64_t)> perform;

  /// Called in the parent, for the record of a task whose worker crashed or ran out of time.
  std::function<std::string(std::uint64_t, Verdict, double seconds)> lost;
  /// Called in either, with one or more whole records. A system call would cost a small task a
  /// tenth of its time, so records of up to 2 ms of work wait, in memory that outlasts the worker.
  std::function<void(std::string_view)> save;
  /// For the line of progress, which is shown if standard error is a terminal.
  const char* unit = "tasks";
  std::uint64_t ended_before = 0;
  std::uint64_t total = 1;
};

/// False if SIGINT, SIGTERM or SIGHUP ended the work early. No worker outlives the call.
bool run_in_workers(const Workload& workload);

/// For `perform` to call: the rest of the task is the testbed's own work. That has no time limit,
/// and a crash in it makes the task `unsupported`.
void stop_task_clock();

/// The processors that this process may use.
unsigned available_cores();

}  // namespace cocirc::detail
