#include <map>

#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {
namespace {

class CountStudy final : public Study {
 public:
  void add(const Suite& /*suite*/, std::size_t cell, const Trial& trial) override {
    for (const auto& [name, value] : trial.measures) {
      if (name != "answer" && name.find('.') == std::string::npos) counts_[name][cell].add(value);
    }
  }

  void write(const Results& results, Document& document) const override {
    Table table = rate_table(results, "Counts",
                             "Medians over the trials that gave an answer, to within 0.2%. Spread "
                             "is half the interquartile range of the time. " +
                                 runs_caption(results),
                             {"time", "spread", "runs"});
    for (const auto& count : counts_) table.header.push_back(count.first);
    for (const std::size_t i : results.selected) {
      const Tally& tally = results.tallies[i];
      add_rate_row(table, results, i,
                   {time_text(tally), spread_text(tally.seconds), runs_text(tally)});
      for (const auto& [name, by_cell] : counts_)
        table.rows.back().emplace_back(by_cell.contains(i) ? count_text(by_cell.at(i).median())
                                                           : no_figure);
    }
    document.tables.push_back(table);
  }

 private:
  std::map<std::string, std::map<std::size_t, Distribution>> counts_;
};

}  // namespace

const StudyEntry count_study{"counts", "the median of each count that the answers give",
                             make_study<CountStudy>, probe_counts};

}  // namespace cocirc::detail
