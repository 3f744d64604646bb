#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {

const std::vector<StudyEntry>& study_catalogue() {
  static const std::vector catalogue{
      failure_study,   rate_study,         harm_study,        severity_study,  accuracy_study,
      distance_study,  count_study,        sign_study,        stage_study,     degeneracy_study,
      agreement_study, euler_study,        sampling_study,    scaling_study,   summary_study,
      remedy_study,    perturbation_study, contraction_study, scoreboard_study};
  return catalogue;
}

}  // namespace cocirc::detail
