// If every triangle is counter-clockwise, and their edges add up to the boundary, then they cover
// each point of the polygon once, and no other.

#include <algorithm>

#include <cocirc/experiments/judge/detail/cover.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/triangles.hpp>
#include <cocirc/experiments/judge/triangulation.hpp>
#include <cocirc/experiments/measure/boundary.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail::judges {
namespace {

/// Splits each edge at the ends of the others that lie on it, so that it can cancel in pieces. An
/// edge of the polygon may be split freely; that of a triangle then skips a corner.
std::vector<EdgeSum::Term> split_at_corners(Points at, const std::vector<EdgeSum::Term>& rest,
                                            std::vector<Pair> own_edges, Findings& findings) {
  std::ranges::sort(own_edges);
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
    for (std::size_t i = 1; i < on_it.size(); ++i)
      pieces.add(on_it[i - 1], on_it[i], is_left_of(a, b) ? term.count : -term.count);
    if (on_it.size() > 2 && !std::ranges::binary_search(own_edges, term.ends))
      findings.add(
          fault(Verdict::wrong, "corner-skipped", "the edge {} {} passes through corner {}",
                {term.ends[0], term.ends[1], on_it[1]}, Evidence::line, Size(0, {a}, true)));
  }
  return std::move(pieces).rest();
}

}  // namespace

Judgement triangulation(const Polygons& polygons, std::span<const Triangle> triangles) {
  const Points at = polygons.corners;
  if (Judgement range = judge_corner_range(triangles, at.size()); is_failure(range.verdict))
    return range;
  const std::vector<Index> lowest = PointSet(at).representative;
  Findings findings;
  EdgeSum sum;
  for (const auto& [a, b, c] : triangles) {
    sum.add({lowest[a], lowest[b], lowest[c]});
    if (const Sign turn = turn_of(at[a], at[b], at[c]); turn != Sign::positive)
      findings.add(fault(Verdict::broken, turn == Sign::zero ? "flat-triangle" : "overlap",
                         turn == Sign::zero ? "the triangle {} {} {} has no area"
                                            : "the triangle {} {} {} is clockwise",
                         {a, b, c}, Evidence::line, from_collinear(at[a], at[b], at[c])));
  }
  const Boundary boundary(polygons);
  std::vector<Pair> own_edges;
  for (Index ring = 0; ring < polygons.rings.size(); ++ring) {
    const int against =
        boundary.is_counter_clockwise(ring) == polygons.rings[ring].is_hole ? 1 : -1;
    for (Index edge = boundary.starts[ring]; edge < boundary.starts[ring + 1]; ++edge) {
      const Pair ends{lowest[boundary.rows[edge]], lowest[boundary.rows[boundary.next(edge)]]};
      sum.add(ends[0], ends[1], against);
      own_edges.push_back(unordered(ends[0], ends[1]));
    }
  }
  const std::vector<EdgeSum::Term> rest = std::move(sum).rest();
  if (rest.empty()) return findings.result();
  for (const auto& [edge, is_hole, size] :
       cover_faults(at, split_at_corners(at, rest, std::move(own_edges), findings)))
    findings.add(fault(Verdict::broken, "area",
                       is_hole
                           ? "the triangles leave a hole beside the edge {} {}"
                           : "beside the edge {} {} the triangles overlap, or leave the polygon",
                       {edge[0], edge[1]}, Evidence::line, size));
  return findings.result();
}

}  // namespace cocirc::detail::judges
