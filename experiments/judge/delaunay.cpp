// If every triangle is counter-clockwise, no directed edge occurs twice, and the edges without a
// reverse are the hull's boundary, then the triangles cover the hull exactly once. If moreover
// each inner edge passes the incircle test, every circle is empty of all sites.

#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>
#include <set>
#include <string>
#include <utility>

#include <cocirc/experiments/judge/delaunay.hpp>
#include <cocirc/experiments/judge/detail/convex_cycle.hpp>
#include <cocirc/experiments/judge/detail/cover.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lost_sites.hpp>
#include <cocirc/experiments/judge/detail/triangles.hpp>
#include <cocirc/experiments/judge/tiling.hpp>
#include <cocirc/experiments/measure/rings.hpp>

namespace cocirc {
namespace detail {
namespace {

Ring hull_ring(const PointSet& set) {
  Ring ring;
  for (const Index row : set.boundary) ring.push_back(set.points[row]);
  return ring;
}

/// Sites go by their rank from left to right, which keeps neighbours close in memory.
class TriangulationCheck {
 public:
  TriangulationCheck(const PointSet& set, std::span<const Triangle> triangles,
                     const std::vector<Pair>& fixed, Findings& findings)
      : set_(set),
        fixed_(fixed),
        findings_(findings),
        rank_(set.points.size()),
        starts_(set.sorted.size() + 2) {
    at_.reserve(set.sorted.size());
    for (const Index row : set.sorted) {
      rank_[row] = static_cast<Index>(at_.size());
      at_.push_back(set.points[row]);
    }
    for (std::size_t row = 0; row < rank_.size(); ++row)
      rank_[row] = rank_[set.representative[row]];
    take_in_strips(triangles);
  }

  /// Calls tell(rows, turn) for each triangle that is not counter-clockwise.
  void set_flat_aside(const auto& tell) {
    std::erase_if(triangles_, [&](const Triangle& sites) {
      const auto [a, b, c] = sites;
      const Sign turn = truth.sign(orientation, at_[a], at_[b], at_[c]);
      if (turn == Sign::positive) return false;
      tell(Triangle{set_.sorted[a], set_.sorted[b], set_.sorted[c]}, turn);
      overlaps_ = overlaps_ || turn == Sign::negative;
      if (turn == Sign::zero) flat_.push_back(sites);
      return turn == Sign::zero;
    });
  }

  /// For each row, whether it is a corner of a triangle with area.
  [[nodiscard]] std::vector<bool> rows_in_use() const {
    std::vector<bool> is_corner(at_.size());
    for (const Triangle& triangle : triangles_) {
      for (const Index site : triangle) is_corner[site] = true;
    }
    std::vector<bool> by_row;
    by_row.reserve(rank_.size());
    for (const Index site : rank_) by_row.push_back(is_corner[site]);
    return by_row;
  }

  [[nodiscard]] std::size_t flat_count() const { return flat_.size(); }

  /// After set_flat_aside, if every site is in use. Returns the number of edges.
  std::size_t run() {
    collect_edges();
    for (Index site = 0; site < at_.size(); ++site) check_edges_from(site);
    check_cover();
    return edge_count_;
  }

 private:
  /// A directed edge from some site, and the third corner of its triangle.
  struct Spoke {
    Index to;
    Index apex;
  };

  [[nodiscard]] std::vector<Index> rows(std::vector<Index> sites) const {
    for (Index& site : sites) site = set_.sorted[site];
    return sites;
  }

