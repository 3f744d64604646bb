#include <algorithm>
#include <atomic>
#include <functional>
#include <numeric>
#include <queue>

#include <fmt/format.h>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/experiments/diagnosis/inspect.hpp>
#include <cocirc/experiments/io/text.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi.hpp>
#include <cocirc/experiments/trials/attempt.hpp>
#include <cocirc/kernels/detail/parallel.hpp>

namespace cocirc::detail {
namespace {

using Groups = std::vector<std::vector<Index>>;
using CloseCall = Inspection::CloseCall;
constexpr std::size_t most_examples = 5;

Inspection::Kind kind_of(const char* key, const char* label, Groups groups) {
  for (std::vector<Index>& group : groups) std::ranges::sort(group);
  std::ranges::sort(groups, [](const auto& a, const auto& b) {
    return a.size() != b.size() ? a.size() > b.size() : a < b;
  });
  const std::size_t sets = groups.size();
  groups.resize(std::min(sets, most_examples));
  return {key, label, sets, std::move(groups)};
}

/// The sets of two or more rows that agree in the key.
Groups groups_by(const std::vector<Index>& rows, const auto& key) {
  std::vector<std::pair<decltype(key(0)), Index>> keyed;
  for (const Index row : rows) keyed.emplace_back(key(row), row);
  if (!std::ranges::is_sorted(keyed)) std::ranges::sort(keyed);
  Groups groups;
  for (std::size_t i = 1; i < keyed.size(); ++i) {
    if (keyed[i].first != keyed[i - 1].first) continue;
    if (i == 1 || keyed[i - 2].first != keyed[i].first) groups.push_back({keyed[i - 1].second});
    groups.back().push_back(keyed[i].second);
  }
  return groups;
}

/// Collinear sites matter to the diagram only on the hull, where they make parallel edges.
Groups collinear_runs(const PointSet& set, std::vector<CloseCall>& calls) {
  if (set.collinear) return set.sorted.size() > 2 ? Groups{set.sorted} : Groups{};
  Groups runs;
  const std::vector<Index>& hull = set.boundary;
  bool in_run = false;
  for (std::size_t i = 0; i < hull.size(); ++i) {
    const std::vector<Index> rows{hull[i], hull[(i + 1) % hull.size()],
                                  hull[(i + 2) % hull.size()]};
    const bool flat = truth.sign(orientation, set.points[rows[0]], set.points[rows[1]],
                                 set.points[rows[2]]) == Sign::zero;
    if (flat && in_run) runs.back().push_back(rows[2]);
    if (flat && !in_run) runs.push_back(rows);
    if (!flat)
      calls.push_back(
          {from_collinear(set.points[rows[0]], set.points[rows[1]], set.points[rows[2]]).ulps,
           Orientation::name, rows});
    in_run = flat;
  }
  return runs;
}

/// No more than the ulps of from_cocircular, in doubles; zero where they cannot tell. No product
/// of three sides exceeds the cube of twice the longest from d.
double least_ulps(Point a, Point b, Point c, Point d) {
  const Enclosure value = enclose_quickly<InCircle>(flatten(a, b, c, d));
  const double reach =
      std::max({squared_length(a - d), squared_length(b - d), squared_length(c - d)});
  const double largest = std::max(std::abs(d.x), std::abs(d.y)) + std::sqrt(reach);
  if (reach < 1e-100 || largest > 1e50) return 0;
  return (std::abs(value.value) - value.error) / (9 * reach * std::sqrt(reach) * largest * 0x1p-52);
}

/// The diagram changes when an edge shrinks to a point, or a ray's vertex goes off to infinity.
/// Calls are left out that are neither within 16 ulps nor among the closest.
void add_edge_margins(const Diagram& diagram, Points at, std::vector<CloseCall>& calls) {
  // Several edges may have the same four sites.
  constexpr std::size_t enough = 6 * most_examples;
  std::priority_queue<double> least;
  for (Index h = 0; h < diagram.half_edges.size(); ++h) {
    if (diagram.target(h) == at_infinity) continue;
    const Index a = diagram.cell(h);
    const Index b = diagram.neighbour(h);
    const Index c = diagram.neighbour(diagram.next(h));
    if (diagram.origin(h) == at_infinity) {
      calls.push_back({from_collinear(at[a], at[b], at[c]).ulps, Orientation::name, {a, b, c}});
    } else if (a < b) {
      const Index d = diagram.neighbour(diagram.turn(h));
      if (least.size() == enough &&
          least_ulps(at[a], at[b], at[c], at[d]) > std::max(16.0, least.top()))
        continue;
      calls.push_back(
          {from_cocircular(at[a], at[b], at[c], at[d]).ulps, InCircle::name, {a, b, c, d}});
      least.push(calls.back().ulps);
      if (least.size() > enough) least.pop();
    }
  }
}

/// Each set of rows once.
std::vector<CloseCall> closest_first(std::vector<CloseCall> calls) {
  for (CloseCall& call : calls) std::ranges::sort(call.rows);
  std::ranges::sort(calls, std::less<>());
  calls.erase(std::unique(calls.begin(), calls.end(),
                          [](const auto& a, const auto& b) { return a.rows == b.rows; }),
              calls.end());
  return calls;
}

std::string rows_text(std::vector<Index> all) {
  constexpr std::size_t shown = 8;
  const bool is_cut = all.size() > shown;
  all.resize(std::min(all.size(), shown));
  return fmt::format("rows {}{}", fmt::join(all, " "), is_cut ? " ..." : "");
}

}  // namespace

Inspection::Inspection(const Input& input, unsigned threads) : rows(input.items.size()) {
  for (const char* name :
       {"delaunay/incremental", "voronoi/dual", "voronoi/fortune", "voronoi/divide"})
    under_double.emplace_back(name, Verdict::correct);
  // These methods order the sites themselves, and the judge is quicker if neighbours lie close in
  // memory.
  Input sorted;
  for (const Site& site : sites_left_to_right(input.points()))
    sorted.items.points.push_back(site.at);
  // The longest tasks go first.
  std::atomic<int> tasks_left = static_cast<int>(under_double.size()) + 1;
  in_parallel(rows < 20'000 ? 1 : std::min(threads, 5U), [&](std::size_t /*part*/) {
    for (int task = --tasks_left; task >= 0; task = --tasks_left) {
      if (task == 0) return find_degeneracies(input);
      auto& [name, verdict] = under_double[static_cast<std::size_t>(task - 1)];
      verdict =
          run_and_judge(*find_algorithm(name).method, sorted, DoubleKernel()).judgement.verdict;
    }
  });
}

