// A triangulation of the hull is the constrained Delaunay one if edges run along each segment, and
// every other inner edge passes the incircle test.

#include <algorithm>
#include <numeric>
#include <optional>

#include <cocirc/experiments/judge/constrained_delaunay.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/triangles.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail::judges {
namespace {

class ConstraintWalk {
 public:
  ConstraintWalk(const PointSet& set, std::span<const Triangle> triangles)
      : set_(set), at_(set.points), starts_(at_.size() + 2) {
    for (const Triangle& triangle : triangles) {
      for (const Index end : triangle) starts_[set.representative[end] + 2] += 2;
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    neighbours_.resize(starts_.back());
    for (const Triangle& triangle : triangles) {
      for (std::size_t k = 0; k < 3; ++k) {
        for (const std::size_t other : {k + 1, k + 2})
          neighbours_[starts_[set.representative[triangle[k]] + 1]++] =
              set.representative[triangle[other % 3]];
      }
    }
  }

  /// Follows edges from one end to the other, as near to the segment as they allow, and notes them.
  void follow(Index segment, std::vector<Pair>& fixed, Findings& findings) {
    const Pair ends{set_.representative[2 * std::size_t{segment}],
                    set_.representative[2 * std::size_t{segment} + 1]};
    const Index goal = in_use(ends[1]);
    std::optional<Size> farthest;
    for (Index here = in_use(ends[0]); here != goal;) {
      const Index next = step(here, goal, ends);
      if (next != no_index) fixed.push_back(unordered(here, next));
      if (next != no_index && next != goal && !is_on_segment(at_[next], at_[ends[0]], at_[ends[1]]))
        farthest =
            std::max(farthest, std::optional(from_segment(at_[ends[0]], at_[ends[1]], at_[next])));
      if (next == no_index || (next == goal && farthest))
        return findings.add(fault(Verdict::wrong, "constraint",
                                  "no edges run along the segment from {} to {}",
                                  {2 * segment, 2 * segment + 1}, Evidence::line,
                                  next == no_index ? std::nullopt : farthest));
      here = next;
    }
  }

 private:
  [[nodiscard]] Numbers around(Index end) const {
    return Numbers(neighbours_).subspan(starts_[end], starts_[end + 1] - starts_[end]);
  }

  /// A lost end is a fault of its own, and the nearest one kept stands for it.
  Index in_use(Index end) {
    if (!around(end).empty()) return end;
    if (!kept_) {
      std::vector<Index> used = set_.sorted;
      std::erase_if(used, [&](Index other) { return around(other).empty(); });
      kept_.emplace(at_, std::move(used));
    }
    return kept_->nearest(at_[end]);
  }

  /// Each step comes nearer to the goal.
  [[nodiscard]] Index step(Index here, Index goal, Pair ends) const {
    const bool from_here = around(here).size() < around(goal).size();
    if (std::ranges::count(around(from_here ? here : goal), from_here ? goal : here) > 0)
      return goal;
    Index best = no_index;
    Real least = HUGE_VAL;
    for (const Index other : around(here)) {
      if (truth.sign(compare_distance, at_[goal], at_[other], at_[here]) != Sign::negative)
        continue;
      const Real distance = is_on_segment(at_[other], at_[ends[0]], at_[ends[1]])
                                ? -1
                                : distance_to_segment(at_[ends[0]], at_[ends[1]], at_[other]);
      if (distance < least) best = other;
      least = std::min(least, distance);
    }
    return best;
  }

  const PointSet& set_;
  Points at_;
  std::vector<std::size_t> starts_;
  std::vector<Index> neighbours_;
  std::optional<NearestSearch> kept_;
};

}  // namespace

Judgement constrained_delaunay(Points ends, std::span<const Triangle> triangles) {
  if (Judgement range = judge_corner_range(triangles, ends.size(), "ends");
      is_failure(range.verdict))
    return range;
  const PointSet set(ends);
  Findings findings;
  std::vector<Pair> fixed;
  ConstraintWalk walk(set, triangles);
  for (Index segment = 0; segment < ends.size() / 2 && !triangles.empty(); ++segment)
    walk.follow(segment, fixed, findings);
  std::ranges::sort(fixed);
  Judgement judgement = judge_triangles(set, triangles, fixed, std::move(findings));
  for (Index& end : judgement.witness) end /= 2;
  judgement.evidence = Evidence::points;
  return judgement;
}

}  // namespace cocirc::detail::judges