  /// A counting sort by the first corner, to within 4096 ranks.
  void take_in_strips(std::span<const Triangle> triangles) {
    constexpr unsigned strip_bits = 12;
    std::vector<std::size_t> next((at_.size() >> strip_bits) + 2);
    for (const Triangle& triangle : triangles) ++next[(rank_[triangle[0]] >> strip_bits) + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    triangles_.resize(triangles.size());
    for (const auto& [a, b, c] : triangles)
      triangles_[next[rank_[a] >> strip_bits]++] = {rank_[a], rank_[b], rank_[c]};
  }

  [[nodiscard]] std::span<Spoke> spokes_of(Index site) {
    return {spokes_.data() + starts_[site], spokes_.data() + starts_[site + 1]};
  }

  [[nodiscard]] Size height(Index a, Index b, Index c) const {
    return from_collinear(at_[a], at_[b], at_[c]);
  }

  void collect_edges() {
    for (const Triangle& triangle : triangles_) {
      for (const Index site : triangle) ++starts_[site + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    spokes_.resize(3 * triangles_.size());
    for (const auto& [a, b, c] : triangles_) {
      spokes_[starts_[a + 1]++] = {b, c};
      spokes_[starts_[b + 1]++] = {c, a};
      spokes_[starts_[c + 1]++] = {a, b};
    }
    for (Index site = 0; site < at_.size(); ++site)
      std::ranges::sort(spokes_of(site), {}, &Spoke::to);
  }

  void check_edges_from(Index a) {
    const std::span<const Spoke> spokes = spokes_of(a);
    for (std::size_t i = 0; i < spokes.size(); ++i) {
      const auto [b, c] = spokes[i];
      if (i > 0 && spokes[i - 1].to == b) {
        const Index d = spokes[i - 1].apex;
        findings_.add(
            fault(Verdict::broken, "overlap",
                  "on one side of the edge {} {} lie two triangles, with corners {} and {}",
                  rows({a, b, c, d}), Evidence::line, std::min(height(a, b, c), height(a, b, d))));
        overlaps_ = true;
        continue;
      }
      const std::span<const Spoke> back = spokes_of(b);
      const auto reverse = std::ranges::lower_bound(back, a, {}, &Spoke::to);
      const bool is_outer = reverse == back.end() || reverse->to != a;
      if (is_outer || a < b) ++edge_count_;
      if (is_outer) {
        outer_edges_.add(a, b);
      } else if (a < b) {
        check_circle(a, b, c, reverse->apex);
      }
    }
  }

  void check_circle(Index a, Index b, Index c, Index d) {
    if (truth.sign(incircle, at_[a], at_[b], at_[c], at_[d]) != Sign::positive) return;
    if (truth.sign(orientation, at_[a], at_[b], at_[c]) != Sign::positive) return;
    if (std::ranges::binary_search(fixed_, unordered(set_.sorted[a], set_.sorted[b]))) return;
    findings_.add(fault(Verdict::wrong, "empty-circle",
                        "the circle of the triangle {} {} {} holds site {}", rows({a, b, c, d}),
                        Evidence::circle, from_cocircular(at_[a], at_[b], at_[c], at_[d])));
  }

  /// The edges without a reverse. Where a flat triangle fills the gap between a long edge and the
  /// short ones beside it, those cancel; but its middle corner is then in the long edge's circle.
  std::vector<EdgeSum::Term> outer_boundary() {
    std::vector<EdgeSum::Term> outer = std::move(outer_edges_).rest();
    if (flat_.empty()) return outer;
    std::set<Pair> of_flat;
    for (const auto [a, b, c] : flat_)
      of_flat.insert({unordered(a, b), unordered(b, c), unordered(c, a)});
    return split_at_corners(at_, outer, [&](Pair edge, Index middle) {
      if (!of_flat.contains(edge)) return false;
      for (const auto [from, to] : {edge, Pair{edge[1], edge[0]}}) {
        const auto spoke = std::ranges::find(spokes_of(from), to, &Spoke::to);
        if (spoke != spokes_of(from).end()) check_circle(from, to, spoke->apex, middle);
      }
      return true;
    });
  }

  /// The outer edges must make one simple ring, which is the hull's boundary.
  void check_cover() {
    if (overlaps_) return report_holes();
    const std::vector<EdgeSum::Term> outer = outer_boundary();
    std::map<Index, Index> next;
    for (const auto& [edge, count] : outer) next[edge[count > 0 ? 0 : 1]] = edge[count > 0 ? 1 : 0];
    std::vector<Index> cycle;
    Ring ring;
    for (Index site = 0; next.contains(site); site = next.extract(site).mapped()) {
      cycle.push_back(set_.sorted[site]);
      ring.push_back(at_[site]);
    }
    if (cycle.size() != outer.size()) return report_holes();
    if (cycle == set_.boundary) return;
    if (!is_simple(ring))
      findings_.add(fault(Verdict::broken, "overlap",
                          "the outer boundary of the triangles crosses or touches itself", {},
                          Evidence::points,
                          Size(distance_between(Points(ring), Points(hull_ring(set_))), ring)));
    check_boundary(set_, cycle, findings_);
  }

  void report_holes() {
    EdgeSum sum;
    for (const Triangle& triangle : triangles_) sum.add(triangle);
    const std::vector<Index>& hull = set_.boundary;
    for (std::size_t i = 0; i < hull.size(); ++i)
      sum.add(rank_[hull[(i + 1) % hull.size()]], rank_[hull[i]]);
    for (const CoverFault& own : cover_faults(at_, std::move(sum).rest()))
      findings_.add(fault(Verdict::broken, overlaps_ ? "area" : "one-boundary",
                          own.is_hole
                              ? "the triangles leave a hole beside the edge {} {}"
                              : "the triangles cover the area beside the edge {} {} more than once",
                          rows({own.edge[0], own.edge[1]}), Evidence::line, own.size));
  }

  const PointSet& set_;
  const std::vector<Pair>& fixed_;
  Findings& findings_;
  std::vector<Index> rank_;  // of each row
  std::vector<Point> at_;
  std::vector<Triangle> triangles_;
  std::vector<Index> starts_;
  std::vector<Spoke> spokes_;
  std::vector<Triangle> flat_;
  EdgeSum outer_edges_;
  std::size_t edge_count_ = 0;
  bool overlaps_ = false;
};

/// No triangle would be right if the sites were in line.
void report_all_lost(const PointSet& set, Findings& findings) {
  const auto farthest_from = [&](Point p) {
    return std::ranges::max(set.points, {}, [&](Point q) { return distance_between(p, q); });
  };
  const Point one_end = farthest_from(set.points[0]);
  const Point other_end = farthest_from(one_end);
  for (const Index row : set.sorted)
    findings.add(fault(Verdict::broken, "site-lost", "site {} is in no triangle", {row},
                       Evidence::points, from_collinear(one_end, other_end, set.points[row])));
}

}  // namespace
}  // namespace detail

Judgement detail::judge_corner_range(std::span<const Triangle> triangles, std::size_t count,
                                     const char* things) {
  for (const Triangle& triangle : triangles) {
    if (const Index highest = std::ranges::max(triangle); highest >= count)
      return fault(Verdict::broken, "bad-index",
                   "a triangle names " + index_text(highest) + ", but there are " +
                       std::to_string(count) + " " + things);
  }
  return {};
}

void detail::report_turn(Points at, const Triangle& triangle, Sign turn, Findings& findings) {
  if (turn == Sign::positive) return;
  const auto [a, b, c] = triangle;
  const Size height = from_collinear(at[a], at[b], at[c]);
  findings.add(turn == Sign::zero
                   ? fault(Verdict::broken, "flat-triangle", "the triangle {} {} {} has no area",
                           {a, b, c}, Evidence::line, height, Form::intact)
                   : fault(Verdict::broken, "overlap", "the triangle {} {} {} is clockwise",
                           {a, b, c}, Evidence::line, height));
}

Judgement judge_delaunay(std::span<const Point> points, std::span<const Triangle> triangles) {
  const detail::PointSet set(points);
  const Judgement range = detail::judge_corner_range(triangles, points.size());
  return is_failure(range.verdict) ? range : detail::judge_triangles(set, triangles, {}, {});
}

Judgement detail::judge_triangles(const PointSet& set, std::span<const Triangle> triangles,
                                  const std::vector<Pair>& fixed, Findings findings) {
  const Points points = set.points;
  TriangulationCheck whole(set, triangles, fixed, findings);
  whole.set_flat_aside(
      [&](const Triangle& rows, Sign turn) { report_turn(points, rows, turn, findings); });
  const std::vector<bool> is_corner = whole.rows_in_use();
  const auto corners =
      static_cast<std::size_t>(std::count(is_corner.begin(), is_corner.end(), true));
  std::size_t edges = 0;
  if (corners == 0) {
    if (!set.collinear) report_all_lost(set, findings);
  } else if (corners == points.size()) {
    edges = whole.run();
  } else {
    const PointSet kept(points, is_corner);
    report_lost_sites(set, kept, "site {} is in no triangle", findings);
    std::vector<Triangle> among_kept;
    std::ranges::copy_if(triangles, std::back_inserter(among_kept), [&](const Triangle& rows) {
      return is_corner[rows[0]] && is_corner[rows[1]] && is_corner[rows[2]];
    });
    TriangulationCheck rest(kept, among_kept, fixed, findings);
    rest.set_flat_aside([](const Triangle&, Sign) {});
    edges = rest.run();
  }
  Judgement judgement = findings.result();
  const std::size_t n = set.sorted.size();
  const std::size_t t = triangles.size();
  judgement.caught_by_euler =
      findings.any() && (n < 3 || t > 2 * n - 5 || n + t - whole.flat_count() != edges + 1);
  if (judgement.well_formed == false || judgement.invariant == "hull")
    return with_areas(std::move(judgement), area_covered(points, triangles),
                      area_of(hull_ring(set)));
  return judgement;
}

}  // namespace cocirc
