#pragma once

#include <cocirc/experiments/reports/document.hpp>
#include <cocirc/experiments/reports/results.hpp>

namespace cocirc::detail {

/// The suite's tables, after a word on any trials that are missing.
Document make_report(const Results& results);

}  // namespace cocirc::detail
