#pragma once

#include <vector>

#include <cocirc/algorithms/generalised/detail/site_diagram.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/marks.hpp>

namespace cocirc::detail {

/// An edge as a quadratic Bezier curve, which a straight line and a parabola both are.
struct Arc {
  Place from;
  Place control;
  Place to;

  [[nodiscard]] Place at(Real share) const;

  /// The polyline is within this share of the larger of `extent` and the arc's depth. Its first
  /// point is left out if the path has one.
  void append_to(std::vector<Point>& path, Real extent, Real share) const;

  [[nodiscard]] Real distance_from(Point p) const;
};

/// The geometry of a diagram's edges.
class SegmentCurves {
 public:
  /// All three must outlive this.
  SegmentCurves(Points ends, const Diagram& diagram, const std::vector<PlacedCircle>& vertices);

  /// An unbounded end lies well beyond the input's bounds.
  [[nodiscard]] Arc arc_of(Index h) const;

  /// The chain of half-edges, as far as a picture of a framed input shows it.
  [[nodiscard]] Mark mark_of(Numbers chain, std::vector<Index> key) const;

  [[nodiscard]] std::vector<Point> path_of(Numbers chain, Real share) const;

  /// Whether one of its sites is an end of the other.
  [[nodiscard]] bool is_normal(Index h) const;

 private:
  [[nodiscard]] std::array<Point, 2> shape_of(Index site) const;

  Points ends_;
  const Diagram& diagram_;
  const std::vector<PlacedCircle>& vertices_;
  Real extent_ = 0;
};

/// For the stated tolerance of GeoJSON.
inline constexpr Real curve_tolerance = 1e-6L;

std::vector<PlacedCircle> placed_circles(const SiteDiagram& found, Points ends, AnyKernel kernel);

/// Compiled once for each kernel.
SiteDiagram site_diagram_under(Points ends, const KernelVariant& kernel);

}  // namespace cocirc::detail
