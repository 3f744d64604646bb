#include <algorithm>
#include <functional>
#include <numeric>

#include <fmt/format.h>

#include <cocirc/experiments/diagnosis/inspect.hpp>
#include <cocirc/experiments/judge/detail/point_set.hpp>
#include <cocirc/experiments/problems/voronoi_answer.hpp>
#include <cocirc/experiments/reports/document.hpp>
#include <cocirc/experiments/runner/attempt.hpp>

namespace cocirc::detail {
namespace {

using Groups = std::vector<std::vector<Index>>;
constexpr std::size_t most_examples = 5;

Json groups_json(Groups groups) {
  for (std::vector<Index>& group : groups) std::ranges::sort(group);
  std::ranges::sort(groups, [](const auto& a, const auto& b) {
    return a.size() != b.size() ? a.size() > b.size() : a < b;
  });
  Json json{{"sets", groups.size()}, {"largest", groups.empty() ? 0 : groups[0].size()}};
  groups.resize(std::min(groups.size(), most_examples));
  json["examples"] = groups;
  return json;
}

/// The sets of two or more rows that agree in the key.
template <class Key>
Groups groups_by(std::vector<Index> rows, const Key& key) {
  std::ranges::sort(rows, {}, key);
  Groups groups;
  for (auto first = rows.begin(); first != rows.end();) {
    const auto last =
        std::find_if(first, rows.end(), [&](Index row) { return key(row) != key(*first); });
    if (last - first > 1) groups.emplace_back(first, last);
    first = last;
  }
  return groups;
}

struct CloseCall {
  double ulps;
  std::string_view predicate;
  std::vector<Index> rows;

  friend auto operator<=>(const CloseCall&, const CloseCall&) = default;
};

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
          {ulps_from_collinear(set.points[rows[0]], set.points[rows[1]], set.points[rows[2]]),
           Orientation::name, rows});
    in_run = flat;
  }
  return runs;
}

/// The diagram changes when an edge shrinks to a point, or a ray's vertex goes off to infinity.
void add_edge_margins(const Diagram& diagram, std::span<const Point> at,
                      std::vector<CloseCall>& calls) {
  for (Index h = 0; h < diagram.half_edges.size(); ++h) {
    if (diagram.target(h) == at_infinity) continue;
    const Index a = diagram.cell(h);
    const Index b = diagram.neighbour(h);
    const Index c = diagram.neighbour(diagram.next(h));
    if (diagram.origin(h) == at_infinity) {
      calls.push_back({ulps_from_collinear(at[a], at[b], at[c]), Orientation::name, {a, b, c}});
    } else if (a < b) {
      const Index d = diagram.neighbour(diagram.turn(h));
      calls.push_back(
          {ulps_from_cocircular(at[a], at[b], at[c], at[d]), InCircle::name, {a, b, c, d}});
    }
  }
}

Json close_calls_json(std::vector<CloseCall> calls) {
  for (CloseCall& call : calls) std::ranges::sort(call.rows);
  std::ranges::sort(calls, std::less<>());
  calls.erase(std::unique(calls.begin(), calls.end(),
                          [](const auto& a, const auto& b) { return a.rows == b.rows; }),
              calls.end());
  Json json{{"within_16_ulps",
             std::ranges::count_if(calls, [](const CloseCall& call) { return call.ulps <= 16; })},
            {"closest", Json::array()}};
  for (std::size_t i = 0; i < std::min(calls.size(), most_examples); ++i) {
    json["closest"].push_back(
        {{"predicate", calls[i].predicate}, {"rows", calls[i].rows}, {"ulps", calls[i].ulps}});
  }
  return json;
}

std::string rows_text(const Json& rows) {
  constexpr std::size_t shown = 8;
  std::vector<Index> all = rows.get<std::vector<Index>>();
  const bool is_cut = all.size() > shown;
  all.resize(std::min(all.size(), shown));
  return fmt::format("rows {}{}", fmt::join(all, " "), is_cut ? " ..." : "");
}

}  // namespace

Json inspect(const Input& input) {
  const std::vector<Point>& at = input.points();
  const PointSet set(at);
  std::vector<Index> rows(at.size());
  std::iota(rows.begin(), rows.end(), Index{0});
  const Attempt exact = run_unjudged(*find_algorithm("voronoi").method, input, FilteredKernel());
  const Diagram& diagram = dynamic_cast<const VoronoiAnswer&>(*exact.answer).diagram();

  Groups cocircular;
  for (Index vertex = 0; vertex < diagram.vertex_count(); ++vertex) {
    if (std::vector<Index> sites = diagram.sites_around(vertex); sites.size() > 3)
      cocircular.push_back(std::move(sites));
  }
  std::vector<CloseCall> calls;
  add_edge_margins(diagram, at, calls);
  Json json{{"rows", at.size()},
            {"sites", set.sorted.size()},
            {"duplicates",
             groups_json(groups_by(rows, [&](Index row) { return set.representative[row]; }))},
            {"equal_x", groups_json(groups_by(set.sorted, [&](Index row) { return at[row].x; }))},
            {"equal_y", groups_json(groups_by(set.sorted, [&](Index row) { return at[row].y; }))},
            {"collinear", groups_json(collinear_runs(set, calls))},
            {"cocircular", groups_json(cocircular)}};
  json["close_calls"] = close_calls_json(std::move(calls));
  for (const char* name :
       {"delaunay/incremental", "voronoi/dual", "voronoi/fortune", "voronoi/divide"}) {
    json["under_double"][name] = name_of(
        run_and_judge(*find_algorithm(name).method, input, DoubleKernel()).judgement.verdict);
  }
  return json;
}

std::string inspection_text(const Json& inspection) {
  std::string text = fmt::format("{} rows, {} distinct sites\n\n", inspection["rows"].dump(),
                                 inspection["sites"].dump());
  for (const auto& [key, label] : {std::pair("duplicates", "duplicates"),
                                   {"equal_x", "equal x"},
                                   {"equal_y", "equal y"},
                                   {"collinear", "collinear on the hull"},
                                   {"cocircular", "on one empty circle"}}) {
    const Json& groups = inspection[key];
    text += fmt::format("{:<23}", label);
    text += groups["sets"] == 0
                ? "none\n"
                : fmt::format("{} {}, the largest of {}: {}\n", groups["sets"].dump(),
                              groups["sets"] == 1 ? "set" : "sets", groups["largest"].dump(),
                              rows_text(groups["examples"][0]));
  }
  const Json& calls = inspection["close_calls"];
  text +=
      fmt::format("\nClose calls that are not ties: {} within 16 ulps of changing the diagram\n",
                  calls["within_16_ulps"].dump());
  for (const Json& call : calls["closest"]) {
    text += fmt::format("  {:>10} ulps  {:<12} {}\n", figure_text(call["ulps"].get<double>()),
                        call["predicate"].get<std::string>(), rows_text(call["rows"]));
  }
  text += "\nUnder double\n";
  for (const auto& [name, verdict] : inspection["under_double"].items())
    text += fmt::format("  {:<21}{}\n", name, verdict.get<std::string>());
  return text;
}

}  // namespace cocirc::detail
