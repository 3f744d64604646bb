#pragma once

// trials.jsonl: a line a trial, in no fixed order.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cocirc/experiments/io/line_file.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/experiments/runner/suite.hpp>

namespace cocirc::detail {

/// The invariant of a trial whose worker died or ran out of time.
inline constexpr std::string_view worker_lost = "worker-lost";

struct Trial {
  std::uint64_t number = 0;
  Verdict verdict = Verdict::correct;
  double seconds = 0;
  std::string invariant = {};
  bool caught_by_euler = false;
  std::optional<double> ulps = {};
  /// The answer's counts, and whatever else the suite's tables ask for.
  std::vector<std::pair<std::string, double>> measures = {};

  /// Zero if it was not measured.
  [[nodiscard]] double measure(std::string_view name) const;
};

class TrialWriter {
 public:
  TrialWriter(const std::filesystem::path& directory, const Suite& suite);

  [[nodiscard]] std::string line_of(const Trial& trial) const;

  /// Throws InputError if the lines cannot be stored.
  void append(std::string_view lines) const { file_.append(lines); }

 private:
  const Suite& suite_;
  std::vector<std::string> cell_texts_;
  LineAppender file_;
};

/// Calls `visit` for each trial that `seen` does not have yet, and marks it. A damaged line
/// gets a warning, and its trial counts as not run.
void read_trials(const std::filesystem::path& directory, const Suite& suite,
                 std::vector<bool>& seen, const std::function<void(const Trial&)>& visit);

}  // namespace cocirc::detail
