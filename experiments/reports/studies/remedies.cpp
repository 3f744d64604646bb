#include <algorithm>
#include <cmath>
#include <map>

#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {
namespace {

class RemedyStudy final : public Study {
 public:
  void add(const Suite& /*suite*/, std::size_t cell, const Trial& trial) override {
    const double fault = is_failure(trial.grade.verdict)
                             ? trial.ulps.value_or(trial.grade.harm == Harm::tie ? 0 : HUGE_VAL)
                             : 0;
    largest_[cell] = std::max({largest_[cell], fault, trial.error_ulps.value_or(0)});
  }

  void write(const Results& results, Document& document) const override {
    const std::vector<std::string> labels{"algorithm", "kernel", "n"};
    Table table{
        "Remedies",
        "Each is judged against the input as given; a policy that moves the sites has a second "
        "row, for the sites that it used. " +
            outcome_caption +
            " Error is the largest of any trial, in ulps: how far one point must move to "
            "mend a fault, or how far a constructed one is off. None: every answer was exact. Tie: "
            "only degeneracies were resolved otherwise. Inf: no answer, or a fault with no size. "
            "Time is a median. " +
            runs_caption(results),
        labels.size(),
        labels,
        {},
        std::vector<std::string>(labels.size())};
    constexpr std::array columns{"topology", "far", "gross", "harmless", "error", "time", "runs"};
    const std::vector<Group> inputs = groups_of(results, results.selected, {"generator"});
    for (const Group& input : inputs) {
      table.header.insert(table.header.end(), columns.begin(), columns.end());
      table.groups.resize(table.header.size(), input.labels[0]);
    }
    table.spare = "gross";
    table.added.emplace_back("harmless");
    for (const Group& remedy : groups_of(results, results.selected, labels)) {
      std::vector<Entry> row(remedy.labels.begin(), remedy.labels.end());
      std::vector<Entry> moved = row;
      moved[0].text += ", on its sites";
      bool has_moved = false;
      for (const Group& input : inputs) {
        const std::size_t end = row.size() + columns.size();
        const auto cell = std::ranges::find_first_of(remedy.cells, input.cells);
        if (cell != remedy.cells.end()) {
          const Tally& tally = results.tallies[*cell];
          for (const Rate rate : {Rate::topology, Rate::far, Rate::gross, Rate::harmless})
            row.push_back(rate_entry(results, {*cell}, rate));
          row.insert(row.end(), {error_entry(results, *cell), time_text(tally), runs_text(tally)});
          has_moved = add_moved_rates(moved, tally) || has_moved;
        }
        row.resize(end, Entry(""));
        moved.resize(end, Entry(""));
      }
      table.rows.push_back(row);
      if (has_moved) table.rows.push_back(moved);
    }
    document.tables.push_back(table);
  }

 private:
  /// False if no answer named moved sites. A trial that gave none is a topology failure here too.
  static bool add_moved_rates(std::vector<Entry>& row, const Tally& tally) {
    const auto [exact, harmless, far, malformed] = tally.on_moved_sites;
    if (exact + harmless + far + malformed == 0) return false;
    const std::uint64_t topology = tally.trials() - exact - harmless - far;
    for (const std::uint64_t hits : {topology, far, topology + far, harmless})
      row.emplace_back(percent_text(hits, tally.trials()));
    return true;
  }

  [[nodiscard]] Entry error_entry(const Results& results, std::size_t cell) const {
    const Tally& tally = results.tallies[cell];
    if (tally.trials() == 0) return no_figure;
    const double largest = largest_.at(cell);
    Entry entry(largest > 0 || tally.worst() > Harm::tie ? ulps_text(largest)
                                                         : (tally.failures() > 0 ? "tie" : "none"));
    if (!tally.worst_failures.empty()) entry.failing_cell = cell;
    return entry;
  }

  std::map<std::size_t, double> largest_;
};

struct PerturbationNeeded {
  Distribution ulps;
  Distribution restarts;

  void add(const Trial& trial) {
    if (std::ranges::count(trial.measures, "restarts", &Measures::value_type::first) == 0) return;
    ulps.add(trial.measure("perturbation-ulps"));
    restarts.add(trial.measure("restarts"));
  }

  static Table heading() {
    return cell_table("Perturbation needed",
                      "Over the trials that gave an answer: the half width of the square within "
                      "which each site was moved before "
                      "every guard held, in ulps of the largest coordinate.",
                      {"answers", "ulps, median", "ulps, most", "restarts, median"});
  }

  [[nodiscard]] std::vector<Entry> figures(const Results& /*results*/, std::size_t /*cell*/) const {
    if (ulps.count() == 0) return {};
    return {std::to_string(ulps.count()), ulps_text(ulps.median()), ulps_text(ulps.quantile(1)),
            count_text(restarts.median())};
  }
};

}  // namespace

const StudyEntry remedy_study{
    "remedies", "each kind of failure, the largest error and time, with the generators across",
    make_study<RemedyStudy>};
const StudyEntry perturbation_study{"perturbation",
                                    "how far delaunay/controlled had to move the sites",
                                    make_study<CellStudy<PerturbationNeeded>>, probe_counts};

}  // namespace cocirc::detail
