#include <algorithm>
#include <cmath>
#include <utility>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/detail/family.hpp>

namespace cocirc::detail {
namespace {

/// Neither term can overflow. The result is on the segment wherever the ends' bits allow it.
double between(double a, double b, double share) {
  return a == b ? a : a * (1 - share) + b * share;
}

class QueryMaker {
 public:
  QueryMaker(const Rows& rows, Layout layout, Random& random)
      : points_(rows.points), layout_(layout), random_(random), box_{points_[0], points_[0]} {
    for (const Point point : points_) box_.include(point);
  }

  Point make(Aim aim) {
    if (aim == Aim::mixed) aim = static_cast<Aim>(1 + random_.below(5));
    if (aim == Aim::uniform) return anywhere();
    if (aim == Aim::vertices) return vertex();
    if (aim == Aim::edges) return on_edge();
    if (aim == Aim::rays) return on_ray();
    const Point near = random_.below(4) == 0 ? vertex() : on_edge();
    return {nudged(near.x), nudged(near.y)};
  }

 private:
  Point vertex() { return points_[random_.below(points_.size())]; }

  /// In the bounding box, widened by an eighth on each side.
  Point anywhere() {
    const auto spread = [&](double low, double high) {
      const double value = between(low, high, 1.25 * random_.unit() - 0.125);
      return std::isfinite(value) ? value : low;
    };
    return {spread(box_.low.x, box_.high.x), spread(box_.low.y, box_.high.y)};
  }

  Point on_ray() {
    const Point through = vertex();
    const Point other = anywhere();
    return random_.below(2) == 0 ? Point{other.x, through.y} : Point{through.x, other.y};
  }

  /// For points, the edges that matter are bisectors: take the middle of a close pair.
  Point on_edge() {
    const std::size_t first = random_.below(points_.size());
    const Point a = points_[first];
    if (layout_ == Layout::points) {
      const auto reach = [&](Point p) {
        return p == a ? HUGE_VAL : std::abs(p.x - a.x) + std::abs(p.y - a.y);
      };
      Point b = vertex();
      for (int tries = 0; tries < 32; ++tries) b = std::ranges::min(b, vertex(), {}, reach);
      return {between(a.x, b.x, 0.5), between(a.y, b.y, 0.5)};
    }
    const Point b =
        points_[layout_ == Layout::segments ? first ^ 1U : (first + 1) % points_.size()];
    const double share = static_cast<double>(1 + random_.below(7)) / 8;
    return {between(a.x, b.x, share), between(a.y, b.y, share)};
  }

  double nudged(double value) {
    const double moved = step_ulps(value, random_.between(-3, 3));
    return std::isfinite(moved) ? moved : value;
  }

  const std::vector<Point>& points_;
  Layout layout_;
  Random& random_;
  Box box_;
};

}  // namespace

Rows aimed_queries(const Rows& rows, Layout layout, Aim aim, std::size_t count, Random& random) {
  Rows queries;
  if (rows.points.empty()) return queries;
  QueryMaker maker(rows, layout, random);
  queries.points.resize(count);
  for (Point& query : queries.points) query = maker.make(aim);
  return queries;
}

}  // namespace cocirc::detail
