#pragma once

// Cells by their dimensions: algorithm, problem, kernel, generator, n, and the generator's family
// and ulps.

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/reports/document.hpp>
#include <cocirc/experiments/runner/results.hpp>

namespace cocirc::detail {

/// Throws InputError for an unknown dimension. The family is the generator without its ulps.
std::string label_of(const Cell& cell, std::string_view dimension);

/// Keeps the cells that match "DIMENSION=VALUE|VALUE...". Throws InputError for a stray value.
void apply_filter(Results& results, std::string_view filter);

struct Group {
  std::vector<std::string> labels;
  std::vector<std::size_t> cells;
};

/// In the order in which the groups first occur.
std::vector<Group> groups_of(const Results& results, std::span<const std::size_t> cells,
                             const std::vector<std::string>& dimensions);

/// The same of the selected cells, for a table with the kernels across. A subject has no method, so
/// it stands in the row of each method of its problem.
std::vector<Group> rows_across_kernels(const Results& results,
                                       const std::vector<std::string>& dimensions);

Tally pooled(const Results& results, std::span<const std::size_t> cells);

/// Of the trials whose verdict is a failure; whose harm is gross; or that have one outcome.
enum class Rate : std::uint8_t { failed, gross, topology, far, harmless };

inline constexpr std::array outcome_rates{Rate::topology, Rate::far, Rate::harmless};

const char* name_of(Rate rate);

inline const std::string outcome_caption =
    "Topology: no answer, or one that is not well-formed. Far: well-formed, but wrong beyond the "
    "tolerance. Harmless: a tie, or a tiny fault within it.";

inline const std::string harm_caption = outcome_caption + " Gross is topology and far together.";

std::string runs_caption(const Results& results);

std::uint64_t hits_of(const Tally& tally, Rate rate);

/// Of the cells together, linked to the worst failure. Only what is gross is shaded.
Entry rate_entry(const Results& results, const std::vector<std::size_t>& cells, Rate rate);

/// The same with its counts, its interval and the rate of each outcome.
Entry full_rate_entry(const Results& results, const std::vector<std::size_t>& cells, Rate rate);

struct Axes {
  /// If both are empty, kernels go across and all else down.
  std::vector<std::string> rows;
  std::vector<std::string> columns;
};

/// Fills in the side that was not given with the dimensions that the other leaves.
Axes completed(Axes axes);

Table pivot(const Results& results, const Axes& axes, Rate rate);

/// A table whose rows start with the labels of a cell.
Table cell_table(std::string title, std::string caption, const std::vector<std::string>& figures);

/// The same with the trials and every rate before the figures.
Table rate_table(const Results& results, std::string title, const std::string& caption,
                 const std::vector<std::string>& figures);
void add_rate_row(Table& table, const Results& results, std::size_t cell,
                  const std::vector<Entry>& figures);

/// Adds nothing without figures.
void add_row(Table& table, const Cell& cell, const std::vector<Entry>& figures);

/// The median of the timed runs.
std::string time_text(const Tally& tally);

/// The share of the timed runs that are in that median.
std::string runs_text(const Tally& tally);

}  // namespace cocirc::detail
