#include <algorithm>
#include <map>

#include <cocirc/experiments/judge/detail/arrangement.hpp>
#include <cocirc/experiments/judge/detail/components.hpp>
#include <cocirc/experiments/judge/detail/cover.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail {

std::vector<EdgeSum::Term> EdgeSum::rest() && {
  std::ranges::sort(terms_, {}, [](const Term& term) {
    return std::uint64_t{term.ends[0]} << 32U | term.ends[1];
  });
  std::vector<Term> left;
  for (const Term& term : terms_) {
    if (left.empty() || left.back().ends != term.ends) {
      left.push_back(term);
    } else {
      left.back().count += term.count;
      if (left.back().count == 0) left.pop_back();
    }
  }
  return left;
}

std::vector<EdgeSum::Term> split_at_corners(Points at, const std::vector<EdgeSum::Term>& rest,
                                            const std::function<bool(Pair, Index)>& may_split) {
  std::vector<Index> corners;
  for (const auto& [edge, count] : rest) corners.insert(corners.end(), edge.begin(), edge.end());
  std::ranges::sort(corners);
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  std::vector<Box> boxes;
  for (const Index corner : corners) boxes.push_back({at[corner], at[corner]});
  const BoxTree tree(std::move(boxes));
  EdgeSum pieces;
  for (const EdgeSum::Term& term : rest) {
    const Point a = at[term.ends[0]];
    const Point b = at[term.ends[1]];
    std::vector<Index> on_it;
    tree.search(
        a, [&](const Box& box) { return may_come_near(box, a, b); },
        [&](Index i) {
          if (is_on_segment(at[corners[i]], a, b)) on_it.push_back(corners[i]);
        });
    std::ranges::sort(on_it, is_left_of, [&](Index corner) { return at[corner]; });
    if (on_it.size() > 2 && !may_split(term.ends, on_it[1])) on_it = {on_it.front(), on_it.back()};
    for (std::size_t i = 1; i < on_it.size(); ++i)
      pieces.add(on_it[i - 1], on_it[i], is_left_of(a, b) ? term.count : -term.count);
  }
  return std::move(pieces).rest();
}

// The number of triangles over a point is the winding number of the rest round it. That is never
// negative, so it stays below 2 only if no edges cross, and going up they open and close in turn.
bool covers_twice(Points at, const std::vector<EdgeSum::Term>& rest) {
  std::vector<Point> ends;
  std::vector<bool> opens;
  for (const auto& [edge, count] : rest) {
    if (std::abs(count) > 1) return true;
    ends.insert(ends.end(), {at[edge[0]], at[edge[1]]});
    opens.push_back(is_left_of(at[edge[0]], at[edge[1]]) == (count > 0));
  }
  const Arrangement arrangement(ends);
  return !arrangement.is_plane || std::ranges::any_of(arrangement.order, [&](Index edge) {
    const Index below = arrangement.below[edge];
    return opens[edge] == (below != no_index && opens[below]);
  });
}

Real area_covered(Points at, std::span<const Triangle> triangles) {
  Real twice_area = 0;
  for (const auto& [a, b, c] : triangles)
    twice_area += std::abs(cross(way_from(at[a], at[b]), way_from(at[a], at[c])));
  return twice_area / 2;
}

std::vector<CoverFault> cover_faults(Points at, const std::vector<EdgeSum::Term>& rest) {
  Components joined(at.size());
  for (const auto& [edge, count] : rest) joined.unite(edge[0], edge[1]);
  struct Loop {
    Pair edge;
    std::vector<Point> ends = {};
    Real twice_area = 0;
    Real length = 0;
  };
  std::map<Index, Loop> loops;
  for (const auto& [edge, count] : rest) {
    Loop& loop = loops.try_emplace(joined.find(edge[0]), edge).first->second;
    const Point origin = at[loop.edge[0]];
    loop.ends.insert(loop.ends.end(), {at[edge[0]], at[edge[1]]});
    loop.twice_area += count * cross(way_from(origin, at[edge[0]]), way_from(origin, at[edge[1]]));
    loop.length += std::abs(count) * distance_between(at[edge[0]], at[edge[1]]);
  }
  std::vector<CoverFault> faults;
  for (const auto& [lowest, loop] : loops) {
    Size size(std::abs(loop.twice_area) / loop.length, loop.ends);
    // A hole and a double cover may cancel in area. Each edge of a thin loop has another beside it.
    const SegmentSearch edges(loop.ends);
    Real gap = 0;
    for (std::size_t i = 0; i < loop.ends.size() / 2 && size.need() <= usual_tolerance; ++i) {
      const auto [a, b] = std::pair(loop.ends[2 * i], loop.ends[2 * i + 1]);
      const Point on_it{std::lerp(a.x, b.x, 0.382), std::lerp(a.y, b.y, 0.382)};
      gap = std::max(gap, edges.nearest(on_it, [&](Index other) { return other != i; }).distance);
    }
    if (const Size wide(gap / 2, loop.ends); wide.need() > usual_tolerance) size = wide;
    faults.push_back({loop.edge, loop.twice_area <= 0, size, loop.ends});
  }
  return faults;
}

}  // namespace cocirc::detail
