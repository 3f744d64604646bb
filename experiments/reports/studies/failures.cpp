#include <map>
#include <tuple>

#include <cocirc/experiments/reports/results.hpp>

namespace cocirc::detail {
namespace {

class FailureStudy final : public Study {
 public:
  void write(const Results& results, Document& document) const override {
    const std::vector<Cell>& cells = results.suite.cells;
    std::map<std::tuple<std::string, std::string, std::size_t>, double> under_double;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const Distribution& seconds = results.tallies[i].seconds;
      if (cells[i].kernel != "double" || seconds.count() == 0) continue;
      under_double[{cells[i].algorithm, cells[i].generator, cells[i].n}] = seconds.median();
    }

    Table table{"Accuracy and speed",
                "The interval is Wilson's. Euler counts the failures that Euler's relation and "
                "bounds alone give away. Time is the median over the trials that gave an answer, "
                "divided by the same under double.",
                3,
                {"algorithm", "generator", "kernel", "n", "trials", "failed", "95% interval",
                 "wrong", "broken", "aborted", "looped", "crashed", "Euler", "time"}};
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const Cell& cell = cells[i];
      const Tally& tally = results.tallies[i];
      std::vector<std::string> row{cell.algorithm,
                                   cell.generator,
                                   cell.kernel,
                                   std::to_string(cell.n),
                                   std::to_string(tally.trials()),
                                   percent_text(tally.failures(), tally.trials()),
                                   interval_text(tally.failures(), tally.trials())};
      for (const Verdict verdict :
           {Verdict::wrong, Verdict::broken, Verdict::aborted, Verdict::looped, Verdict::crashed}) {
        row.push_back(std::to_string(tally.count(verdict)));
      }
      row.push_back(std::to_string(tally.caught_by_euler));
      const auto base = under_double.find({cell.algorithm, cell.generator, cell.n});
      const bool timed =
          base != under_double.end() && base->second > 0 && tally.seconds.count() > 0;
      row.push_back(timed ? figure_text(tally.seconds.median() / base->second) + "x" : no_figure);
      table.rows.push_back(row);
    }
    document.tables.push_back(table);
  }
};

}  // namespace

std::unique_ptr<Study> failure_study() { return std::make_unique<FailureStudy>(); }

}  // namespace cocirc::detail
