#include <algorithm>
#include <functional>
#include <set>

#include <fmt/format.h>

#include <cocirc/experiments/io/text.hpp>
#include <cocirc/experiments/measure/rational.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/pictures/close_up.hpp>

namespace cocirc::detail {
namespace {

/// From the framed input to a view of about the square from -1 to 1.
using Lens = std::function<Place(Point)>;

/// A share of the whole view below which two things are drawn as one.
constexpr double too_close = 0.03;
constexpr Real beyond_view = 8;

Point narrowed(Place p) { return {static_cast<double>(p.x), static_cast<double>(p.y)}; }

/// The parts beyond the view run along its rim, which is not drawn.
std::vector<Point> seen_through(const Lens& lens, Points points, bool is_closed) {
  std::vector<Place> chain;
  for (const Point p : points) {
    if (is_finite(p)) chain.push_back(lens(p));
  }
  for (const Place normal : {Place{1, 0}, Place{-1, 0}, Place{0, 1}, Place{0, -1}}) {
    std::vector<Place> kept;
    for (std::size_t i = 0; i < chain.size(); ++i) {
      const Place next = chain[(i + 1) % chain.size()];
      const Real here = beyond_view - dot(normal, chain[i]);
      const Real there = beyond_view - dot(normal, next);
      if (here >= 0) kept.push_back(chain[i]);
      if ((here < 0) == (there < 0) || (!is_closed && i + 1 == chain.size())) continue;
      // From the inner end, which the outer one may dwarf.
      const auto [inner, outer] = here < 0 ? std::pair(next, chain[i]) : std::pair(chain[i], next);
      const Real share = std::max(here, there) / std::abs(here - there);
      kept.push_back(
          {inner.x + share * (outer.x - inner.x), inner.y + share * (outer.y - inner.y)});
    }
    chain = std::move(kept);
  }
  std::vector<Point> seen;
  std::ranges::transform(chain, std::back_inserter(seen), narrowed);
  return seen;
}

Scene seen_through(const Lens& lens, Scene scene, std::string caption) {
  // A far point keeps its direction, so that what joins it to a near one keeps its own.
  const auto place = [&](Point& point) {
    const Place p = lens(point);
    const Real excess = std::max(length_of(p) / 100, 1.0L);
    point = narrowed({p.x / excess, p.y / excess});
  };
  for (std::vector<Point>* points :
       {&scene.input.items.points, &scene.input.queries.points, &scene.witness})
    std::ranges::for_each(*points, place);
  for (std::vector<Mark>* marks : {&scene.computed, &scene.exact}) {
    std::erase_if(*marks, [](const Mark& mark) { return mark.kind == Mark::Kind::circle; });
    for (Mark& mark : *marks) {
      mark.points = seen_through(lens, mark.points, mark.kind == Mark::Kind::area);
      mark.link = seen_through(lens, mark.link, false);
      mark.curves.clear();
      for (std::vector<Point>& hole : mark.holes) hole = seen_through(lens, hole, true);
    }
  }
  scene.evidence = Evidence::points;
  scene.view = {{-1, -1}, {1, 1}};
  scene.caption = std::move(caption);
  return scene;
}

double side_of(const Box& box) { return std::max(box.high.x - box.low.x, box.high.y - box.low.y); }

/// Lays the points along their longest line, and stretches them across it.
std::optional<Scene> stretched(const Scene& whole, Points points) {
  if (points.size() < 3) return std::nullopt;
  const auto farthest_from = [&](Point p) {
    return std::ranges::max(points, {}, [&](Point q) { return distance_between(p, q); });
  };
  const Point one = farthest_from(points[0]);
  const auto ends = std::ranges::minmax({one, farthest_from(one)}, {},
                                        [](Point p) { return std::pair(p.x, p.y); });
  const Point a = ends.min;
  const Point b = ends.max;
  const Real length = distance_between(a, b);
  if (length == 0) return std::nullopt;
  const auto across = [a, b, length](Point p) {
    return truth.value(orientation, a, b, p) / length;
  };
  Real height = 0;
  for (const Point p : points) height = std::max(height, std::abs(across(p)));
  if (height == 0 || height > too_close * length) return std::nullopt;
  const Lens lens = [=](Point p) {
    return Place{2 * dot(way_from(a, b), way_from(a, p)) / (length * length) - 1,
                 across(p) / (2 * height)};
  };
  return seen_through(lens, whole,
                      fmt::format("Distorted: laid flat, and stretched {} times across the line",
                                  ulps_text(static_cast<double>(length / (4 * height)))));
}

/// Round the closest two points, with any that are nearly as close. One of the two is a witness, if
/// there is any.
std::optional<Scene> cluster(const Scene& whole, Points points) {
  constexpr std::size_t most_asked = 50;
  const Points asked = whole.witness.empty() ? points.first(std::min(points.size(), most_asked))
                                             : Points(whole.witness);
  Real gap = too_close * side_of(whole.view);
  std::optional<Point> centre;
  for (const Point p : asked) {
    for (const Point q : points) {
      if (p == q || distance_between(p, q) >= gap) continue;
      gap = distance_between(p, q);
      centre = p;
    }
  }
  if (!centre) return std::nullopt;
  Real reach = gap;
  for (const Point q : points) {
    if (distance_between(*centre, q) < std::min<Real>(16 * gap, too_close * side_of(whole.view)))
      reach = std::max(reach, distance_between(*centre, q));
  }
  const Lens lens = [reach, at = *centre](Point p) {
    return Place{way_from(at, p).x / reach, way_from(at, p).y / reach};
  };
  return seen_through(
      lens, whole,
      fmt::format("Magnified {} times, where points are too close to tell apart",
                  ulps_text(static_cast<double>(side_of(whole.view) / (2 * reach)))));
}

using ExactPlace = Vec2<Fraction>;

std::optional<ExactPlace> exact_centre_of(Points at, const Mark& dot_mark) {
  if (dot_mark.kind != Mark::Kind::dot || dot_mark.key.size() < 3 ||
      dot_mark.key.back() >= at.size())
    return std::nullopt;
  const auto site = [&](std::size_t i) {
    return ExactPlace{Fraction(at[dot_mark.key[i]].x), Fraction(at[dot_mark.key[i]].y)};
  };
  const ExactPlace u = site(1) - site(0);
  const ExactPlace v = site(2) - site(0);
  if (cross(u, v) == 0) return std::nullopt;
  return ExactPlace{site(0).x + (dot(u, u) * v.y - dot(v, v) * u.y) / (2 * cross(u, v)),
                    site(0).y + (dot(v, v) * u.x - dot(u, u) * v.x) / (2 * cross(u, v))};
}

/// Vertices that differ may be closer than doubles tell, so they are placed exactly, from the
/// first.
class VertexCloseUp {
 public:
  explicit VertexCloseUp(const Scene& whole) : whole_(whole) {}