void Inspection::find_degeneracies(const Input& input) {
  const std::vector<Point>& at = input.points();
  const PointSet set(at);
  std::vector<Index> all(at.size());
  std::iota(all.begin(), all.end(), Index{0});
  const Attempt exact = run_unjudged(*find_algorithm("voronoi").method, input, FilteredKernel());
  const Diagram& diagram = dynamic_cast<const VoronoiAnswer&>(*exact.answer).diagram();

  Groups cocircular;
  for (Index vertex = 0; vertex < diagram.vertex_count(); ++vertex) {
    const Index h = diagram.vertex_edge[vertex];
    if (diagram.turn(diagram.turn(diagram.turn(h))) != h)
      cocircular.push_back(diagram.sites_around(vertex));
  }
  add_edge_margins(diagram, at, closest);
  sites = set.sorted.size();
  kinds = {
      kind_of("duplicates", "duplicates",
              groups_by(all, [&](Index row) { return set.representative[row]; })),
      kind_of("equal_x", "equal x", groups_by(set.sorted, [&](Index row) { return at[row].x; })),
      kind_of("equal_y", "equal y", groups_by(set.sorted, [&](Index row) { return at[row].y; })),
      kind_of("collinear", "collinear on the hull", collinear_runs(set, closest)),
      kind_of("cocircular", "on one empty circle", cocircular)};
  closest = closest_first(std::move(closest));
  within_16_ulps = static_cast<std::size_t>(
      std::ranges::count_if(closest, [](const CloseCall& call) { return call.ulps <= 16; }));
  closest.resize(std::min(closest.size(), most_examples));
}

std::string Inspection::text() const {
  std::string text = fmt::format("{} rows, {} distinct sites\n\n", rows, sites);
  for (const Kind& kind : kinds) {
    text += fmt::format("{:<23}", kind.label);
    text += kind.sets == 0 ? "none\n"
                           : fmt::format("{} {}, the largest of {}: {}\n", kind.sets,
                                         kind.sets == 1 ? "set" : "sets", kind.examples[0].size(),
                                         rows_text(kind.examples[0]));
  }
  text +=
      fmt::format("\nClose calls that are not ties: {} within 16 ulps of changing the diagram\n",
                  within_16_ulps);
  for (const CloseCall& call : closest)
    text += fmt::format("  {:>10} ulps  {:<12} {}\n", figure_text(call.ulps), call.predicate,
                        rows_text(call.rows));
  text += "\nUnder double\n";
  for (const auto& [name, verdict] : under_double)
    text += fmt::format("  {:<21}{}\n", name, name_of(verdict));
  return text;
}

std::string Inspection::json() const {
  return json_object([&](JsonWriter& json) {
    json.member("rows", rows);
    json.member("sites", sites);
    for (const Kind& kind : kinds) {
      json.key(kind.key).object([&] {
        json.member("sets", kind.sets);
        json.member("largest", kind.sets == 0 ? 0 : kind.examples[0].size());
        json.key("examples").lines(kind.examples);
      });
    }
    json.key("close_calls").object([&] {
      json.member("within_16_ulps", within_16_ulps);
      json.key("closest").objects(closest, [&](const CloseCall& call) {
        json.member("predicate", call.predicate);
        json.member("rows", call.rows);
        json.member("ulps", call.ulps);
      });
    });
    json.key("under_double").object([&] {
      for (const auto& [name, verdict] : under_double) json.member(name, name_of(verdict));
    });
  });
}

}  // namespace cocirc::detail
