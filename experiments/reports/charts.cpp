#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include <fmt/format.h>

#include <cocirc/experiments/reports/report.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// A number in one of a cell's labels, after a prefix.
struct Variable {
  std::string name;
  std::string dimension;
  std::string prefix;
  /// The dimension that names the input.
  std::string input;
};

/// Puts x on a logarithmic scale, with zero one decade left of the rest, and thins the ticks.
void set_log_axis(Chart& chart) {
  std::set<double> values;
  for (const Series& series : chart.series) {
    for (const ChartPoint& point : series.points) values.insert(point.x);
  }
  const double smallest = *values.upper_bound(0);
  const auto place = [&](double value) {
    return value > 0 ? std::log10(value) : std::log10(smallest) - 1;
  };
  const double span = place(*values.rbegin()) - place(*values.begin());
  chart.x.low = place(*values.begin()) - span / 25;
  chart.x.high = place(*values.rbegin()) + span / 25;
  auto& ticks = chart.x.ticks;
  for (const double value : values) {
    const bool is_crowded = !ticks.empty() && place(value) - ticks.back().first < span / 9;
    if (is_crowded && value != *values.rbegin()) continue;
    if (is_crowded) ticks.pop_back();
    ticks.emplace_back(place(value), fmt::format("{:g}", value));
  }
  for (Series& series : chart.series) {
    for (ChartPoint& point : series.points) point.x = place(point.x);
  }
}

/// Empty unless the variable takes two values.
std::vector<ChartPoint> curve_of(const Results& results, const Variable& variable,
                                 const Group& group, Rate rate) {
  std::vector<ChartPoint> points;
  for (const std::size_t i : group.cells) {
    const std::string label = label_of(results.suite.cells[i], variable.dimension);
    const auto x = label.starts_with(variable.prefix)
                       ? parse_number(label.substr(variable.prefix.size()))
                       : std::nullopt;
    const Tally& tally = results.tallies[i];
    if (!x || tally.trials() == 0) continue;
    const auto [low, high] = wilson_interval(hits_of(tally, rate), tally.trials());
    points.push_back(
        {*x, 100 * static_cast<double>(hits_of(tally, rate)) / static_cast<double>(tally.trials()),
         100 * low, 100 * high});
  }
  std::ranges::sort(points, {}, &ChartPoint::x);
  if (!points.empty() && points.front().x == points.back().x) points.clear();
  return points;
}

/// Tol's muted colours, which no kernel has.
std::string input_colour(const Results& results, const std::string& dimension,
                         const std::string& name) {
  constexpr std::array colours{"#332288", "#CC6677", "#117733", "#999933",
                               "#AA4499", "#44AA99", "#882255", "#777777"};
  const std::vector<Group> inputs = groups_of(results, results.selected, {dimension});
  const auto own = std::ranges::find(inputs, std::vector{name}, &Group::labels);
  return colours[static_cast<std::size_t>(own - inputs.begin()) % colours.size()];
}

/// A chart compares the kernels on one input; or the inputs, if there is one kernel or it is what
/// varies.
void add_curves(const Results& results, const Variable& variable, const Group& algorithm,
                std::vector<Chart>& charts) {
  const bool varies_kernel = variable.dimension == "kernel";
  const bool by_kernel =
      !varies_kernel && groups_of(results, algorithm.cells, {"kernel"}).size() > 1;
  std::vector<std::string> fixed{"algorithm"};
  if (!varies_kernel) fixed.push_back(by_kernel ? variable.input : "kernel");
  if (variable.dimension != "n") fixed.emplace_back("n");
  for (Group& shared : groups_of(results, algorithm.cells, fixed)) {
    if (fixed.back() == "n") shared.labels.back().insert(0, "n = ");
    Chart chart{
        fmt::format("{}: failures against {}", fmt::join(shared.labels, ", "), variable.name),
        "Solid: topology failures, with Wilson's 95% intervals. Dashed: with the far answers "
        "added. Dotted: all failures, harmless ones too.",
        {variable.name},
        {"share of trials",
         -3,
         103,
         {{0, "0%"}, {25, "25%"}, {50, "50%"}, {75, "75%"}, {100, "100%"}}},
        true};
    bool any_failed = false;
    for (const Group& own :
         groups_of(results, shared.cells, {by_kernel ? "kernel" : variable.input})) {
      const std::string& name = own.labels[0];
      const std::string colour =
          by_kernel ? kernel_colour(name) : input_colour(results, variable.input, name);
      for (const auto& [rate, line] : {std::pair(Rate::failed, Line::dotted),
                                       {Rate::gross, Line::dashed},
                                       {Rate::topology, Line::solid}}) {
        const Series curve{line == Line::solid ? name : "", colour, chart.series.size() / 3, line,
                           curve_of(results, variable, own, rate)};
        any_failed = any_failed ||
                     std::ranges::any_of(curve.points, [](const ChartPoint& p) { return p.y > 0; });
        if (!curve.points.empty()) chart.series.push_back(curve);
      }
    }
    if (!any_failed) continue;
    set_log_axis(chart);
    charts.push_back(std::move(chart));
  }
}

