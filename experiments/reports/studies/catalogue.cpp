#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {

const std::vector<StudyEntry>& study_catalogue() {
  static const std::vector<StudyEntry> catalogue{
      {"failures", "failure rate, verdicts and time for each combination", failure_study},
  };
  return catalogue;
}

}  // namespace cocirc::detail
