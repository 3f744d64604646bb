#include <map>

#include <cocirc/experiments/reports/pivot.hpp>
#include <cocirc/experiments/runner/contestant.hpp>

namespace cocirc::detail {
namespace {

constexpr std::size_t most_even_samples = 257;

class SamplingStudy final : public Study {
 public:
  void add(const Suite& /*suite*/, std::size_t cell, const Trial& trial) override {
    if (trial.measure("sampling.adaptive") == 0) return;
    const double even = trial.measure("sampling.even");
    points_[cell].adaptive.add(trial.measure("sampling.adaptive"));
    if (even > 0) points_[cell].even.add(even);
  }

  void write(const Results& results, Document& document) const override {
    Table table = cell_table(
        "Points needed",
        "Over the trials judged correct, ends included, to within 0.2%. Even sampling tries 2, 3, "
        "5, 9 ... 257 points a segment, and stops at the first true topology, which it could not "
        "itself recognise. Its figures leave out the trials that 257 did not get right.",
        {"correct", "undecided", "median", "most", "time", "even: median", "even: most",
         "even: never"});
    for (const std::size_t i : results.selected) {
      if (!points_.contains(i)) continue;
      const auto& [adaptive, even] = points_.at(i);
      const auto figure = [](const Distribution& counts, double share) {
        return counts.count() > 0 ? count_text(counts.quantile(share)) : no_figure;
      };
      const Tally& tally = results.tallies[i];
      std::vector<Entry>& row = table.rows.emplace_back(cell_labels(results.suite.cells[i]));
      row.insert(
          row.end(),
          {std::to_string(adaptive.count()), std::to_string(tally.count(Verdict::unsupported)),
           figure(adaptive, 0.5), figure(adaptive, 1),
           tally.seconds.count() > 0 ? duration_text(tally.seconds.median()) : no_figure,
           figure(even, 0.5), figure(even, 1), std::to_string(adaptive.count() - even.count())});
    }
    document.tables.push_back(table);
  }

 private:
  struct Needs {
    Distribution adaptive;
    Distribution even;
  };
  std::map<std::size_t, Needs> points_;
};

}  // namespace

void probe_sampling(const Contestant& contestant, const Input& input, const Attempt& attempt,
                    Trial& trial) {
  if (contestant.is_subject() || contestant.problem().name != "segment-voronoi" ||
      trial.verdict != Verdict::correct)
    return;
  const std::size_t n = input.items.size();
  for (const auto& [name, count] : attempt.answer->counts(input)) {
    if (name == "points-added")
      trial.measures.emplace_back("sampling.adaptive", static_cast<double>(2 * n + count));
  }
  const Method& sampled = *find_algorithm("segment-voronoi/sampled").method;
  for (std::size_t each = 2; each <= most_even_samples; each = 2 * each - 1) {
    const Input evenly{input.items, {}, {{"samples", std::to_string(each)}}};
    if (run_and_judge(sampled, evenly, FilteredKernel()).judgement.verdict != Verdict::correct)
      continue;
    trial.measures.emplace_back("sampling.even", static_cast<double>(each * n));
    return;
  }
}

std::unique_ptr<Study> sampling_study() { return std::make_unique<SamplingStudy>(); }

}  // namespace cocirc::detail
