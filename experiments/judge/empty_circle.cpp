#include <tuple>

#include <cocirc/experiments/judge/detail/centres.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/empty_circle.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail::judges {
namespace {

struct SeesDiameterObtusely : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> s, Vec2<T> t,
                                Vec2<T> p) {
    return dot(diameter(a, b, c, d, s, t), p - a) - cross(b - a, t - s) * dot(p - a, p - a);
  }
};

struct CentreSide : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> s, Vec2<T> t,
                                Vec2<T> p, Vec2<T> q) {
    return cross(q - p, diameter(a, b, c, d, s, t)) +
           twice(cross(b - a, t - s)) * cross(q - p, a - p);
  }
};

struct Wider : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> s, Vec2<T> t,
                                Vec2<T> e, Vec2<T> f, Vec2<T> g, Vec2<T> h, Vec2<T> u, Vec2<T> v) {
    const auto first = cross(b - a, t - s);
    const auto second = cross(f - e, v - u);
    return squared_length(diameter(a, b, c, d, s, t)) * (second * second) -
           squared_length(diameter(e, f, g, h, u, v)) * (first * first);
  }
};

/// The operands of `diameter`.
class SiteCircle {
 public:
  SiteCircle(Point a, Point b, Point c) : at_{a, b, a, c, a, c} {}
  /// With its centre on the line cd. A quarter turn does not round.
  SiteCircle(Point a, Point b, Point c, Point d)
      : at_{a, b, c, d, Point{-c.y, c.x}, Point{-d.y, d.x}} {}

  [[nodiscard]] bool holds(Point p) const {
    return sign(SeesDiameterObtusely(), p) * scale() == Sign::positive;
  }

  [[nodiscard]] bool is_wider_than(const SiteCircle& other) const {
    return std::apply([&](auto... its) { return sign(Wider(), its...); }, other.at_) ==
           Sign::positive;
  }

  /// Searches the fan of the hull's corners, of which there must be three.
  [[nodiscard]] bool has_centre_in(Points corners) const {
    const auto is_within = [&](Point from, Point to) {
      return sign(CentreSide(), from, to) * scale() != Sign::negative;
    };
    if (!is_within(corners[0], corners[1]) || !is_within(corners.back(), corners[0])) return false;
    const auto beyond =
        std::partition_point(corners.begin() + 2, corners.end() - 1,
                             [&](Point corner) { return is_within(corners[0], corner); });
    return is_within(beyond[-1], *beyond);
  }

  /// From the first site to the centre. Not finite if there is no circle.
  [[nodiscard]] Place spoke() const {
    const auto way = [](auto... p) { return diameter(place_of(p)...); };
    const Place twice = std::apply(way, at_);
    const Real scale = 2 * cross(way_from(at_[0], at_[1]), way_from(at_[4], at_[5]));
    return {twice.x / scale, twice.y / scale};
  }

 private:
  [[nodiscard]] Sign scale() const { return turn_of(at_[0], at_[1], at_[4], at_[5]); }
  [[nodiscard]] Sign sign(auto predicate, auto... more) const {
    return std::apply([&](auto... own) { return truth.sign(predicate, own..., more...); }, at_);
  }

  std::array<Point, 6> at_;
};

/// Whether the bisector of a and b meets the closed segment cd in one point.
bool bisector_meets(Point a, Point b, Point c, Point d) {
  return truth.sign(compare_distance, c, a, b) != truth.sign(compare_distance, d, a, b);
}

std::vector<Point> hull_corners(const PointSet& set) {
  std::vector<Point> corners;
  const auto at = [&](std::size_t i) { return set.points[set.boundary[i % set.boundary.size()]]; };
  for (std::size_t i = 0; i < set.boundary.size(); ++i) {
    if (turn_of(at(i), at(i + 1), at(i + 2)) != Sign::zero) corners.push_back(at(i + 1));
  }
  return corners;
}

