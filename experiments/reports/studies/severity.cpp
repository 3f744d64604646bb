#include <algorithm>
#include <array>

#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {
namespace {

class SeverityStudy final : public Study {
 public:
  void add(const Suite& /*suite*/, std::size_t cell, const Trial& trial) override {
    Sizes& sizes = sizes_[cell];
    if (is_failure(trial.grade.verdict)) sizes.largest = std::max(sizes.largest, trial.ulps);
    if (trial.grade.harm == Harm::gross)
      ++sizes.gross[static_cast<std::size_t>(std::min(trial.grade.verdict, Verdict::aborted))];
  }

  void write(const Results& results, Document& document) const override {
    Table table = rate_table(
        results, "Failures by size",
        "The gross ones are then counted by verdict. A wrong answer has, say, a flipped diagonal; "
        "a broken one has overlaps, holes or lost sites. "
        "The ulps are those by which one point must move to mend a fault. "
        "Declined inputs are outside the program's contract, and are not counted as trials.",
        {"only coordinates", "wrong", "broken", "no answer", "most ulps", "declined"});
    for (const std::size_t i : results.selected) {
      const Sizes sizes = sizes_.contains(i) ? sizes_.at(i) : Sizes();
      std::vector<Entry> row;
      for (const std::uint64_t count : sizes.gross) row.emplace_back(std::to_string(count));
      row.emplace_back(sizes.largest ? figure_text(*sizes.largest) : no_figure);
      row.emplace_back(std::to_string(results.tallies[i].count(Verdict::unsupported)));
      add_rate_row(table, results, i, row);
    }
    document.tables.push_back(table);
  }

 private:
  struct Sizes {
    std::array<std::uint64_t, 4> gross{};
    std::optional<double> largest;
  };

  std::map<std::size_t, Sizes> sizes_;
};

}  // namespace

const StudyEntry severity_study{"severity", "failures by harm, verdict and size",
                                make_study<SeverityStudy>};

}  // namespace cocirc::detail
