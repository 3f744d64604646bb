#pragma once

#include <string>

#include <cocirc/experiments/reports/pivot.hpp>

namespace cocirc::detail {

struct ReportRequest {
  /// If either side is given, the table of rates takes the place of the suite's tables.
  Axes axes = {};
  /// If not empty, the one table to make.
  std::string table = {};
  /// Adds the heat map and the charts.
  bool illustrated = false;
};

/// The suite's tables, after a word on any trials that are missing.
Document make_report(const Results& results, const ReportRequest& request);

/// Suite, seed, commit, compiler and processor.
std::string provenance_text(const Results& results);

/// Empty if no trial is missing.
std::string incompleteness(const Results& results);

}  // namespace cocirc::detail
