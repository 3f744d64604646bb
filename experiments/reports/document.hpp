#pragma once

// A report before it has a format. All of it is plain text, which each format escapes.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cocirc/experiments/io/text.hpp>
#include <cocirc/experiments/runner/statistics.hpp>

namespace cocirc::detail {

struct Entry {
  Entry(std::string words) : text(std::move(words)) {}  // NOLINT(google-explicit-constructor)

  [[nodiscard]] std::string on_one_line() const {
    return detail.empty() ? text : text + " (" + detail + ")";
  }

  std::string text;
  /// In smaller type.
  std::string detail;
  /// A rate of gross failures, by which to shade it.
  std::optional<double> heat;
  /// The cell whose case it links to.
  std::optional<std::size_t> failing_cell;
};

struct Table {
  std::string title;
  /// How to read it.
  std::string caption;
  /// The first columns name the row, and are set left; the rest are numbers, set right.
  std::size_t label_columns;
  std::vector<std::string> header;
  std::vector<std::vector<Entry>> rows = {};
  /// Empty, or for each column the heading that it shares with its neighbours.
  std::vector<std::string> groups = {};

  /// The heading of columns that only add others up, and that a screen or a page leaves out.
  std::string spare = {};
  /// Headings that CSV puts last, so that the columns of earlier releases keep their places.
  std::vector<std::string> added = {"topology", "far", "runs"};

  /// With its group, for a format that has one row of headings.
  [[nodiscard]] std::string full_heading(std::size_t column) const {
    return groups.empty() || groups[column].empty() ? header[column]
                                                    : groups[column] + ": " + header[column];
  }
};

/// `low` and `high` are the ends of a bar in y.
struct ChartPoint {
  double x;
  double y;
  double low;
  double high;
  /// Written beside the mark.
  std::string note = {};
};

enum class Line : std::uint8_t { solid, dashed, dotted };

struct Series {
  /// For the legend; one without a name is not in it.
  std::string name;
  /// As "#0072B2".
  std::string colour;
  std::size_t shape = 0;
  /// Only a solid curve has marks and bars.
  Line line = Line::solid;
  std::vector<ChartPoint> points = {};
};

struct Scale {
  std::string label;
  double low = 0;
  double high = 1;
  std::vector<std::pair<double, std::string>> ticks = {};

  [[nodiscard]] std::size_t longest_tick() const;
};

struct Chart {
  std::string title;
  std::string caption;
  Scale x;
  Scale y;
  /// Curves; or else single marks, on a row each that the y axis names.
  bool joined;
  std::vector<Series> series = {};
};

/// The same in every chart of every report.
std::string kernel_colour(std::string_view kernel);

struct Document {
  std::string title;
  std::vector<std::string> paragraphs;
  /// Suite, seed, commit, compiler and processor, for each table to carry.
  std::string provenance;
  std::vector<Table> tables = {};
  std::vector<Chart> charts = {};
};

/// A share that is neither none nor all never reads as 0% or 100%.
std::string percent_text(double share);
std::string percent_text(std::uint64_t hits, std::uint64_t trials);

std::string interval_text(std::uint64_t hits, std::uint64_t trials);
std::string duration_text(double seconds);

/// Half the interquartile range, as a share of the median.
std::string spread_text(const Distribution& values);

}  // namespace cocirc::detail
