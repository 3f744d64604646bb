#include <algorithm>

#include <cocirc/experiments/judge/detail/convex_cycle.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/hull.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail::judges {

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
                         {claimed[i], next}, Evidence::points, Size(0, {points[next]})));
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
  if (!is_convex) {
    std::vector<bool> is_corner(points.size());
    for (const Index row : cycle) {
      if (is_corner[row])
        findings.add(fault(Verdict::broken, "repeated-corner", "the hull passes twice through {}",
                           {row}, Evidence::points, Size(0, {points[row]})));
      is_corner[row] = true;
    }
    check_cycle(PointSet(points), cycle, true, findings);
    return findings.result();
  }
  if (leftmost_corners > 1)
    return fault(Verdict::broken, "winding", "the hull goes round more than once");

  const auto leftmost =
      std::ranges::min_element(cycle, is_left_of, [&](Index row) { return points[row]; });
  if (const Point first = corner(0); leftmost != cycle.begin()) {
    const Point due = points[*leftmost];
    findings.add(fault(Verdict::wrong, "start", "the hull starts at {}, not at its leftmost corner",
                       {cycle[0]}, Evidence::points,
                       Size(way_from(due, first).x, {first, due, corner(1)}, first.x == due.x)));
    std::ranges::rotate(cycle, leftmost);
  }
  check_containment(points, cycle, "contains-all", findings);
  return findings.result();
}

}  // namespace cocirc::detail::judges
