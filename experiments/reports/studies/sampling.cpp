#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {
namespace {

struct PointsNeeded {
  Distribution adaptive;
  Distribution even;

  void add(const Trial& trial) {
    if (trial.measure("sampling.adaptive") > 0) adaptive.add(trial.measure("sampling.adaptive"));
    if (trial.measure("sampling.even") > 0) even.add(trial.measure("sampling.even"));
  }

  static Table heading() {
    return cell_table(
        "Points needed",
        "Over the trials judged correct, ends included, to within 0.2%. Even sampling tries 2, 3, "
        "5, 9 ... 257 points a segment, and stops at the first true topology, which it could not "
        "itself recognise. Its figures leave out the trials that 257 did not get right. Runs is "
        "the share of the timed runs that the time rests on.",
        {"correct", "undecided", "median", "most", "time", "runs", "even: median", "even: most",
         "even: never"});
  }

  [[nodiscard]] std::vector<Entry> figures(const Results& results, std::size_t cell) const {
    if (adaptive.count() == 0) return {};
    const auto figure = [](const Distribution& counts, double share) {
      return counts.count() > 0 ? count_text(counts.quantile(share)) : no_figure;
    };
    const Tally& tally = results.tallies[cell];
    return {std::to_string(adaptive.count()),
            std::to_string(tally.count(Verdict::unsupported)),
            figure(adaptive, 0.5),
            figure(adaptive, 1),
            time_text(tally),
            runs_text(tally),
            figure(even, 0.5),
            figure(even, 1),
            std::to_string(adaptive.count() - even.count())};
  }
};

}  // namespace

const StudyEntry sampling_study{"sampling",
                                "points that segment-voronoi needs, beside even sampling",
                                make_study<CellStudy<PointsNeeded>>, probe_sampling};

}  // namespace cocirc::detail
