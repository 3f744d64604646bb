#pragma once

// trials.jsonl: a line a trial, in no fixed order.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/io/line_file.hpp>
#include <cocirc/experiments/runner/suite.hpp>

namespace cocirc::detail {

/// The invariant of a trial whose worker died or ran out of time.
inline constexpr std::string_view worker_lost = "worker-lost";

/// By which a trial was graded.
enum class Rule : std::uint8_t {
  /// Of release 87a5e45: no harm, and no look at coordinates.
  verdict_only,
  /// Of release d2e9266: any small fault was harmless, well-formed or not.
  by_size,
  by_form
};

/// "87a5e45" or "d2e9266".
inline const char* release_of(Rule older) {
  return older == Rule::verdict_only ? "87a5e45" : "d2e9266";
}

struct Trial {
  std::uint64_t number = 0;
  Grade grade;
  double seconds = 0;
  std::string invariant = {};
  bool caught_by_euler = false;
  std::optional<double> ulps = {};
  std::optional<double> error_ulps = {};
  std::uint64_t faults = 0;
  Rule rule = Rule::by_form;
  /// The answer's counts, and whatever else the suite's tables ask for.
  Measures measures = {};

  /// Of a subject that reports its own time.
  bool timed_itself = false;
  std::optional<OnMovedSites> on_moved_sites = {};

  /// Zero if it was not measured.
  [[nodiscard]] double measure(std::string_view name) const;
};

inline constexpr const char* trials_file = "trials.jsonl";

std::string trial_line(const Suite& suite, const Trial& trial);

/// Calls `visit` for each trial that `seen` does not have yet, and marks it. A damaged line
/// gets a warning, and its trial counts as not run.
void read_trials(const Path& directory, const Suite& suite, std::vector<bool>& seen,
                 const std::function<void(const Trial&)>& visit);

}  // namespace cocirc::detail
