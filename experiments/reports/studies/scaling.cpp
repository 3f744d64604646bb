#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <cocirc/experiments/reports/study.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

/// Results outlive catalogues: a method of another program has no theory here.
std::optional<Complexity> theory_of(const std::string& algorithm) {
  try {
    return find_algorithm(algorithm).method->complexity;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

class ScalingStudy final : public Study {
 public:
  void write(const Results& results, Document& document) const override {
    Table table{"Growth of time",
                "Fitted is the least-squares slope of log median time against log n. Expected is "
                "the same fit to the theory over the same sizes, "
                "so a logarithm adds about 0.1. Time is at the largest n; spread is half its "
                "interquartile range. " +
                    runs_caption(results) + " It is the least of any n.",
                4,
                {"algorithm", "generator", "kernel", "theory", "n from", "n to", "expected",
                 "fitted", "time", "spread", "runs"}};
    for (Group& group :
         groups_of(results, results.selected, {"algorithm", "generator", "kernel"})) {
      std::erase_if(group.cells, [&](std::size_t i) {
        return results.tallies[i].seconds.count() == 0 || results.suite.cells[i].n < 2;
      });
      std::ranges::sort(group.cells, {}, [&](std::size_t i) { return results.suite.cells[i].n; });
      if (group.cells.size() < 2) continue;
      const std::optional<Complexity> theory = theory_of(group.labels[0]);
      std::vector<Point> measured;
      std::vector<Point> predicted;
      for (const std::size_t i : group.cells) {
        const double log_n = std::log(static_cast<double>(results.suite.cells[i].n));
        measured.push_back({log_n, std::log(results.tallies[i].seconds.median())});
        if (theory)
          predicted.push_back({log_n, theory->power * log_n + theory->logs * std::log(log_n)});
      }
      const Distribution& slowest = results.tallies[group.cells.back()].seconds;
      const std::size_t least_timed = std::ranges::min(group.cells, {}, [&](std::size_t i) {
        return static_cast<double>(results.tallies[i].seconds.count()) /
               static_cast<double>(results.tallies[i].timed_runs);
      });
      table.rows.push_back({group.labels[0], group.labels[1], group.labels[2],
                            theory ? std::string(theory->text) : no_figure,
                            std::to_string(results.suite.cells[group.cells.front()].n),
                            std::to_string(results.suite.cells[group.cells.back()].n),
                            theory ? fmt::format("{:.2f}", fitted_slope(predicted)) : no_figure,
                            fmt::format("{:.2f}", fitted_slope(measured)),
                            duration_text(slowest.median()), spread_text(slowest),
                            runs_text(results.tallies[least_timed])});
    }
    document.tables.push_back(table);
  }
};

}  // namespace

const StudyEntry scaling_study{"scaling", "the fitted exponent of time beside its theory",
                               make_study<ScalingStudy>};

}  // namespace cocirc::detail
