#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {

const std::vector<StudyEntry>& study_catalogue() {
  static const std::vector<StudyEntry> catalogue{
      {"failures", "failure rate, verdicts and time for each combination", failure_study, nullptr,
       true},
      {"rates", "failure rates with a column for each kernel", rate_study, nullptr, true},
      {"severity", "failures graded by their size", severity_study},
      {"counts", "the median of each count that the answers give", count_study, probe_counts},
      {"signs", "zeros and wrong signs for each predicate", sign_study, probe_signs},
      {"stages", "which stage of the filtered kernel decides", stage_study, probe_signs},
      {"degeneracy", "trials sorted into Watanabe and Da-te's cases", degeneracy_study,
       probe_signs},
      {"agreement", "how often two kernels agree on a wrong answer", agreement_study, probe_answer},
      {"euler", "vertices and edges against their bounds", euler_study, probe_counts},
      {"sampling", "points that segment-voronoi needs, beside even sampling", sampling_study,
       probe_sampling},
      {"scaling", "the fitted exponent of time beside its theory", scaling_study, nullptr, true},
  };
  return catalogue;
}

}  // namespace cocirc::detail
