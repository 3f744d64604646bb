#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {
namespace {

struct FailuresByPhase {
  std::uint64_t all_right = 0;
  std::uint64_t fails_alone = 0;

  void add(const Trial& trial) {
    if (trial.measure("construction.all-right") > 0) ++all_right;
    if (trial.measure("construction.fails") > 0) ++fails_alone;
  }

  static Table heading() {
    return cell_table("The construction, apart from the contraction",
                      "A method ends by contracting the edges whose incircle test is zero. "
                      "Construction counts the failures that remain "
                      "when that last step has exact signs, and contraction those that it then "
                      "mends. All right counts the failures "
                      "in which every sign before that step was right. " +
                          harm_caption,
                      {"trials", "topology", "far", "failed", "gross", "construction",
                       "contraction", "all right"});
  }

  [[nodiscard]] std::vector<Entry> figures(const Results& results, std::size_t cell) const {
    const Tally& tally = results.tallies[cell];
    if (results.suite.subjects.contains(results.suite.cells[cell].kernel)) return {};
    std::vector<Entry> row;
    for (const std::uint64_t count :
         {tally.trials(), tally.count(Outcome::topology), tally.count(Outcome::far),
          tally.failures(), tally.count(Harm::gross), fails_alone, tally.failures() - fails_alone,
          all_right})
      row.emplace_back(std::to_string(count));
    if (tally.lost_a_worker) row[6] = no_figure;  // such a trial had no second run
    return row;
  }
};

}  // namespace

const StudyEntry contraction_study{
    "contraction", "failures of a diagram's construction, apart from those of its last step",
    make_study<CellStudy<FailuresByPhase>>, probe_contraction};

}  // namespace cocirc::detail
