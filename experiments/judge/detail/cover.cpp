#include <algorithm>
#include <map>

#include <cocirc/experiments/judge/detail/components.hpp>
#include <cocirc/experiments/judge/detail/cover.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>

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
    faults.push_back({loop.edge, loop.twice_area <= 0, size});
  }
  return faults;
}

}  // namespace cocirc::detail
