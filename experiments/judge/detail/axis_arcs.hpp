#pragma once

#include <array>
#include <optional>
#include <vector>

#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

/// An edge of a true medial axis: a segment, or a part of a parabola.
struct AxisArc {
  Point from;
  Point to;
  /// The ends of its two sites. For a parabola the focus comes first, twice.
  std::array<Point, 4> sites;

  [[nodiscard]] bool is_curved() const { return sites[0] == sites[1] && sites[2] != sites[3]; }

  /// A length that grows or falls steadily along it.
  [[nodiscard]] Real along(Point p) const;

  /// For a parabola, to first order.
  [[nodiscard]] Real distance(Point p) const;

  /// The same from the whole parabola.
  [[nodiscard]] Real distance_from_curve(Point p) const;

  /// Whether the two are parts of one parabola, as beside a straight corner.
  [[nodiscard]] bool continues(const AxisArc& other) const;

  [[nodiscard]] Size size(Real move) const { return {move, sites}; }
};

/// Measures a drawing against the true arcs. There must be one.
class AxisArcs {
 public:
  explicit AxisArcs(std::vector<AxisArc> arcs);

  [[nodiscard]] const AxisArc& operator[](Index i) const { return arcs_[i]; }

  [[nodiscard]] const AxisArc& nearest(Point p) const;

  /// How much farther from the axis an edge is at its middle than at its ends. An edge between two
  /// points of one parabola stands for that.
  [[nodiscard]] Size bulge(Point a, Point b) const;

  /// How far a chain through these three goes back along one arc.
  [[nodiscard]] Size fold(Point before, Point bend, Point after) const;

 private:
  std::vector<AxisArc> arcs_;
  BoxTree tree_;
};

}  // namespace cocirc::detail
