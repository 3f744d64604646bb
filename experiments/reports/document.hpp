#pragma once

// A report before it has a format. All of it is plain text, which each format escapes.

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace cocirc::detail {

struct Table {
  std::string title;
  /// How to read it.
  std::string caption;
  /// The first columns name the row, and are set left; the rest are numbers, set right.
  std::size_t label_columns;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows = {};
};

struct Document {
  std::string title;
  std::vector<std::string> paragraphs;
  /// Suite, seed, commit, compiler and processor, for each table to carry.
  std::string provenance;
  std::vector<Table> tables;
};

/// Three significant digits, without an exponent where that is short.
std::string figure_text(double value);

/// A share that is neither none nor all never reads as 0% or 100%.
std::string percent_text(double share);
std::string percent_text(std::uint64_t hits, std::uint64_t trials);

std::string interval_text(std::uint64_t hits, std::uint64_t trials);
std::string duration_text(double seconds);

/// Stands where there is nothing to measure.
inline const std::string no_figure = "n/a";

}  // namespace cocirc::detail
