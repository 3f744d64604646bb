// These rest on a Voronoi diagram, which is taken from a method and believed only once the judge
// has certified it.

#include <algorithm>
#include <stdexcept>

#include <cocirc/algorithms/proximity/empty_circle.hpp>
#include <cocirc/experiments/judge/detail/judges.hpp>
#include <cocirc/experiments/judge/detail/point_set.hpp>
#include <cocirc/experiments/judge/detail/shapes.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>

namespace cocirc::detail {
namespace {

Diagram certified_diagram(Points points) {
  Diagram diagram = voronoi_dual(points, truth);
  const Judgement judgement = judge_voronoi(points, diagram);
  if (judgement.verdict != Verdict::correct)
    throw std::logic_error("the judge's own diagram fails: " + judgement.message);
  return diagram;
}

bool has_centre_in_hull(const PinnedCircle& circle, const PointSet& set) {
  const std::vector<Index>& hull = set.boundary;
  for (std::size_t i = 0; i < hull.size(); ++i) {
    if (circle.sign(pinned_centre_left_of, set.points, truth, set.points[hull[i]],
                    set.points[hull[(i + 1) % hull.size()]]) == Sign::negative)
      return false;
  }
  return true;
}

/// Whether the bisector of a and b meets the closed segment cd in one point.
bool bisector_meets(const PinnedCircle& circle, Points at) {
  return truth.sign(compare_distance, at[circle.c], at[circle.a], at[circle.b]) !=
         truth.sign(compare_distance, at[circle.d], at[circle.a], at[circle.b]);
}

}  // namespace

// Taking edges by length, the tree's own first, no other may join what is not joined yet.
Judgement judge_spanning_tree(Points points, Numbers edges) {
  if (Judgement range = judge_range(edges, points.size()); is_failure(range.verdict)) return range;
  const PointSet set(points);
  std::vector<std::pair<Pair, bool>> links;
  DisjointSets spanned(points.size());
  for (std::size_t i = 0; i < edges.size(); i += 2) {
    const Pair edge{set.representative[edges[i]], set.representative[edges[i + 1]]};
    if (!spanned.unite(edge[0], edge[1]))
      return fault(Verdict::broken, "tree", "the edge {} {} closes a cycle", {edge[0], edge[1]});
    links.emplace_back(edge, true);
  }
  for (const Index site : set.sorted) {
    if (spanned.find(site) != 0)
      return fault(Verdict::broken, "site-lost", "site {} is not joined to site {}", {site, 0});
  }
  const Diagram diagram = certified_diagram(points);
  for (Index h = 0; h < diagram.half_edges.size(); h += 2)
    links.emplace_back(Pair{diagram.cell(h), diagram.neighbour(h)}, false);
  std::ranges::stable_sort(links, [&](const auto& a, const auto& b) {
    return truth.sign(compare_lengths, points[a.first[0]], points[a.first[1]], points[b.first[0]],
                      points[b.first[1]]) == Sign::negative;
  });
  DisjointSets joined(points.size());
  for (const auto& [edge, in_tree] : links) {
    if (joined.unite(edge[0], edge[1]) && !in_tree)
      return fault(Verdict::wrong, "not-minimal",
                   "the edge {} {} is shorter than one on the tree's path between them",
                   {edge[0], edge[1]});
  }
  return {};
}

Judgement judge_empty_circle(Points points, Numbers rows) {
  if (Judgement range = judge_range(rows, points.size()); is_failure(range.verdict)) return range;
  const PointSet set(points);
  if (set.sorted.size() < 2 ? !rows.empty() : rows.size() != 3 && rows.size() != 4)
    return fault(Verdict::broken, "circle",
                 "a circle is 3 or 4 rows, or none for fewer than two sites");
  if (rows.empty()) return {};
  const std::vector<Index> witness(rows.begin(), rows.end());
  const PinnedCircle claimed = PinnedCircle::of(rows);
  const bool is_placed =
      rows.size() == 4 ? bisector_meets(claimed, points)
                       : turn_of(points[rows[0]], points[rows[1]], points[rows[2]]) != Sign::zero &&
                             has_centre_in_hull(claimed, set);
  if (!is_placed)
    return fault(Verdict::wrong, "centre-in-hull",
                 "the circle through {} and {} has no centre in the hull", witness);
  for (const Index site : set.sorted) {
    if (claimed.sign(in_pinned_circle, points, truth, points[site]) == Sign::positive)
      return fault(Verdict::wrong, "empty-circle", "the circle through {} and {} holds site {}",
                   {rows[0], rows[1], site});
  }

  // Every vertex, and every crossing of an edge with the hull.
  const Diagram diagram = certified_diagram(points);
  const auto beaten_by = [](const PinnedCircle& circle) {
    return fault(Verdict::wrong, "not-largest", "a larger empty circle passes through {} and {}",
                 {circle.a, circle.b});
  };
  for (const Index h : diagram.vertex_edge) {
    const PinnedCircle circle{diagram.cell(h), diagram.neighbour(h), diagram.cell(h),
                              diagram.neighbour(diagram.turn(h)), 0};
    if (circle.is_larger_than(claimed, points, truth) && has_centre_in_hull(circle, set))
      return beaten_by(circle);
  }
  for (Index h = 0; h < diagram.half_edges.size(); h += 2) {
    for (std::size_t i = 0; i < set.boundary.size(); ++i) {
      const PinnedCircle circle{diagram.cell(h), diagram.neighbour(h), set.boundary[i],
                                set.boundary[(i + 1) % set.boundary.size()], 1};
      const auto holds_site_beyond = [&](Index edge) {
        return circle.sign(in_pinned_circle, points, truth,
                           points[diagram.neighbour(diagram.next(edge))]) == Sign::positive;
      };
      if (bisector_meets(circle, points) && !holds_site_beyond(h) && !holds_site_beyond(twin(h)) &&
          circle.is_larger_than(claimed, points, truth))
        return beaten_by(circle);
    }
  }
  return {};
}

}  // namespace cocirc::detail
