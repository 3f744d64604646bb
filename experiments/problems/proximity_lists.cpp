#include <algorithm>
#include <cmath>

#include <cocirc/algorithms/proximity/empty_circle.hpp>
#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/judge/detail/generalised.hpp>
#include <cocirc/experiments/judge/detail/judges.hpp>
#include <cocirc/experiments/judge/detail/nearest_search.hpp>
#include <cocirc/experiments/judge/detail/point_set.hpp>
#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/list_problems.hpp>
#include <cocirc/experiments/problems/metric_options.hpp>

namespace cocirc::detail {
namespace {

void name_representatives(const Input& input, std::vector<Index>& rows) {
  const PointSet set(input.points());
  for (Index& row : rows) row = set.representative[row];
}

std::string site_text(Index row) { return "site " + std::to_string(row); }

std::vector<Pair> true_nearest_pairs(Points points) {
  const PointSet set(points);
  const NearestSearch search(points, set.sorted);
  std::vector<Pair> pairs;
  for (const Index site : set.sorted) {
    if (set.sorted.size() > 1) pairs.push_back({site, search.nearest(points[site], site)});
  }
  return pairs;
}

Judgement judge_nearest(const Input& input, Numbers answers) {
  if (!is_euclidean(input.options)) {
    const Metric metric = metric_of(input);
    if (!metric.is_exact())
      return {Verdict::unsupported, "inexact-metric",
              "distances under this exponent cannot be compared exactly"};
    return judge_each(answers, true_nearest(metric, input.points(), input.queries.points), "query",
                      site_text);
  }
  const NearestSearch search(input.points(), PointSet(input.points()).sorted);
  std::vector<Index> due;
  for (const Point q : input.queries.points) due.push_back(search.nearest(q));
  return judge_each(answers, due, "query", site_text);
}

Judgement judge_closest_pair(const Input& input, Numbers pair) {
  const Points at = input.points();
  const std::vector<Pair> candidates = true_nearest_pairs(at);
  const auto is_shorter = [&](const Pair& a, const Pair& b) {
    return truth.sign(compare_lengths, at[a[0]], at[a[1]], at[b[0]], at[b[1]]) == Sign::negative;
  };
  const std::optional<Pair> closest =
      candidates.empty() ? std::nullopt : std::optional(std::ranges::min(candidates, is_shorter));
  return judge_some_pair(
      pair, at.size(),
      [&](Index a, Index b) { return at[a] != at[b] && closest && !is_shorter(*closest, {a, b}); },
      [&] { return closest; }, "make a closest pair");
}

template <Kernel K>
std::pair<Point, double> centre_and_radius(Points at, Numbers rows, const K& kernel) {
  const PinnedCircle circle = PinnedCircle::of(rows);
  return {{circle.value(PinnedCentre<Axis::x>(), at, kernel),
           circle.value(PinnedCentre<Axis::y>(), at, kernel)},
          std::abs(circle.value(pinned_radius, at, kernel))};
}

bool is_circle(const Input& input, Numbers rows) {
  return (rows.size() == 3 || rows.size() == 4) && std::ranges::max(rows) < input.items.size();
}

std::vector<Mark> circle_marks(const Input& placed, Numbers rows) {
  if (!is_circle(placed, rows)) return {};
  const Point centre = centre_and_radius(placed.points(), rows, truth).first;
  std::vector<Index> key(rows.begin(), rows.end());
  std::ranges::sort(key);
  return {{Mark::Kind::circle, {centre, placed.points()[rows[0]]}, key},
          {Mark::Kind::dot, {centre}, key}};
}

std::string circle_json(const Input& input, Numbers rows, const AnyKernel& kernel) {
  if (!is_circle(input, rows)) return {};
  const auto [centre, radius] = centre_and_radius(input.points(), rows, kernel);
  return ",\n  \"x\": " + json_number(centre.x) + ",\n  \"y\": " + json_number(centre.y) +
         ",\n  \"radius\": " + json_number(radius);
}

std::vector<Mark> nearest_marks(const Input& placed, Numbers answers) {
  std::vector<Mark> marks;
  for (Index q = 0; q < std::min(answers.size(), placed.queries.size()); ++q) {
    marks.push_back({Mark::Kind::path,
                     {placed.queries.points[q], placed.points()[answers[q]]},
                     {q, answers[q]}});
  }
  return marks;
}

}  // namespace

const ListProblem nearest_list{
    {"answers"},
    judge_nearest,
    nearest_marks,
    name_representatives,
    [](const Input& input, Numbers /*answers*/, const AnyKernel& /*kernel*/) {
      return std::string(metric_of(input).is_exact() ? "" : ",\n  \"exact\": false");
    }};

const ListProblem all_nearest_list{{"pairs", 2},
                                   [](const Input& input, Numbers pairs) {
                                     return judge_pairs(pairs, true_nearest_pairs(input.points()),
                                                        input.items.size(),
                                                        "make a site and its nearest");
                                   },
                                   lines_between,
                                   name_representatives};

const ListProblem closest_pair_list{{"pair", 2, true}, judge_closest_pair, lines_between};

const ListProblem spanning_tree_list{
    {"edges", 2},
    [](const Input& input, Numbers edges) { return judge_spanning_tree(input.points(), edges); },
    lines_between,
    order_pairs};

const ListProblem empty_circle_list{
    {"circle"},
    [](const Input& input, Numbers rows) { return judge_empty_circle(input.points(), rows); },
    circle_marks,
    nullptr,
    circle_json};

}  // namespace cocirc::detail
