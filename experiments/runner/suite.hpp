#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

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

struct Suite {
  std::string name;
  std::string description;
  std::uint64_t seed = 1;
  /// Seconds a trial, after which it counts as looped.
  double time_limit = 600;
  /// Failing cases kept for each cell.
  std::size_t keep = 3;
  /// The sections of the report.
  std::vector<std::string> tables{"failures"};
  std::map<std::string, std::string> options;
  std::vector<Cell> cells;

  [[nodiscard]] std::uint64_t trial_count() const;
  [[nodiscard]] std::size_t cell_of(std::uint64_t trial) const;

  /// Depends on the size and on the trial's place in its cell alone, so every algorithm and
  /// kernel meets the same inputs. Below 2^53, so any JSON reader keeps it.
  [[nodiscard]] std::uint64_t seed_of(const Cell& cell, std::uint64_t trial) const;

  /// Whether the two would run the same trials.
  [[nodiscard]] bool has_same_trials(const Suite& other) const;
};

struct BuiltInSuite {
  std::string_view name;
  std::string_view text;
};

std::span<const BuiltInSuite> built_in_suites();

/// Throws InputError with the line of the mistake.
Suite parse_suite(std::string_view text, const std::string& source);

/// A built-in name or the path of a TOML file.
Suite load_suite(const std::string& name_or_path);

}  // namespace cocirc::detail
