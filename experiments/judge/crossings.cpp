#include <algorithm>
#include <numeric>
#include <optional>
#include <set>

#include <cocirc/experiments/judge/crossings.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/matching.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail::judges {
namespace {

std::array<Point, 4> ends_of_pair(Points ends, Pair pair) {
  const auto [i, j] = std::array<std::size_t, 2>{pair[0], pair[1]};
  return {ends[2 * i], ends[2 * i + 1], ends[2 * j], ends[2 * j + 1]};
}

std::vector<Pair> pairs_with_one_point(Points ends) {
  return pairs_passing(boxes_of(ends, 2), [&](Index i, Index j) {
    const Contact contact = contact_of(ends, i, j);
    return contact == Contact::crossing || contact == Contact::touching;
  });
}

/// The distance from the farther of the two segments.
Size crossing_residual(Points ends, Pair pair, Point given) {
  const std::array<Point, 4> at = ends_of_pair(ends, pair);
  return {
      std::max(distance_to_segment(at[0], at[1], given), distance_to_segment(at[2], at[3], given)),
      at};
}

/// Two segments that overlap, and both pass through p up to rounding. `tree` has their boxes.
std::optional<Pair> overlap_at(Points ends, const BoxTree& tree, Point p) {
  const Real reach = Size::rounding * ulp_among(std::array{p});
  std::vector<Index> near;
  tree.search(
      p, [&](const Box& box) { return distance_between(p, nearest_in(box, p)) <= reach; },
      [&](Index i) {
        if (crossing_residual(ends, {i, i}, p).need() == 0) near.push_back(i);
      });
  std::ranges::sort(near);
  for (std::size_t j = 0; j < near.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      if (contact_of(ends, near[i], near[j]) == Contact::overlap) return Pair{near[i], near[j]};
    }
  }
  return std::nullopt;
}

}  // namespace

Point shared_point(Points ends, Pair pair) {
  const auto [a, b, c, d] = ends_of_pair(ends, pair);
  const Contact contact = contact_of(ends, pair[0], pair[1]);
  if (contact == Contact::crossing) return true_crossing(a, b, c, d);
  for (const Point end : {a, b, c, d}) {
    if (contact == Contact::touching && is_on_segment(end, a, b) && is_on_segment(end, c, d))
      return end;
  }
  return {NAN, NAN};
}

Judgement crossings(Points ends, Numbers pairs) {
  return judge_pairs(pairs, pairs_with_one_point(ends), ends.size() / 2, "share one point",
                     [&](Index i, Index j) { return from_touching(ends, i, j); });
}

void measure_shared_point(Accuracy& accuracy, Points ends, Pair pair, Point given) {
  if (std::max(pair[0], pair[1]) >= ends.size() / 2) return;
  accuracy.add(given, shared_point(ends, pair), pair,
               [&] { return crossing_residual(ends, pair, given); });
}

std::vector<std::pair<Pair, Point>> pairs_of_points(Points ends, Points given) {
  const std::vector<Pair> due = pairs_with_one_point(ends);
  std::vector<Point> points;
  for (const Pair& pair : due) points.push_back(shared_point(ends, pair));
  const std::vector<Index> first_with = PointSet(points).representative;
  std::vector<std::vector<Index>> sharers(due.size());
  for (Index k = 0; k < due.size(); ++k) sharers[first_with[k]].push_back(k);
  std::vector<std::size_t> room;
  for (const std::vector<Index>& those : sharers) room.push_back(those.size());

  const SegmentSearch segments(ends);
  const auto two_nearest = [&](Point p) {
    if (!is_finite(p)) return Pair{out_of_range, out_of_range};
    const Index first = segments.nearest(p).segment;
    const Index second = segments.nearest(p, [&](Index other) { return other != first; }).segment;
    return second == no_index ? Pair{out_of_range, out_of_range}
                              : Pair{std::min(first, second), std::max(first, second)};
  };
  // A point is not taken for a crossing far away if it all but lies on two other segments.
  const auto may_take = [&](Index i, Index k) {
    const double need = crossing_residual(ends, due[k], given[i]).need();
    return need <= usual_tolerance ||
           crossing_residual(ends, two_nearest(given[i]), given[i]).need() > usual_tolerance;
  };
  const std::vector<Index> matches = match_nearest(given, points, room, may_take);

  std::vector<std::pair<Pair, Point>> named;
  std::vector<std::vector<Point>> offered(due.size());
  const BoxTree tree(boxes_of(ends, 2));
  std::set<Pair> overlaps;
  for (Index i = 0; i < given.size(); ++i) {
    if (matches[i] != no_index) offered[matches[i]].push_back(given[i]);
    if (matches[i] != no_index) continue;
    // Libraries may give the ends of an overlap as points, so those count as one, for that pair.
    const std::optional<Pair> overlap =
        is_finite(given[i]) ? overlap_at(ends, tree, given[i]) : std::nullopt;
    if (!overlap || overlaps.insert(*overlap).second)
      named.emplace_back(overlap.value_or(two_nearest(given[i])), given[i]);
  }
  std::vector<Index> finite(given.size());
  std::iota(finite.begin(), finite.end(), Index{0});
  std::erase_if(finite, [&](Index i) { return !is_finite(given[i]); });
  const NearestSearch search(given, finite);
  for (Index k = 0; k < due.size(); ++k) {
    // Crossings that only rounding tells apart may share a point too.
    const Index near =
        sharers[k].empty() || !offered[k].empty() ? no_index : search.nearest(points[k]);
    if (near != no_index && crossing_residual(ends, due[k], given[near]).need() == 0)
      offered[k] = {given[near]};
    for (std::size_t m = 0; !offered[k].empty() && m < sharers[k].size(); ++m)
      named.emplace_back(due[sharers[k][m]], offered[k][m % offered[k].size()]);
  }
  return named;
}

Judgement stray_points(std::vector<std::pair<Pair, Point>> named) {
  std::ranges::stable_sort(named, {}, &std::pair<Pair, Point>::first);
  Findings findings;
  for (std::size_t i = 0; i < named.size(); ++i) {
    const auto [pair, point] = named[i];
    if (pair[0] == out_of_range) {
      findings.add(fault(Verdict::broken, "stray-point",
                         is_finite(point) ? "a point is given, but no two segments could cross"
                                          : "a point is not finite"));
    } else if (i > 0 && named[i - 1].first == pair) {
      findings.add(fault(Verdict::broken, "stray-point",
                         "a point is left over: segments {} and {}, the nearest to it, have theirs",
                         {pair[0], pair[1]}));
    }
  }
  return findings.result();
}

}  // namespace cocirc::detail::judges