  std::optional<Scene> make() {
    const Mark* const first = first_differing();
    origin_ = first != nullptr ? exact_centre_of(whole_.input.points(), *first) : std::nullopt;
    if (first == nullptr || !origin_) return std::nullopt;
    seen_at_ = first->points[0];
    const std::array both{near_dots(whole_.computed), near_dots(whole_.exact)};
    if (std::max(both[0].size(), both[1].size()) < 2) return std::nullopt;
    Box bounds{{0, 0}, {0, 0}};
    for (const std::vector<Mark>& dots : both) {
      for (const Mark& dot_mark : dots) bounds.include(dot_mark.points[0]);
    }
    const double reach = side_of(bounds);
    const Point middle{bounds.low.x / 2 + bounds.high.x / 2, bounds.low.y / 2 + bounds.high.y / 2};
    return Scene{{},
                 with_edges(both[0], whole_.computed, middle, reach),
                 with_edges(both[1], whole_.exact, middle, reach),
                 {},
                 Evidence::points,
                 {{-1, -1}, {1, 1}},
                 reach > 0
                     ? fmt::format("Magnified {} times, where vertices are too close to tell "
                                   "apart; each is at the exact centre of its sites",
                                   ulps_text(side_of(whole_.view) / (2 * reach)))
                     : "These vertices are exactly one point, which no magnification would part"};
  }