void set_time_axis(Chart& chart) {
  const double least = chart.series.front().points[0].x;
  const double most = chart.series.back().points[0].x;
  chart.x.low = least - std::max(0.15, (most - least) / 20);
  chart.x.high = most + std::max(0.3, (most - least) / 3);
  const double span = chart.x.high - chart.x.low;
  const int stride = 1 + static_cast<int>(span / 5);
  for (auto power = static_cast<int>(std::floor(chart.x.low)); power < chart.x.high;
       power += stride) {
    const int unit = std::clamp((power + 30) / 3 - 10, -2, 0);
    for (const double lead : span < 0.9 ? std::vector{1.0, 2.0, 3.0, 5.0}
                                        : (span < 2 ? std::vector{1.0, 3.0} : std::vector{1.0})) {
      const double place = power + std::log10(lead);
      if (place >= chart.x.low && place <= chart.x.high)
        chart.x.ticks.emplace_back(place,
                                   fmt::format("{:g} {}", lead * std::pow(10, power - 3 * unit),
                                               unit == 0 ? "s" : (unit == -1 ? "ms" : "us")));
    }
  }
}

/// The methods of one problem on one input, at its largest size.
void add_times(const Results& results, Group input, std::vector<Chart>& charts) {
  const auto seconds = [&](std::size_t i) -> const Distribution& {
    return results.tallies[i].seconds;
  };
  const auto size = [&](std::size_t i) { return results.suite.cells[i].n; };
  std::vector<std::size_t>& cells = input.cells;
  const std::size_t n = size(std::ranges::max(cells, {}, size));
  std::erase_if(cells, [&](std::size_t i) {
    return size(i) < n || seconds(i).count() == 0 || seconds(i).median() == 0;
  });
  if (cells.size() < 2) return;
  const bool has_methods = groups_of(results, cells, {"algorithm"}).size() > 1;
  std::ranges::stable_sort(cells, {}, [&](std::size_t i) { return seconds(i).median(); });
  Chart chart{
      fmt::format("{}, {}, n = {}: time and gross failures",
                  has_methods ? input.labels[0] : results.suite.cells[cells[0]].algorithm,
                  input.labels[1], n),
      "Beside a mark are its rates of topology failures and far answers, if it had any, and the "
      "share of the timed runs that it rests on, if not all. One with no well-formed answer has no "
      "mark.",
      {"median time"},
      {has_methods ? "method, kernel" : "kernel", 0.5 - static_cast<double>(cells.size()), 0.5},
      false};
  for (const std::size_t i : cells) {
    const Cell& cell = results.suite.cells[i];
    const Tally& tally = results.tallies[i];
    const double y = 0 - static_cast<double>(chart.series.size());
    chart.y.ticks.emplace_back(
        y, (has_methods ? cell.algorithm.substr(cell.algorithm.find('/') + 1) + ", " : "") +
               cell.kernel);
    std::vector<std::string> notes;
    for (const Rate rate : {Rate::topology, Rate::far}) {
      if (hits_of(tally, rate) > 0)
        notes.push_back(percent_text(hits_of(tally, rate), tally.trials()) + " " + name_of(rate));
    }
    if (tally.seconds.count() < tally.timed_runs) notes.push_back(runs_text(tally) + " timed");
    const std::string note = fmt::format("{}", fmt::join(notes, ", "));
    chart.series.push_back({"",
                            kernel_colour(cell.kernel),
                            0,
                            Line::solid,
                            {{std::log10(seconds(i).median()), y, y, y, note}}});
  }
  set_time_axis(chart);
  charts.push_back(std::move(chart));
}

}  // namespace

std::vector<Chart> charts_of(const Results& results) {
  std::vector<Chart> charts;
  for (const Variable& variable :
       std::vector<Variable>{{"perturbation in ulps", "ulps", "", "family"},
                             {"mantissa bits", "kernel", "mp:", "generator"},
                             {"tolerance", "kernel", "epsilon:", "generator"},
                             {"noise", "kernel", "noisy:", "generator"},
                             {"n", "n", "", "generator"}}) {
    for (const Group& algorithm : groups_of(results, results.selected, {"algorithm"}))
      add_curves(results, variable, algorithm, charts);
  }
  for (const Group& input : groups_of(results, results.selected, {"problem", "generator"}))
    add_times(results, input, charts);
  return charts;
}

}  // namespace cocirc::detail
