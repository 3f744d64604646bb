#include <algorithm>
#include <array>
#include <map>

#include <cocirc/experiments/reports/pivot.hpp>

namespace cocirc::detail {
namespace {

/// Whether the trial had such a call among the tests of a bisector against a vertex.
bool at_a_vertex(const Trial& trial, const std::string& kind) {
  return std::ranges::any_of(
      std::array{"incircle.", "nearer-on-vertical.", "nearer-on-horizontal."},
      [&](const char* predicate) { return trial.measure(predicate + kind) > 0; });
}

class DegeneracyStudy final : public Study {
 public:
  void add(const Suite& /*suite*/, std::size_t cell, const Trial& trial) override {
    if (trial.verdict == Verdict::unsupported) return;
    const bool broken = trial.verdict > Verdict::wrong;
    const bool false_tie = at_a_vertex(trial, "false-zeros");
    const bool missed =
        at_a_vertex(trial, "missed-zeros") || (!false_tie && !at_a_vertex(trial, "true-zeros"));
    Cases& cases = cases_[cell];
    ++(missed ? (broken ? cases.missed_broken : cases.missed_intact)
              : (false_tie ? cases.made : cases.detected));
    if (broken) ++cases.broken;
  }

  void write(const Results& results, Document& document) const override {
    Table table = cell_table(
        "Watanabe and Da-te's cases",
        "A tie is a bisector through a vertex. Missed: a real tie was given a sign, or, the sites "
        "being some ulps off their circle, no tie was "
        "seen. Otherwise, made: rounding showed a tie that is not there; detected: every tie was "
        "real and seen. Intact means correct or wrong; "
        "broken includes aborted and looped. The last three columns are over all four cases.",
        {"trials", "detected", "made", "missed, intact", "missed, broken", "95% interval", "exact",
         "broken", "95% interval"});
    for (const std::size_t i : results.selected) {
      if (!cases_.contains(i)) continue;
      const Cases& cases = cases_.at(i);
      const std::uint64_t trials = results.tallies[i].trials();
      std::vector<Entry>& row = table.rows.emplace_back(cell_labels(results.suite.cells[i]));
      row.insert(
          row.end(),
          {std::to_string(trials), percent_text(cases.detected, trials),
           percent_text(cases.made, trials), percent_text(cases.missed_intact, trials),
           percent_text(cases.missed_broken, trials), interval_text(cases.missed_broken, trials),
           percent_text(results.tallies[i].count(Verdict::correct), trials),
           percent_text(cases.broken, trials), interval_text(cases.broken, trials)});
    }
    document.tables.push_back(table);
  }

 private:
  struct Cases {
    std::uint64_t detected = 0;
    std::uint64_t made = 0;
    std::uint64_t missed_intact = 0;
    std::uint64_t missed_broken = 0;
    std::uint64_t broken = 0;
  };
  std::map<std::size_t, Cases> cases_;
};

}  // namespace

std::unique_ptr<Study> degeneracy_study() { return std::make_unique<DegeneracyStudy>(); }

}  // namespace cocirc::detail