 private:
  [[nodiscard]] const Mark* first_differing() const {
    std::set<std::vector<Index>> keys;
    for (const Mark& mark : whole_.computed) keys.insert(mark.key);
    const auto found = std::ranges::find_if(whole_.exact, [&](const Mark& mark) {
      return mark.kind == Mark::Kind::dot && !keys.contains(mark.key) && is_finite(mark.points[0]);
    });
    return found == whole_.exact.end() ? nullptr : &*found;
  }

  [[nodiscard]] std::vector<Mark> near_dots(const std::vector<Mark>& marks) const {
    std::vector<Mark> dots;
    for (const Mark& mark : marks) {
      if (mark.kind != Mark::Kind::dot ||
          distance_between(mark.points[0], seen_at_) > too_close * side_of(whole_.view))
        continue;
      const std::optional<ExactPlace> centre = exact_centre_of(whole_.input.points(), mark);
      if (!centre || !origin_) continue;
      dots.push_back(
          {Mark::Kind::dot,
           {{nearest_double(centre->x - origin_->x), nearest_double(centre->y - origin_->y)}},
           mark.key});
    }
    return dots;
  }

  /// An edge joins the dots that have both its sites, or leaves one toward its far end.
  [[nodiscard]] std::vector<Mark> with_edges(std::vector<Mark> dots, const std::vector<Mark>& marks,
                                             Point middle, double reach) const {
    for (std::size_t i = 0; i < dots.size(); ++i) {
      Point& p = dots[i].points[0];
      p = reach > 0 ? Point{(p.x - middle.x) / reach, (p.y - middle.y) / reach} : Point{0, 0};
      if (reach > 0 && dots.size() <= 6)
        dots[i].label = fmt::format("{}", fmt::join(dots[i].key, " "));
      if (reach == 0 && i == 0)
        dots[i].label = fmt::format("{} {}", dots.size(), dots.size() == 1 ? "vertex" : "vertices");
    }
    std::vector<Mark> all;
    for (const Mark& edge : marks) {
      if (edge.kind != Mark::Kind::path) continue;
      Mark piece{Mark::Kind::path, {}, edge.key};
      for (const Mark& dot_mark : dots) {
        if (std::ranges::includes(dot_mark.key, edge.key))
          piece.points.push_back(dot_mark.points[0]);
      }
      if (piece.points.size() == 1) {
        const Place way = way_from(seen_at_, std::ranges::max(edge.points, {}, [&](Point p) {
                                     return distance_between(p, seen_at_);
                                   }));
        const Real factor = beyond_view / length_of(way);
        piece.points.push_back(
            narrowed({piece.points[0].x + factor * way.x, piece.points[0].y + factor * way.y}));
      }
      if (!piece.points.empty()) all.push_back(piece);
    }
    all.insert(all.end(), dots.begin(), dots.end());
    return all;
  }

  const Scene& whole_;
  std::optional<ExactPlace> origin_;
  Point seen_at_{};
};

}  // namespace

std::vector<Scene> close_ups(const Scene& whole, Layout layout, bool has_centres) {
  if (layout == Layout::circles) return {};
  std::vector<Point> points = whole.input.points();
  points.insert(points.end(), whole.input.queries.points.begin(), whole.input.queries.points.end());
  std::optional<Scene> flat;
  if (layout != Layout::rectangles) flat = stretched(whole, points);
  if (layout != Layout::rectangles && !flat) flat = stretched(whole, whole.witness);
  // A query, or the end of a segment, beside the segment that it all but touches.
  for (std::size_t i = 0; !flat && layout != Layout::points && layout != Layout::rectangles &&
                          i < std::min<std::size_t>(whole.input.points().size(), 50);
       i += whole.input.items.points_in_row()) {
    const Points at = whole.input.points();
    for (const Point p : whole.witness) {
      if (!flat) flat = stretched(whole, std::array{at[i], at[(i + 1) % at.size()], p});
    }
  }
  std::vector<Scene> scenes;
  for (const std::optional<Scene>& scene :
       {flat, cluster(whole, points), has_centres ? VertexCloseUp(whole).make() : std::nullopt}) {
    if (scene) scenes.push_back(*scene);
  }
  return scenes;
}

}  // namespace cocirc::detail
