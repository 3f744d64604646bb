#include <cocirc/experiments/reports/pivot.hpp>

namespace cocirc::detail {
namespace {

class FailureStudy final : public Study {
 public:
  void write(const Results& results, Document& document) const override {
    Table table = cell_table("Accuracy and speed",
                             "The interval is Wilson's. Euler counts the failures that Euler's "
                             "relation and bounds alone give away. "
                             "Time is the median of repeated runs that gave an answer, taken with "
                             "no other worker, over the same under double; "
                             "spread is half their interquartile range.",
                             {"trials", "failed", "95% interval", "wrong", "broken", "aborted",
                              "looped", "crashed", "Euler", "time", "spread"});
    for (const std::size_t i : results.selected) {
      const Tally& tally = results.tallies[i];
      std::vector<Entry> row = cell_labels(results.suite.cells[i]);
      row.insert(row.end(), {std::to_string(tally.trials()), rate_entry(results, {i}, false),
                             interval_text(tally.failures(), tally.trials())});
      for (const Verdict verdict : failure_verdicts)
        row.emplace_back(std::to_string(tally.count(verdict)));
      const std::optional<double> ratio = results.time_over_double(i);
      const std::string time =
          ratio ? figure_text(*ratio) + "x"
                : (tally.seconds.count() > 0 ? duration_text(tally.seconds.median()) : no_figure);
      row.insert(row.end(),
                 {std::to_string(tally.caught_by_euler), time, spread_text(tally.seconds)});
      table.rows.push_back(row);
    }
    document.tables.push_back(table);
  }
};

class RateStudy final : public Study {
 public:
  void write(const Results& results, Document& document) const override {
    document.tables.push_back(pivot(results, {}));
  }
};

}  // namespace

std::unique_ptr<Study> failure_study() { return std::make_unique<FailureStudy>(); }
std::unique_ptr<Study> rate_study() { return std::make_unique<RateStudy>(); }

}  // namespace cocirc::detail
