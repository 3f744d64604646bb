// If every triangle is counter-clockwise, no directed edge occurs twice, and the edges without a
// reverse are the hull's boundary, then the triangles cover the hull exactly once. If moreover
// each inner edge passes the incircle test, every circle is empty of all sites.

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>

#include <cocirc/experiments/judge/delaunay.hpp>
#include <cocirc/experiments/judge/detail/convex_cycle.hpp>
#include <cocirc/experiments/judge/detail/cover.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lost_sites.hpp>
#include <cocirc/experiments/judge/detail/triangles.hpp>

namespace cocirc {
namespace detail {
namespace {

/// Sites go by their rank from left to right, which keeps neighbours close in memory.
class TriangulationCheck {
 public:
  TriangulationCheck(const PointSet& set, std::span<const Triangle> triangles,
                     const std::vector<Pair>& fixed, Findings& findings)
      : set_(set),
        fixed_(fixed),
        findings_(findings),
        rank_(set.points.size()),
        starts_(set.sorted.size() + 2),
        outer_next_(set.sorted.size(), no_index) {
    at_.reserve(set.sorted.size());
    for (const Index row : set.sorted) {
      rank_[row] = static_cast<Index>(at_.size());
      at_.push_back(set.points[row]);
    }
    for (std::size_t row = 0; row < rank_.size(); ++row)
      rank_[row] = rank_[set.representative[row]];
    take_in_strips(triangles);
  }

  /// Returns the number of edges.
  std::size_t run() {
    collect_edges();
    for (Index site = 0; site < at_.size(); ++site) check_edges_from(site);
    if (!set_.collinear) check_cover();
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
      const Sign turn = truth.sign(orientation, at_[a], at_[b], at_[c]);
      if (turn == Sign::zero) {
        findings_.add(fault(Verdict::broken, "flat-triangle", "the triangle {} {} {} has no area",
                            rows({a, b, c}), Evidence::line, height(a, b, c)));
      } else if (turn == Sign::negative) {
        findings_.add(fault(Verdict::broken, "overlap", "the triangle {} {} {} is clockwise",
                            rows({a, b, c}), Evidence::line, height(a, b, c)));
      }
      all_positive_ = all_positive_ && turn == Sign::positive;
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
        all_positive_ = false;
        continue;
      }
      const std::span<const Spoke> back = spokes_of(b);
      const auto reverse = std::ranges::lower_bound(back, a, {}, &Spoke::to);
      const bool is_outer = reverse == back.end() || reverse->to != a;
      if (is_outer || a < b) ++edge_count_;
      if (is_outer) {
        outer_edges_.emplace_back(a, b);
        outer_next_[a] = b;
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

  /// The outer edges must be one cycle, which is the hull's boundary.
  void check_cover() {
    std::vector<Index> cycle;
    for (Index site = 0; all_positive_ && outer_next_[site] != no_index;) {
      cycle.push_back(set_.sorted[site]);
      site = std::exchange(outer_next_[site], no_index);
    }
    if (!all_positive_ || cycle.size() != outer_edges_.size()) return check_holes();
    check_boundary(set_, cycle, findings_);
    if (cycle != set_.boundary) check_single_cover();
  }

  void check_holes() {
    EdgeSum sum;
    for (const Triangle& triangle : triangles_) sum.add(triangle);
    const std::vector<Index>& hull = set_.boundary;
    for (std::size_t i = 0; i < hull.size(); ++i)
      sum.add(rank_[hull[(i + 1) % hull.size()]], rank_[hull[i]]);
    for (const auto& [edge, is_hole, size] : cover_faults(at_, std::move(sum).rest())) {
      if (!all_positive_ && size.need() == 0) continue;  // the flat triangles account for it
      findings_.add(fault(Verdict::broken, all_positive_ ? "one-boundary" : "area",
                          is_hole
                              ? "the triangles leave a hole beside the edge {} {}"
                              : "the triangles cover the area beside the edge {} {} more than once",
                          rows({edge[0], edge[1]}), Evidence::line, size));
    }
  }

  /// Only when the boundary is off the hull can the triangles go twice round a site. An inner
  /// site is wrapped once if just one of its triangles spans the downward direction.
  void check_single_cover() {
    for (Index site = 0; site < at_.size(); ++site) {
      const auto spans_downward = [&](Spoke spoke) {
        return compare_xy(truth, at_[spoke.to], at_[site]) == Sign::negative &&
               compare_xy(truth, at_[spoke.apex], at_[site]) == Sign::positive;
      };
      if (std::ranges::count_if(spokes_of(site), spans_downward) < 2) continue;
      findings_.add(fault(Verdict::broken, "overlap",
                          "the triangles at site {} go round it more than once", rows({site})));
      return;
    }
  }

  const PointSet& set_;
  const std::vector<Pair>& fixed_;
  Findings& findings_;
  std::vector<Index> rank_;  // of each row
  std::vector<Point> at_;
  std::vector<Triangle> triangles_;
  std::vector<Index> starts_;
  std::vector<Spoke> spokes_;
  std::vector<std::pair<Index, Index>> outer_edges_;
  std::vector<Index> outer_next_;
  std::size_t edge_count_ = 0;
  bool all_positive_ = true;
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

Judgement judge_delaunay(std::span<const Point> points, std::span<const Triangle> triangles) {
  const detail::PointSet set(points);
  const Judgement range = detail::judge_corner_range(triangles, points.size());
  return is_failure(range.verdict) ? range : detail::judge_triangles(set, triangles, {}, {});
}

Judgement detail::judge_triangles(const PointSet& set, std::span<const Triangle> triangles,
                                  const std::vector<Pair>& fixed, Findings findings) {
  const Points points = set.points;
  std::vector<bool> is_corner(points.size());
  for (const Triangle& triangle : triangles) {
    for (const Index row : triangle) is_corner[row] = is_corner[set.representative[row]] = true;
  }
  std::size_t edges = 0;
  if (set.collinear || std::ranges::all_of(set.sorted, [&](Index row) { return is_corner[row]; })) {
    edges = TriangulationCheck(set, triangles, fixed, findings).run();
  } else if (triangles.empty()) {
    report_all_lost(set, findings);
  } else {
    const PointSet kept(points, is_corner);
    report_lost_sites(set, kept, "site {} is in no triangle", findings);
    edges = TriangulationCheck(kept, triangles, fixed, findings).run();
  }
  Judgement judgement = findings.result();
  const std::size_t n = set.sorted.size();
  const std::size_t t = triangles.size();
  judgement.caught_by_euler = findings.any() && (n < 3 || t > 2 * n - 5 || n + t != edges + 1);
  return judgement;
}

}  // namespace cocirc
