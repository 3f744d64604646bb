#include <algorithm>
#include <functional>
#include <optional>

#include <cocirc/experiments/judge/detail/convex_cycle.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/hull.hpp>
#include <cocirc/experiments/judge/tiling.hpp>
#include <cocirc/experiments/measure/rings.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail::judges {

namespace {

/// Sizes the faults of a ring as those of a region: none is larger than the distance from the true
/// hull, and each is a share of that hull's extent. The hull is found only for a fault.
class TrueHull {
 public:
  TrueHull(Points points, Points claimed) : points_(points), claimed_(claimed) {}

  /// A true hull that is a segment has nothing but its length, so no part of it is a tail.
  Size distance() {
    if (!distance_) {
      const PointSet set(points_);
      for (const Index row : set.corners()) ring_.push_back(points_[row]);
      const auto [first, last] = std::ranges::minmax(claimed_, is_left_of);
      distance_ = Size(set.collinear ? std::max(distance_between(first, ring_.front()),
                                                distance_between(last, ring_.back()))
                                     : distance_between(claimed_, Points(ring_)),
                       ring_);
    }
    return *distance_;
  }

  Size operator()(const Size& own) {
    const Size whole = distance();
    return own.distance > whole.distance ? whole : own.against(bounds_of(ring_));
  }

  Judgement completed(Judgement judgement) {
    if (judgement.harm <= Harm::tie) return judgement;
    distance();
    return with_areas(std::move(judgement), std::abs(area_of(claimed_)), area_of(ring_));
  }

 private:
  Points points_;
  Points claimed_;
  Ring ring_;
  std::optional<Size> distance_;
};

}  // namespace

Judgement hull(Points points, Numbers claimed) {
  if (Judgement range = judge_range(claimed, points.size()); is_failure(range.verdict))
    return range;
  if (claimed.empty())
    return points.empty() ? Judgement() : fault(Verdict::broken, "site-lost", "the hull is empty");

  Findings findings;
  std::vector<Index> cycle;
  for (std::size_t i = 0; i < claimed.size(); ++i) {
    const Index next = claimed[(i + 1) % claimed.size()];
    if (claimed.size() == 1 || points[claimed[i]] != points[next]) {
      cycle.push_back(claimed[i]);
    } else {
      findings.add(fault(Verdict::broken, "repeated-corner", "rows {} and {} are one corner",
                         {claimed[i], next}, Evidence::points, Size(0, {points[next]}, true),
                         Form::intact));
    }
  }
  if (cycle.empty()) cycle = {claimed[0]};
  const std::size_t count = cycle.size();
  const auto corner = [&](std::size_t i) { return points[cycle[i % count]]; };
  std::size_t leftmost_corners = 0;
  bool is_convex = true;
  for (std::size_t i = 0; i < count; ++i) {
    if (is_left_of(corner(i + 1), corner(i)) && is_left_of(corner(i + 1), corner(i + 2)))
      ++leftmost_corners;
    is_convex = is_convex &&
                (count < 3 || turn_of(corner(i), corner(i + 1), corner(i + 2)) == Sign::positive);
  }
  Ring ring;
  for (const Index row : cycle) ring.push_back(points[row]);
  TrueHull due(points, ring);
  const Resize resize = std::ref(due);
  if (!is_convex || leftmost_corners > 1) {
    // Corners in line make no ring, but a path, which may go out and back.
    if (is_collinear(ring) ? leftmost_corners > 1 : !is_simple(ring))
      findings.add(fault(Verdict::broken, "self-intersection",
                         "the ring of the hull crosses or touches itself", {}, Evidence::points,
                         due.distance()));
    check_cycle(PointSet(points), cycle, true, resize, findings);
    return due.completed(findings.result());
  }
  const auto leftmost =
      std::ranges::min_element(cycle, is_left_of, [&](Index row) { return points[row]; });
  if (const Point first = corner(0); leftmost != cycle.begin()) {
    const Point start = points[*leftmost];
    findings.add(fault(Verdict::wrong, "start", "the hull starts at {}, not at its leftmost corner",
                       {cycle[0]}, Evidence::points, Size(0, {first}, first.x == start.x)));
    std::ranges::rotate(cycle, leftmost);
  }
  check_containment(points, cycle, "contains-all", resize, findings);
  return due.completed(findings.result());
}

}  // namespace cocirc::detail::judges
