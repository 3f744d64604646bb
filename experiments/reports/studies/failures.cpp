#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {
namespace {

class FailureStudy final : public Study {
 public:
  void write(const Results& results, Document& document) const override {
    Table table = rate_table(results, "Accuracy and speed",
                             "The intervals are Wilson's. Euler counts the failures that Euler's "
                             "relation and bounds alone give away. "
                             "Time is the median of repeated runs, taken with no other worker; "
                             "spread is half their interquartile range. " +
                                 runs_caption(results),
                             {"wrong", "broken", "aborted", "looped", "crashed", "Euler", "time",
                              "over double", "spread", "runs"});
    for (const std::size_t i : results.selected) {
      const Tally& tally = results.tallies[i];
      std::vector<Entry> row;
      for (const Verdict verdict : failure_verdicts)
        row.emplace_back(std::to_string(tally.count(verdict)));
      const std::optional<double> ratio = results.time_over_double(i);

      row.insert(row.end(), {std::to_string(tally.caught_by_euler), time_text(tally),
                             ratio ? figure_text(*ratio) + "x" : no_figure,
                             spread_text(tally.seconds), runs_text(tally)});
      add_rate_row(table, results, i, row);
    }
    document.tables.push_back(table);
  }
};

template <Rate rate>
class RateStudy final : public Study {
 public:
  void write(const Results& results, Document& document) const override {
    document.tables.push_back(pivot(results, {}, rate));
  }
};

}  // namespace

const StudyEntry failure_study{"failures", "failure rate, verdicts and time for each combination",
                               make_study<FailureStudy>};
const StudyEntry rate_study{"rates", "failure rates with a column for each kernel",
                            make_study<RateStudy<Rate::failed>>};
const StudyEntry harm_study{"harm", "the same for gross failures, with the harmless apart",
                            make_study<RateStudy<Rate::gross>>};

}  // namespace cocirc::detail
