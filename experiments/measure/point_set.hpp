#pragma once

#include <vector>

#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

/// Which points are equal, their order, and their hull, found without the algorithms.
struct PointSet {
  /// Throws InputError for a point that is not finite.
  /// Rows that `chosen` leaves out, if it is given, stand for themselves and are no sites.
  explicit PointSet(Points input, const std::vector<bool>& chosen = {});

  /// Of the hull, counter-clockwise from the leftmost. There must be a site.
  [[nodiscard]] std::vector<Index> corners() const;

  Points points;
  /// For each row, the lowest row with the same point.
  std::vector<Index> representative;
  /// The representatives by x, then y.
  std::vector<Index> sorted;
  /// The sites on the hull's boundary, corners or not, counter-clockwise from the first sorted.
  /// For collinear sites it goes out and back, so that the inner ones come twice.
  std::vector<Index> boundary;
  /// True also for fewer than three sites.
  bool collinear = true;
};

}  // namespace cocirc::detail
