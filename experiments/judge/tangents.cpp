#include <algorithm>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/tangents.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/outline.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

namespace cocirc::detail::judges {
namespace {

std::vector<Point> joined(Points first, Points second) {
  std::vector<Point> all(first.begin(), first.end());
  all.insert(all.end(), second.begin(), second.end());
  return all;
}

/// Whether the line from `touch` through `other` has the polygon on the given side, and no corner
/// of it between the two.
bool rests_on(Points polygon, Point touch, Point other, Sign side) {
  return std::ranges::all_of(polygon, [&](Point p) {
    return turn_of(touch, other, p) != -side && (p == touch || !is_on_segment(p, touch, other));
  });
}

/// For the points to lie on that side of the line, or on it.
Size from_resting(Points points, Point from, Point to, Sign side) {
  Size largest(0, points, true);
  for (const Point p : points) {
    if (turn_of(from, to, p) == -side) largest = std::max(largest, from_collinear(from, to, p));
  }
  return largest;
}

}  // namespace

Judgement outer_tangents(Points first, Points second, Numbers pairs) {
  const std::vector<Point> all = joined(first, second);
  const std::vector<Index> corners = PointSet(all).corners();
  std::vector<Pair> due;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Pair edge{corners[i], corners[(i + 1) % corners.size()]};
    if ((edge[0] < first.size()) != (edge[1] < first.size())) due.push_back(edge);
  }
  const auto size = [&](Index i, Index j) -> std::optional<Size> {
    if ((i < first.size()) == (j < first.size())) return std::nullopt;
    if (std::ranges::count(due, Pair{i, j}) == 0)
      return from_resting(all, all[i], all[j], Sign::positive);
    // One that is missed stands or falls with the false one in its place, if there is any.
    if (pairs.size() == 2 * due.size()) return Size(0, all, true);
    const auto protrusion = [&](Index row) {
      const Outline other(row < first.size() ? second : first);
      return Size(SegmentSearch(other.ends).nearest(all[row]).distance, all);
    };
    return std::min(protrusion(i), protrusion(j));
  };
  return judge_pairs(pairs, due, all.size(), "make an outer tangent", size);
}

Judgement inner_tangents(Points first, Points second, Numbers pairs) {
  const std::vector<Point> all = joined(first, second);
  if (Judgement range = judge_range(pairs, all.size()); is_failure(range.verdict)) return range;
  const std::size_t due = polygons_meet(Outline(first), Outline(second)) ? 0 : 2;
  if (pairs.size() != 2 * due)
    return fault(Verdict::wrong, "tangent-count",
                 "the polygons have " + std::to_string(due) + " inner tangents, not " +
                     std::to_string(pairs.size() / 2),
                 {}, Evidence::points,
                 pairs.size() > 4 ? std::nullopt
                                  : std::optional(from_touching(Outline(first), Outline(second))));
  // One has the first polygon on its left, the other on its right. They may join the same corners.
  const auto is_tangent = [&](std::size_t k, Sign side) {
    const Point a = all[pairs[2 * k]];
    const Point b = all[pairs[2 * k + 1]];
    return pairs[2 * k] < first.size() && pairs[2 * k + 1] >= first.size() &&
           rests_on(first, a, b, side) && rests_on(second, b, a, side);
  };
  if (due == 0 || (is_tangent(0, Sign::positive) && is_tangent(1, Sign::negative)) ||
      (is_tangent(0, Sign::negative) && is_tangent(1, Sign::positive)))
    return {};
  const auto size_with = [&](Sign side) {
    const auto [a, b, c, d] =
        std::array{all[pairs[0]], all[pairs[1]], all[pairs[2]], all[pairs[3]]};
    return std::max({from_resting(first, a, b, side), from_resting(second, b, a, side),
                     from_resting(first, c, d, -side), from_resting(second, d, c, -side)});
  };
  const bool are_apart =
      std::max(pairs[0], pairs[2]) < first.size() && std::min(pairs[1], pairs[3]) >= first.size();
  const std::size_t bad = is_tangent(0, Sign::positive) || is_tangent(0, Sign::negative) ? 2 : 0;
  return fault(Verdict::wrong, "false-pair",
               "{} and {} are not the nearest corners on an inner tangent of their own",
               {pairs[bad], pairs[bad + 1]}, Evidence::line,
               are_apart
                   ? std::optional(std::min(size_with(Sign::positive), size_with(Sign::negative)))
                   : std::nullopt);
}

}  // namespace cocirc::detail::judges
