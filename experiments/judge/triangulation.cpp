// If every triangle is counter-clockwise, and their edges add up to the boundary, then they cover
// each point of the polygon once, and no other.

#include <algorithm>

#include <cocirc/experiments/judge/detail/cover.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/triangles.hpp>
#include <cocirc/experiments/judge/triangulation.hpp>
#include <cocirc/experiments/measure/boundary.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/rings.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail::judges {
namespace {

/// For triangles that do not overlap: the distance of what they cover from the polygon, beside a
/// fault. That is the fault's width, or how far its corners are from anything covered.
Size distance_at(const CoverFault& fault, const SegmentSearch& covered, const Box& whole) {
  Real distance = fault.size.distance;
  if (distance > tail_ulps * ulp_among(fault.corners) / 4) {  // a tail's mean half width
    for (const Point corner : fault.corners)
      distance = std::max(distance, covered.nearest(corner).distance);
  }
  return Size(distance, fault.corners).against(whole);
}

/// `cover` and `rest` are the sum of the triangles, without and with the boundary taken off.
void report_cover(Points at, const std::vector<EdgeSum::Term>& cover,
                  const std::vector<EdgeSum::Term>& rest, Findings& findings) {
  const bool is_malformed =
      cover.empty() || findings.result().well_formed == false || covers_twice(at, cover);
  std::vector<Point> ends;
  for (const auto& [edge, count] : cover) ends.insert(ends.end(), {at[edge[0]], at[edge[1]]});
  const SegmentSearch covered(ends);
  const Box whole = bounds_of(at);
  for (const CoverFault& own : cover_faults(at, rest)) {
    const char* const excess = is_malformed
                                   ? "the triangles overlap beside the edge {} {}"
                                   : "the triangles leave the polygon beside the edge {} {}";
    findings.add(fault(Verdict::broken, "area",
                       own.is_hole ? "the triangles leave a hole beside the edge {} {}" : excess,
                       {own.edge[0], own.edge[1]}, Evidence::line,
                       is_malformed ? own.size : distance_at(own, covered, whole),
                       is_malformed ? Form::by_verdict : Form::intact));
  }
}

}  // namespace

Judgement triangulation(const Polygons& polygons, std::span<const Triangle> triangles) {
  const Points at = polygons.corners;
  if (Judgement range = judge_corner_range(triangles, at.size()); is_failure(range.verdict))
    return range;
  const std::vector<Index> lowest = PointSet(at).representative;
  Findings findings;
  EdgeSum of_triangles;
  for (const auto& [a, b, c] : triangles) {
    const Sign turn = turn_of(at[a], at[b], at[c]);
    if (turn != Sign::zero) of_triangles.add({lowest[a], lowest[b], lowest[c]});
    report_turn(at, {a, b, c}, turn, findings);
  }
  const std::vector<EdgeSum::Term> cover = std::move(of_triangles).rest();
  EdgeSum sum;
  for (const auto& [edge, count] : cover) sum.add(edge[0], edge[1], count);
  const Boundary boundary(polygons);
  std::vector<Pair> own_edges;
  Real true_area = 0;
  for (Index ring = 0; ring < polygons.rings.size(); ++ring) {
    const bool is_hole = polygons.rings[ring].is_hole;
    const int against = boundary.is_counter_clockwise(ring) == is_hole ? 1 : -1;
    true_area += (is_hole ? -1 : 1) * std::abs(area_of(polygons.corners_of(polygons.rings[ring])));
    for (Index edge = boundary.starts[ring]; edge < boundary.starts[ring + 1]; ++edge) {
      const Pair ends{lowest[boundary.rows[edge]], lowest[boundary.rows[boundary.next(edge)]]};
      sum.add(ends[0], ends[1], against);
      own_edges.push_back(unordered(ends[0], ends[1]));
    }
  }
  std::vector<EdgeSum::Term> rest = std::move(sum).rest();
  if (rest.empty()) return findings.result();

  // An edge of the polygon may be split freely; that of a triangle then skips a corner.
  std::ranges::sort(own_edges);
  rest = split_at_corners(at, rest, [&](Pair edge, Index corner) {
    if (!std::ranges::binary_search(own_edges, edge))
      findings.add(fault(Verdict::wrong, "corner-skipped",
                         "the edge {} {} passes through corner {}", {edge[0], edge[1], corner},
                         Evidence::line, Size(0, {at[corner]}, true)));
    return true;
  });
  if (rest.empty()) return findings.result();
  report_cover(at, split_at_corners(at, cover, [](Pair, Index) { return true; }), rest, findings);
  return with_areas(findings.result(), area_covered(at, triangles), true_area);
}

}  // namespace cocirc::detail::judges
