#pragma once

#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

#include <cocirc/experiments/reports/document.hpp>
#include <cocirc/experiments/runner/trial_log.hpp>

namespace cocirc::detail {

struct Results;

/// One way to look at the trials of a suite, chosen in its `tables`.
class Study {
 public:
  Study() = default;
  Study(const Study&) = delete;
  Study& operator=(const Study&) = delete;
  virtual ~Study() = default;

  /// Sees each trial once, in any order. Needed only for what the tallies do not keep.
  virtual void add(const Suite& /*suite*/, std::size_t /*cell*/, const Trial& /*trial*/) {}
  virtual void write(const Results& results, Document& document) const = 0;
};

struct StudyEntry {
  std::string_view name;
  std::string_view summary;
  std::unique_ptr<Study> (*make)();
};

const std::vector<StudyEntry>& study_catalogue();

std::unique_ptr<Study> failure_study();

}  // namespace cocirc::detail
