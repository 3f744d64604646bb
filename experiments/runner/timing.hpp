#pragma once

// The times in a report come from a pass of their own, after the verdicts: one worker goes through
// the first inputs of every cell, and then again, so that neither a competing worker, a drift of
// the machine nor a trained branch predictor favours a cell. They are kept in timings.jsonl.

#include <cocirc/experiments/reports/results.hpp>
#include <cocirc/experiments/runner/run.hpp>

namespace cocirc::detail {

/// False if it was interrupted.
bool take_missing_timings(const RunRequest& request, const Results& results);

/// Fills the tallies' times from the results' directories.
void add_timings(Results& results);

}  // namespace cocirc::detail
