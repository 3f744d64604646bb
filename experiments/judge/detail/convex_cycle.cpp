#include <algorithm>
#include <ranges>

#include <cocirc/experiments/judge/detail/convex_cycle.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail {
namespace {

/// For a strictly convex cycle from its leftmost corner: where an edge starts that p lies beyond.
std::optional<std::size_t> edge_facing(Points at, Numbers hull, Point p) {
  const Point apex = at[hull[0]];
  if (hull.size() < 3)
    return is_on_segment(p, apex, at[hull.back()]) ? std::nullopt : std::optional<std::size_t>(0);
  if (turn_of(apex, at[hull[1]], p) == Sign::negative) return 0;
  if (turn_of(at[hull.back()], apex, p) == Sign::negative) return hull.size() - 1;
  const Numbers inner = hull.subspan(2, hull.size() - 3);
  const auto after = static_cast<std::size_t>(
      std::ranges::partition_point(
          inner, [&](Index row) { return turn_of(apex, at[row], p) != Sign::negative; }) -
      hull.begin());
  return turn_of(at[hull[after - 1]], at[hull[after]], p) == Sign::negative
             ? std::optional(after - 1)
             : std::nullopt;
}

/// From an edge that faces p, the one nearest to it. In one direction, less than half a turn long,
/// runs a chain of edges that face p and come ever nearer; its end is found by bisection.
Pair nearest_edge(Points at, Numbers hull, std::size_t facing, Point p) {
  const std::size_t count = hull.size();
  const auto edge = [&](std::size_t i) { return Pair{hull[i % count], hull[(i + 1) % count]}; };
  const Pair first = edge(facing);
  for (const Sign way : {Sign::positive, Sign::negative}) {
    const auto after = [&](std::size_t steps) {
      return edge(way == Sign::positive ? facing + steps : facing + count - steps);
    };
    const auto comes_nearer = [&](std::size_t steps) {
      const Point a = at[after(steps)[0]];
      const Point b = at[after(steps)[1]];
      return turn_of(at[first[0]], at[first[1]], a, b) == way &&
             turn_of(a, b, p) == Sign::negative &&
             (way == Sign::positive ? projects_past(a, b, p) : projects_past(b, a, p));
    };
    if (count < 3 || !comes_nearer(1)) continue;
    const auto steps = std::views::iota(std::size_t{2}, count + 1);  // the last is `first` again
    return after(*std::ranges::partition_point(steps, comes_nearer) - 1);
  }
  return first;
}

Real perimeter_of(Points at, Numbers cycle) {
  Real length = 0;
  for (std::size_t i = 0; i < cycle.size(); ++i)
    length += distance_between(at[cycle[i]], at[cycle[(i + 1) % cycle.size()]]);
  return length;
}

/// For each place in the cycle, the nearest at or before it with a site of the hull's boundary, and
/// the nearest at or after it. Empty if there is none.
std::vector<Pair> anchors_of(const PointSet& set, Numbers cycle) {
  std::vector<bool> is_outer(set.points.size());
  for (const Index row : set.boundary) is_outer[row] = true;
  const std::size_t count = cycle.size();
  std::vector<Pair> anchors(count);
  Pair seen{no_index, no_index};
  for (std::size_t step = 0; step < 2 * count; ++step) {
    const std::array places{step % count, count - 1 - step % count};
    for (std::size_t way = 0; way < 2; ++way) {
      if (is_outer[set.representative[cycle[places[way]]]]) seen[way] = cycle[places[way]];
      anchors[places[way]][way] = seen[way];
    }
  }
  return seen[0] == no_index ? std::vector<Pair>() : anchors;
}

}  // namespace

void check_containment(Points at, Numbers hull, std::string_view invariant, const Resize& resize,
                       Findings& findings) {
  for (Index row = 0; row < at.size(); ++row) {
    const std::optional<std::size_t> facing = edge_facing(at, hull, at[row]);
    if (!facing) continue;
    const auto [a, b] = nearest_edge(at, hull, *facing, at[row]);
    findings.add(fault(Verdict::wrong, invariant, "the hull's edge {} {} leaves out point {}",
                       {a, b, row}, Evidence::line, resize(from_segment(at[a], at[b], at[row]))));
  }
}

void check_cycle(const PointSet& set, Numbers cycle, bool is_strict, const Resize& resize,
                 Findings& findings) {
  const Points at = set.points;
  const std::size_t count = cycle.size();
  const std::vector<Pair> anchors = anchors_of(set, cycle);
  Real explained = 0;
  std::vector<bool> is_member(at.size());
  for (std::size_t i = 0; i < count; ++i) {
    const auto [a, b, c] =
        Triangle{cycle[(i + count - 1) % count], cycle[i], cycle[(i + 1) % count]};
    is_member[b] = true;
    const Sign turn = turn_of(at[a], at[b], at[c]);
    if (count < 3 || turn == Sign::positive || (turn == Sign::zero && !is_strict)) continue;
    // Many slight dents can make a deep pocket.
    Size size = from_collinear(at[a], at[b], at[c]);
    if (!anchors.empty() && anchors[i][0] != b) {
      const auto [from, to] = anchors[i];
      if (const Size depth = from_segment(at[from], at[to], at[b]); depth.need() > size.need())
        size = depth;
      explained += 2 * distance_to_segment(at[from], at[to], at[b]);
    }
    findings.add(is_strict ? fault(Verdict::wrong, "convex",
                                   "between {} and {} the hull does not turn left at {}", {a, c, b},
                                   Evidence::line, resize(size))
                           : fault(Verdict::wrong, "hull",
                                   "the outer boundary passes from site {} to {} through {}, which "
                                   "is inside that line",
                                   {a, c, b}, Evidence::line, resize(size)));
  }
  const std::vector<Index> corners = PointSet(at, is_member).corners();
  check_containment(at, corners, is_strict ? "contains-all" : "hull", resize, findings);

  std::vector<Point> involved;
  for (const Index row : corners) involved.push_back(at[row]);
  const Real length = perimeter_of(at, cycle);
  const Real excess =
      length - perimeter_of(at, corners) - explained - length * static_cast<Real>(count) * 0x1p-62L;
  if (const Size size(excess / 2, involved); excess > 0 && size.need() > 0)
    findings.add(fault(Verdict::wrong, is_strict ? "convex" : "hull",
                       "the boundary doubles back, or goes round more than once", {},
                       Evidence::points, resize(size)));
}

void check_boundary(const PointSet& set, std::vector<Index> claimed, Findings& findings) {
  std::ranges::rotate(claimed, std::ranges::find(claimed, set.sorted.front()));
  if (claimed == set.boundary) return;
  const std::size_t before = findings.count();
  if (!claimed.empty()) check_cycle(set, claimed, false, std::identity(), findings);
  if (findings.count() > before) return;

  // It has the hull's shape and length, so it differs in the sites along an edge.
  const auto [given, due] = std::ranges::mismatch(claimed, set.boundary);
  const Point corner = set.points[set.sorted.front()];
  findings.add(fault(Verdict::wrong, "hull",
                     due != set.boundary.end()
                         ? "site {} is on the hull, but not at its place on the outer boundary"
                         : "the outer boundary goes on to site {} after the hull has closed",
                     {due != set.boundary.end() ? *due : *given}, Evidence::points,
                     claimed.empty() ? std::nullopt : std::optional(Size(0, {corner}, true))));
}

}  // namespace cocirc::detail
