#include <algorithm>
#include <cmath>

#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/outline.hpp>

namespace cocirc::detail {
namespace {

std::vector<Index> distinct_corners(Points points) {
  std::vector<Index> rows;
  for (Index i = 0; i < points.size(); ++i) {
    if (rows.empty() || points[rows.back()] != points[i]) rows.push_back(i);
  }
  if (rows.size() > 1 && points[rows.back()] == points[0]) rows.pop_back();
  return rows;
}

std::vector<Point> ends_round(Points points, const std::vector<Index>& rows) {
  std::vector<Point> ends;
  for (std::size_t i = 0; i < rows.size(); ++i)
    ends.insert(ends.end(), {points[rows[i]], points[rows[(i + 1) % rows.size()]]});
  return ends;
}

}  // namespace

Outline::Outline(Points points, Index first_row)
    : rows(distinct_corners(points)), ends(ends_round(points, rows)), tree(boxes_of(ends, 2)) {
  for (Index& row : rows) row += first_row;
}

Outline::Outline(const Boundary& boundary)
    : rows(boundary.rows), ends(boundary.ends), tree(boxes_of(ends, 2)) {}

bool Outline::edges_clash(Index i, Index j) const {
  const bool adjacent = (i + 1) % rows.size() == j || (j + 1) % rows.size() == i;
  const Contact kind = contact_of(ends, i, j);
  return i != j && kind != Contact::none && (!adjacent || kind == Contact::overlap);
}

Sign Outline::turn_at(std::size_t corner) const {
  const std::size_t i = 2 * corner % ends.size();
  return turn_of(ends[(i + ends.size() - 2) % ends.size()], ends[i], ends[i + 1]);
}

Sign Outline::winding() const {
  return turn_at(
      static_cast<std::size_t>(std::ranges::min_element(ends, is_left_of) - ends.begin() + 1) / 2);
}

std::optional<Index> Outline::reflex_corner() const {
  const Sign against = -winding();
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (turn_at(i) == against) return rows[i];
  }
  return std::nullopt;
}

// The winding number, along the ray to the right. A hole may run either way, so its parity decides.
Containment Outline::locate(Point q) const {
  int winding = 0;
  bool on_boundary = false;
  tree.for_each_in({q, {HUGE_VAL, q.y}}, [&](std::size_t edge) {
    const Point a = ends[2 * edge];
    const Point b = ends[2 * edge + 1];
    on_boundary = on_boundary || is_on_segment(q, a, b);
    if (a.y <= q.y && q.y < b.y && turn_of(a, b, q) == Sign::positive) ++winding;
    if (b.y <= q.y && q.y < a.y && turn_of(a, b, q) == Sign::negative) --winding;
  });
  return on_boundary ? Containment::boundary
                     : (winding % 2 != 0 ? Containment::inside : Containment::outside);
}

bool polygons_meet(const Outline& a, const Outline& b) {
  std::vector<Point> ends = a.ends;
  ends.insert(ends.end(), b.ends.begin(), b.ends.end());
  const auto between_them = [&](Index i, Index j) {
    return i < a.rows.size() && j >= a.rows.size() && contact_of(ends, i, j) != Contact::none;
  };
  return a.locate(b.ends[0]) != Containment::outside ||
         b.locate(a.ends[0]) != Containment::outside ||
         BoxTree(boxes_of(ends, 2)).first_pair(between_them);
}

Size from_touching(const Outline& a, const Outline& b) {
  std::vector<Point> ends = a.ends;
  ends.insert(ends.end(), b.ends.begin(), b.ends.end());
  const std::array outlines{&a, &b};
  const std::array searches{SegmentSearch(a.ends), SegmentSearch(b.ends)};
  Real gap = HUGE_VAL;
  Real depth = 0;
  bool overlaps = false;
  for (std::size_t k = 0; k < 2; ++k) {
    const std::vector<Point>& own = outlines[k]->ends;
    const auto probe = [&](Point p) {
      if (outlines[1 - k]->locate(p) != Containment::inside) return false;
      depth = std::max(depth, searches[1 - k].nearest(p).distance);
      return true;
    };
    for (std::size_t i = 0; i < own.size(); i += 2) {
      const auto [p, q, r] = std::array{own[i], own[i + 1], own[(i + 3) % own.size()]};
      gap = std::min(gap, searches[1 - k].nearest(p).distance);
      overlaps = probe(p) || overlaps;
      probe({p.x / 2 + q.x / 2, p.y / 2 + q.y / 2});
      const Point in_ear{p.x / 4 + q.x / 2 + r.x / 4, p.y / 4 + q.y / 2 + r.y / 4};
      if (outlines[k]->locate(in_ear) == Containment::inside) overlaps = probe(in_ear) || overlaps;
    }
  }
  if (!polygons_meet(a, b)) return {gap, ends};
  // The middle of an edge is rounded, and so proves no overlap unless it lies deep.
  Size deepest(depth, ends);
  if (!overlaps && deepest.need() == 0) deepest = Size(0, ends, true);
  BoxTree(boxes_of(ends, 2)).for_each_pair([&](Index i, Index j) {
    if (i < a.rows.size() && j >= a.rows.size() && contact_of(ends, i, j) == Contact::crossing)
      deepest = std::max(deepest, from_touching(ends, i, j));
  });
  return deepest;
}

}  // namespace cocirc::detail
