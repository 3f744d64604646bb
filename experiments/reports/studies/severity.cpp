#include <algorithm>
#include <array>
#include <map>

#include <cocirc/experiments/reports/pivot.hpp>

namespace cocirc::detail {
namespace {

class SeverityStudy final : public Study {
 public:
  void add(const Suite& /*suite*/, std::size_t cell, const Trial& trial) override {
    if (!is_failure(trial.verdict)) return;
    constexpr double few_ulps = 16;
    const bool tiny = trial.ulps && *trial.ulps <= few_ulps;
    Grades& grades = grades_[cell];
    ++grades.counts[trial.verdict > Verdict::broken
                        ? 4U
                        : (trial.verdict == Verdict::broken ? 2U : 0U) + (tiny ? 0U : 1U)];
    grades.largest = std::max(grades.largest, trial.ulps);
  }

  void write(const Results& results, Document& document) const override {
    Table table = cell_table(
        "Failures by size",
        "Wrong answers are well-formed, such as a triangulation with a flipped diagonal; broken "
        "ones have overlaps, holes or lost sites. "
        "A fault is tiny if moving one point by at most 16 ulps of the largest coordinate involved "
        "would mend it; a lost site never is. "
        "Declined inputs are outside the program's contract, and are not counted as trials.",
        {"declined", "trials", "failed", "95% interval", "wrong, tiny", "wrong", "broken, tiny",
         "broken", "no answer", "most ulps"});
    for (const std::size_t i : results.selected) {
      const Tally& tally = results.tallies[i];
      const Grades grades = grades_.contains(i) ? grades_.at(i) : Grades();
      std::vector<Entry>& row = table.rows.emplace_back(cell_labels(results.suite.cells[i]));
      row.insert(row.end(), {std::to_string(tally.count(Verdict::unsupported)),
                             std::to_string(tally.trials()), rate_entry(results, {i}, false),
                             interval_text(tally.failures(), tally.trials())});
      for (const std::uint64_t count : grades.counts) row.emplace_back(std::to_string(count));
      row.emplace_back(grades.largest ? figure_text(*grades.largest) : no_figure);
    }
    document.tables.push_back(table);
  }

 private:
  struct Grades {
    std::array<std::uint64_t, 5> counts{};
    std::optional<double> largest;
  };
  std::map<std::size_t, Grades> grades_;
};

}  // namespace

std::unique_ptr<Study> severity_study() { return std::make_unique<SeverityStudy>(); }

}  // namespace cocirc::detail
