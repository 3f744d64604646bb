#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/runner/built_in_suites.hpp>
#include <cocirc/experiments/trials/probes.hpp>

namespace cocirc::detail {

inline constexpr std::uint64_t most_trials = 10'000'000'000;

/// One combination of a suite. Its trials have consecutive numbers.
struct Cell {
  std::string algorithm;
  std::string kernel;
  std::string generator;
  std::size_t n = 0;
  std::uint64_t first_trial = 0;
  std::uint64_t trials = 0;

  friend bool operator==(const Cell&, const Cell&) = default;
};

/// The members `algorithm`, `kernel`, `generator` and `n`.
void write_labels(JsonWriter& json, const Cell& cell);

struct Suite {
  std::string name;
  std::string description;
  std::uint64_t seed = 1;
  /// Seconds a trial, after which it counts as looped.
  double time_limit = 600;
  double tolerance = usual_tolerance;
  /// The terms to which every input is fitted.
  std::string contract;
  /// Failing cases kept for each cell.
  std::size_t keep = 3;
  /// For suites whose trials measure times of their own.
  unsigned most_jobs = 1024;
  /// Times come from so many inputs of each cell, each run so many times.
  std::uint64_t timed = 10;
  std::uint64_t repeats = 3;
  /// The sections of the report.
  std::vector<std::string> tables{"failures"};
  /// The table that `run` prints, if not the whole report. Stored results have none.
  std::string first_screen;
  /// What the tables need measured. Stored results have none.
  std::vector<Probe> probes;
  std::map<std::string, std::string> options;
  /// By the name that stands in place of a kernel, "subject:NAME".
  std::map<std::string, SubjectSpec> subjects;
  /// What the reader should know, such as peers that were not built.
  std::vector<std::string> notes;
  /// The user's inputs, by the name of the file and that of the shape as which it was read.
  std::map<std::pair<std::string, std::string>, Rows> files;
  std::vector<Cell> cells;

  [[nodiscard]] std::uint64_t trial_count() const;
  [[nodiscard]] std::size_t cell_of(std::uint64_t trial) const;

  /// Depends on the size and on the trial's place in its cell alone, so every algorithm and
  /// kernel meets the same inputs. Below 2^53, so any JSON reader keeps it.
  [[nodiscard]] std::uint64_t seed_of(const Cell& cell, std::uint64_t trial) const;

  /// With the terms of the cell's subject, if it has any.
  [[nodiscard]] std::string contract_of(const Cell& cell) const;

  /// Null unless the cell's input is a file.
  [[nodiscard]] const Rows* file_of(const Cell& cell, const Problem& problem) const;

  /// As "box=0,0,1,1; metric=cityblock", with any contract, and the tolerance if it is not the
  /// usual one.
  [[nodiscard]] std::string options_text() const;

  /// Whether the two would run the same trials.
  [[nodiscard]] bool has_same_trials(const Suite& other) const;
};

std::string description_of(const BuiltInSuite& suite);

/// What a table needs measured, or null. Throws InputError for an unknown table.
using ProbeOfTable = Probe (*)(std::string_view table);

/// A built-in name or the path of a TOML file. `subject`, if it has a command, joins each problem
/// of the suite, and `options` override its own. Throws InputError with the line of a mistake.
Suite load_suite(const std::string& name_or_path, ProbeOfTable probe_of,
                 const SubjectSpec& subject = {}, const Options& options = {});

}  // namespace cocirc::detail
