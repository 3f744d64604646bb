#pragma once

#include <array>
#include <optional>

#include <cocirc/experiments/judge/detail/algebra.hpp>
#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

/// What a circle touches: a point twice, or a line that has the circle on its left.
struct Tangent {
  Point from;
  Point to;

  [[nodiscard]] bool is_point() const { return from == to; }
  [[nodiscard]] bool ends_at(Point p) const { return from == p || to == p; }
  friend bool operator==(const Tangent&, const Tangent&) = default;
};

using Tangents = std::array<Tangent, 3>;

/// An exact circle of positive radius. It lives as long as the numbers of its algebra.
class TangentCircle {
 public:
  using Number = Algebra::Number;
  using Vector = Vec2<Number>;

  /// The one that touches these in counter-clockwise order, if there is one.
  static std::optional<TangentCircle> find(Algebra& algebra, const Tangents& tangents);

  /// Positive if the point lies inside, or the line cuts it; zero if it touches.
  [[nodiscard]] Sign reach_of(const Tangent& other) const;

  /// Positive if the centre lies past the line's first point, going toward the second.
  [[nodiscard]] Sign ahead_on(const Tangent& line) const;

  /// Positive if the centre lies on the line's left.
  [[nodiscard]] Sign side_of(const Tangent& line) const;

  /// From the centre toward where it touches, of no set length.
  [[nodiscard]] Vector way_to(const Tangent& touched) const;

  /// From this centre to the other's, of no set length.
  [[nodiscard]] Vector way_to(const TangentCircle& other) const;

  // These are rounded, correctly.
  [[nodiscard]] Point centre() const;
  [[nodiscard]] double radius() const;
  /// To first order, how far the point or the line must move to touch it.
  [[nodiscard]] double gap_to(const Tangent& other) const;
  /// How far the centre's foot is from the line's first point.
  [[nodiscard]] double distance_along(const Tangent& line) const;

  Tangents tangents;

 private:
  /// The centre is origin + (x, y) / weight and the radius is r / weight.
  struct Solution {
    Number x;
    Number y;
    Number r;
    Number weight;
  };

  TangentCircle(Algebra& algebra, const Tangents& touched, Point origin, const Solution& solution)
      : tangents(touched), algebra_(&algebra), origin_(algebra.of(origin)), own_(solution) {}

  static std::optional<TangentCircle> through_end(Algebra& algebra, const Tangents& tangents,
                                                  std::size_t point, std::size_t line);
  static std::optional<TangentCircle> if_in_order(Algebra& algebra, const Tangents& tangents,
                                                  Point origin, Solution solution);

  [[nodiscard]] Vector seen_from(Point p) const;
  [[nodiscard]] Vector along(const Tangent& line) const {
    return algebra_->of(line.to) - algebra_->of(line.from);
  }
  [[nodiscard]] Number depth_of(const Tangent& other) const;

  Algebra* algebra_;
  Vector origin_;
  Solution own_;
};

}  // namespace cocirc::detail
