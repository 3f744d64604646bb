#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <tuple>
#include <vector>

#include <cocirc/experiments/runner/manifest.hpp>
#include <cocirc/experiments/runner/statistics.hpp>
#include <cocirc/experiments/runner/trial_log.hpp>

namespace cocirc::detail {

inline constexpr std::array failure_verdicts{Verdict::wrong, Verdict::broken, Verdict::aborted,
                                             Verdict::looped, Verdict::crashed};

struct KeptFailure {
  std::uint64_t trial;
  Grade grade;

  /// The worst first, then the lowest trial number.
  friend bool operator<(const KeptFailure& a, const KeptFailure& b) {
    return std::tuple(b.grade.outcome(), b.grade.harm, a.trial) <
           std::tuple(a.grade.outcome(), a.grade.harm, b.trial);
  }
};

/// The trials of one cell, summed.
struct Tally {
  std::array<std::uint64_t, verdict_names.size()> by_verdict{};
  std::array<std::uint64_t, harm_names.size()> by_harm{};
  std::array<std::uint64_t, 4> by_outcome{};
  std::array<std::uint64_t, 3> by_rule{};
  /// Of the answers that name moved sites, as judged on those.
  std::array<std::uint64_t, 4> on_moved_sites{};
  /// Failures of the oldest rule, whose records do not tell their harm.
  std::uint64_t ungraded = 0;
  std::uint64_t caught_by_euler = 0;
  bool lost_a_worker = false;
  bool timed_itself = false;
  /// From the timed runs that gave a well-formed answer, and the number of all timed runs.
  Distribution seconds;
  std::uint64_t timed_runs = 0;
  /// The trials, among those that are timed, that gave none.
  std::set<std::uint64_t> untimed;
  /// The same whichever trial ended first.
  std::set<KeptFailure> worst_failures;

  void add(const Trial& trial, std::size_t failures_to_keep);
  /// Only the counts.
  void add(const Tally& other);

  [[nodiscard]] std::uint64_t count(Verdict verdict) const {
    return by_verdict[static_cast<std::size_t>(verdict)];
  }
  [[nodiscard]] std::uint64_t count(Harm harm) const {
    return by_harm[static_cast<std::size_t>(harm)];
  }
  [[nodiscard]] std::uint64_t count(Outcome outcome) const {
    return by_outcome[static_cast<std::size_t>(outcome)];
  }

  [[nodiscard]] std::uint64_t count(Rule rule) const {
    return by_rule[static_cast<std::size_t>(rule)];
  }

  /// By verdict. A correct answer may be gross too, by its coordinates.
  [[nodiscard]] std::uint64_t failures() const;
  [[nodiscard]] Harm worst() const;

  /// The releases by whose rules some were graded; empty if all were by today's.
  [[nodiscard]] std::string older_rules() const;
  /// Unsupported inputs are not counted.
  [[nodiscard]] std::uint64_t trials() const { return count(Verdict::correct) + failures(); }
};

/// One or more directories of one suite, read in a single pass.
struct Results {
  Suite suite;
  std::vector<Provenance> provenances;
  std::vector<Shard> shards;
  std::uint64_t trials_found = 0;
  bool has_ungraded = false;
  std::vector<Tally> tallies;  // by cell
  std::vector<Path> directories;
  /// The cells that a report shows.
  std::vector<std::size_t> selected;

  /// The median time over that of the same combination under `double`, if both were timed.
  [[nodiscard]] std::optional<double> time_over_double(std::size_t cell) const;
};

using TrialVisitor = std::function<void(const Suite&, std::size_t cell, const Trial&)>;

/// A trial found twice counts once. Throws InputError if the suites differ, or its verdicts.
/// Timings are added apart.
Results read_results(const std::vector<Path>& directories, const TrialVisitor& visit);

/// Where a results directory keeps the case of a trial.
Path case_path(const Cell& cell, std::uint64_t trial);

}  // namespace cocirc::detail
