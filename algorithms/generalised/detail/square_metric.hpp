#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/detail/metric_formulas.hpp>

namespace cocirc::detail {

/// The directions of the first axis of the squares that are the circles of L-infinity and of L1.
inline constexpr Point upright_squares{1, 0};
inline constexpr Point diagonal_squares{1, 1};

/// Geometry in a metric whose circles are squares, turned counter-clockwise by an infinitesimal
/// angle so that no two sites share a side. Axis 0 is the given direction, axis 1 is to its left.
template <Kernel K>
class SquareMetric {
 public:
  /// Twice a coordinate of a centre: (p + q) along its axis, plus (e - f) along the next.
  struct Level {
    Point p;
    Point q;
    Point e{};
    Point f{};
  };
  using Centre = std::array<Level, 2>;

  SquareMetric(Point direction, const K& kernel)
      : kernel_(kernel),
        axes_{direction, {-direction.y, direction.x}, {-direction.x, -direction.y}} {}

  [[nodiscard]] Sign compare(const Point& a, const Point& b, std::size_t axis) const {
    const Sign order = compare_unturned(a, b, axis);
    return order != Sign::zero ? order : compare_unturned(a, b, axis + 1);
  }

  /// The sign of (a - b) along axis 0 plus (e - f + g - h) along axis 1.
  [[nodiscard]] Sign balance(const Point& a, const Point& b, const Point& e, const Point& f,
                             const Point& g, const Point& h) const {
    const auto along = [&](Point way) {
      return kernel_.sign(square_balance, a, b, a, a, e, f, g, h, way.x, way.y);
    };
    const Sign unturned = along(axes_[0]);
    return unturned != Sign::zero ? unturned : along(axes_[1]);
  }

  /// Without the turn: the diagram is the limit as it vanishes.
  [[nodiscard]] Sign compare(const Centre& a, const Centre& b, std::size_t axis) const {
    const Level& s = a[axis];
    const Level& t = b[axis];
    return kernel_.sign(square_balance, s.p, t.p, s.q, t.q, s.e, s.f, t.f, t.e, axes_[axis].x,
                        axes_[axis].y);
  }

  /// Of the square through the three or more sites of a vertex. Two are on opposite sides, and any
  /// other is on one of the remaining sides.
  [[nodiscard]] Centre centre_through(std::vector<Point> sites) const {
    const Span span = span_of(sites);
    const Point bottom = ends_along(sites, 1 - span.axis)[0];
    const auto third =
        std::ranges::find_if(sites, [&](Point p) { return p != span.low && p != span.high; });
    const Point other = third != sites.end() ? *third : span.low;
    return centre_of(span, other, compare_unturned(other, bottom, 1 - span.axis) == Sign::zero);
  }

  [[nodiscard]] Point position(const Centre& c) const {
    const auto coordinate = [&](auto formula) {
      return kernel_.value(formula, c[0].p, c[0].q, c[0].e, c[0].f, c[1].p, c[1].q, c[1].e, c[1].f,
                           axes_[0].x, axes_[0].y);
    };
    return {coordinate(SquareCentre<Axis::x>()), coordinate(SquareCentre<Axis::y>())};
  }

  /// An edge with `left` on its left: its corners in order, and the way in which it would go on.
  struct Path {
    std::vector<Point> corners;
    Point backward;
    Point forward;
  };

  /// A bisector is a straight piece between two diagonal rays. A missing end is at infinity.
  [[nodiscard]] Path path(Point left, Point right, const std::optional<Centre>& from,
                          const std::optional<Centre>& to) const {
    const Span span = span_of({left, right});
    const std::size_t across = 1 - span.axis;
    const auto [bottom, top] = ends_along({left, right}, across);
    const Sign heading = (span.low == left) == (span.axis == 0) ? Sign::positive : Sign::negative;
    std::array<Centre, 2> bends{centre_of(span, top, false), centre_of(span, bottom, true)};
    const double sideways = bottom == span.low ? -1 : 1;
    const Point rising{axes_[across].x + sideways * axes_[span.axis].x,
                       axes_[across].y + sideways * axes_[span.axis].y};
    Path result{{}, {0 - rising.x, 0 - rising.y}, rising};
    if (heading == Sign::negative) {
      std::swap(bends[0], bends[1]);
      std::swap(result.backward, result.forward);
    }
    std::optional<Centre> last = from;
    if (from) result.corners.push_back(position(*from));
    for (const Centre& bend : bends) {
      if ((last && compare(bend, *last, across) != heading) ||
          (to && compare(*to, bend, across) != heading))
        continue;
      result.corners.push_back(position(bend));
      last = bend;
    }
    if (to) result.corners.push_back(position(*to));
    return result;
  }

 private:
  /// The two sites farthest apart along either axis.
  struct Span {
    Point low;
    Point high;
    std::size_t axis;
  };

  [[nodiscard]] Sign compare_unturned(const Point& a, const Point& b, std::size_t axis) const {
    return kernel_.sign(compare_along, a, b, axes_[axis].x, axes_[axis].y);
  }

  [[nodiscard]] std::array<Point, 2> ends_along(const std::vector<Point>& sites,
                                                std::size_t axis) const {
    const auto [low, high] = std::ranges::minmax(
        sites, [&](Point a, Point b) { return compare(a, b, axis) == Sign::negative; });
    return {low, high};
  }

  [[nodiscard]] Span span_of(const std::vector<Point>& sites) const {
    const auto [left, right] = ends_along(sites, 0);
    const auto [bottom, top] = ends_along(sites, 1);
    return balance(right, left, bottom, top, top, top) == Sign::positive ? Span{left, right, 0}
                                                                         : Span{bottom, top, 1};
  }

  /// The axis after axis 1 is axis 0 reversed.
  static Centre centre_of(const Span& span, Point third, bool third_is_low) {
    Centre centre;
    centre[span.axis] = {span.low, span.high};
    centre[1 - span.axis] = third_is_low == (span.axis == 1)
                                ? Level{third, third, span.high, span.low}
                                : Level{third, third, span.low, span.high};
    return centre;
  }

  K kernel_;
  std::array<Point, 3> axes_;
};

}  // namespace cocirc::detail
