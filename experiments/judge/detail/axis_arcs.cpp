#include <algorithm>
#include <cmath>
#include <utility>

#include <cocirc/experiments/judge/detail/axis_arcs.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>

namespace cocirc::detail {

namespace {

std::vector<Box> boxes_round(const std::vector<AxisArc>& arcs) {
  std::vector<Box> boxes;
  for (const AxisArc& arc : arcs) {
    Box& box = boxes.emplace_back(Box{arc.from, arc.from});
    box.include(arc.to);
    if (!arc.is_curved()) continue;
    // The arc lies between its chord and its shadow on the directrix.
    box.include(arc.sites[2]);
    box.include(arc.sites[3]);
  }
  return boxes;
}

}  // namespace

Real AxisArc::along(Point p) const {
  const Place way = is_curved() ? way_from(sites[2], sites[3]) : way_from(from, to);
  return length_of(way) > 0 ? dot(way, way_from(from, p)) / length_of(way) : 0;
}

Real AxisArc::distance(Point p) const {
  if (!is_curved()) return distance_to_segment(from, to, p);
  const Real to_an_end = std::min(distance_between(from, p), distance_between(to, p));
  const bool is_beside = along(p) * (along(to) - along(p)) > 0;
  return is_beside ? std::min(to_an_end, distance_from_curve(p)) : to_an_end;
}

Real AxisArc::distance_from_curve(Point p) const {
  const Place way = way_from(sites[2], sites[3]);
  const Real focus_height = cross(way, way_from(sites[2], sites[0])) / length_of(way);
  if (focus_height == 0) return HUGE_VAL;
  const Real x = along(p) - along(sites[0]);
  const Real y = cross(way, way_from(sites[2], p)) / length_of(way);
  return std::abs(y - (x * x / focus_height + focus_height) / 2) /
         std::hypot(1.0L, x / focus_height);
}

bool AxisArc::continues(const AxisArc& other) const {
  return is_curved() && other.is_curved() && sites[0] == other.sites[0] &&
         is_collinear(std::array{sites[2], sites[3], other.sites[2], other.sites[3]});
}

AxisArcs::AxisArcs(std::vector<AxisArc> arcs) : arcs_(std::move(arcs)), tree_(boxes_round(arcs_)) {}

const AxisArc& AxisArcs::nearest(Point p) const {
  std::pair<Real, Index> best{HUGE_VAL, 0};
  tree_.search(
      p, [&](const Box& box) { return distance_between(p, nearest_in(box, p)) < best.first; },
      [&](Index i) { best = std::min(best, {arcs_[i].distance(p), i}); });
  return arcs_[best.second];
}

Size AxisArcs::bulge(Point a, Point b) const {
  const Point middle{a.x / 2 + b.x / 2, a.y / 2 + b.y / 2};
  const AxisArc& own = nearest(middle);
  Real least = own.distance(middle);
  tree_.search(
      a, [&](const Box& box) { return distance_between(a, nearest_in(box, a)) < least; },
      [&](Index i) {
        const AxisArc& arc = arcs_[i];
        if (arc.is_curved())
          least = std::min(least, std::max(arc.distance(a),
                                           std::min(arc.distance(b), arc.distance_from_curve(b))));
      });
  return own.size(std::max(0.0L, least - std::max(nearest(a).distance(a), nearest(b).distance(b))));
}

Size AxisArcs::fold(Point before, Point bend, Point after) const {
  const AxisArc& arc = nearest(bend);
  const Real back = arc.along(before) - arc.along(bend);
  const Real on = arc.along(after) - arc.along(bend);
  const Real twice = back * on > 0 ? std::min(std::abs(back), std::abs(on)) : 0;
  // Only if both neighbours are on this arc, to within far less than the fold.
  return arc.size(std::max(arc.distance(before), arc.distance(after)) < twice / 1024 ? twice : 0);
}

}  // namespace cocirc::detail