/// Tries every vertex, and every crossing of an edge with the hull.
void check_largest(const SiteCircle& claimed, Points involved, const PointSet& set,
                   const Diagram& diagram, Findings& findings) {
  const auto own = [&](Index h) { return set.points[diagram.cell(h)]; };
  const auto beyond = [&](Index h) { return set.points[diagram.neighbour(h)]; };
  const auto beaten_by = [&](const SiteCircle& circle, Index h) {
    findings.add(
        fault(Verdict::wrong, "not-largest", "a larger empty circle passes through {} and {}",
              {diagram.cell(h), diagram.neighbour(h)}, Evidence::points,
              Size(std::abs(length_of(circle.spoke()) - length_of(claimed.spoke())), involved)));
  };
  const std::vector<Point> corners = hull_corners(set);
  for (const Index h : diagram.vertex_edge) {
    const SiteCircle circle(own(h), beyond(h), beyond(diagram.turn(h)));
    if (circle.is_wider_than(claimed) && circle.has_centre_in(corners)) beaten_by(circle, h);
  }
  // An edge of the hull starts in its site's cell, and enters any other across an edge that it
  // meets.
  std::vector<std::size_t> entered_by(set.points.size(), set.boundary.size());
  std::vector<std::pair<Index, SiteCircle>> wider;
  for (std::size_t i = 0; i < set.boundary.size(); ++i) {
    const Point from = set.points[set.boundary[i]];
    const Point to = set.points[set.boundary[(i + 1) % set.boundary.size()]];
    entered_by[set.boundary[i]] = i;
    for (std::vector<Index> cells{set.boundary[i]}; !cells.empty();) {
      const std::vector<Index> edges = diagram.boundary(cells.back());
      cells.pop_back();
      for (const Index h : edges) {
        if (!bisector_meets(own(h), beyond(h), from, to)) continue;
        const SiteCircle circle(own(h), beyond(h), from, to);
        if (circle.holds(beyond(diagram.next(h))) || circle.holds(beyond(diagram.turn(h))))
          continue;
        if (std::exchange(entered_by[diagram.neighbour(h)], i) != i)
          cells.push_back(diagram.neighbour(h));
        if (h % 2 == 0 && circle.is_wider_than(claimed)) wider.emplace_back(h, circle);
      }
    }
  }
  std::ranges::stable_sort(wider, {}, [](const auto& crossing) { return crossing.first; });
  for (const auto& [h, circle] : wider) beaten_by(circle, h);
}

}  // namespace

Judgement empty_circle(Points points, Numbers rows, const Diagram& diagram) {
  if (Judgement range = judge_range(rows, points.size()); is_failure(range.verdict)) return range;
  const PointSet set(points);
  if (set.sorted.size() < 2 ? !rows.empty() : rows.size() != 3 && rows.size() != 4)
    return fault(Verdict::broken, "circle",
                 "a circle is 3 or 4 rows, or none for fewer than two sites");
  if (rows.empty()) return {};
  const auto [a, b, c, d] =
      std::array{points[rows[0]], points[rows[1]], points[rows[2]], points[rows.back()]};
  const SiteCircle claimed = rows.size() == 4 ? SiteCircle(a, b, c, d) : SiteCircle(a, b, c);
  const bool is_placed =
      rows.size() == 4 ? bisector_meets(a, b, c, d)
                       : turn_of(a, b, c) != Sign::zero && claimed.has_centre_in(hull_corners(set));
  const std::array involved{a, b, c, d};
  const Point centre = rows.size() == 4 ? true_centre_on(a, b, c, d) : true_centre(a, b, c);
  Findings findings;
  if (!is_placed) {
    std::vector<Point> rim{c, d};
    for (std::size_t i = 0; rows.size() == 3 && i < set.boundary.size(); ++i)
      rim.insert(rim.end(),
                 {points[set.boundary[i]], points[set.boundary[(i + 1) % set.boundary.size()]]});
    findings.add(fault(
        Verdict::wrong, "centre-in-hull", "the circle through {} and {} has no centre in the hull",
        {rows.begin(), rows.end()}, Evidence::points,
        is_finite(centre)
            ? std::optional(Size(SegmentSearch(rim).nearest(centre).distance, involved))
            : std::nullopt));
    if (!is_finite(centre)) return findings.result();
  }
  for (const Index site : set.sorted) {
    if (!claimed.holds(points[site])) continue;
    const Real depth =
        length_of(claimed.spoke()) - length_of(claimed.spoke() - way_from(a, points[site]));
    findings.add(fault(Verdict::wrong, "empty-circle", "the circle through {} and {} holds site {}",
                       {rows[0], rows[1], site}, Evidence::points,
                       Size(std::abs(depth), involved)));
  }
  certify(points, diagram);
  check_largest(claimed, involved, set, diagram, findings);
  return findings.result();
}

}  // namespace cocirc::detail::judges
