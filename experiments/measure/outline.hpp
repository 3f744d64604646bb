#pragma once

#include <optional>
#include <vector>

#include <cocirc/algorithms/location/location.hpp>
#include <cocirc/experiments/measure/boundary.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail {

/// A closed chain without repeats in a row. Edge i runs from ends[2i] to ends[2i + 1].
struct Outline {
  explicit Outline(Points points, Index first_row = 0);
  /// Of valid polygons, for `locate` and the functions below.
  explicit Outline(const Boundary& boundary);

  [[nodiscard]] bool edges_clash(Index i, Index j) const;
  /// The turn at the leftmost corner: positive if a simple polygon runs counter-clockwise.
  [[nodiscard]] Sign winding() const;
  /// A corner that turns against the leftmost one.
  [[nodiscard]] std::optional<Index> reflex_corner() const;
  [[nodiscard]] Containment locate(Point q) const;
  [[nodiscard]] Sign turn_at(std::size_t corner) const;

  std::vector<Index> rows;
  std::vector<Point> ends;
  BoxTree tree;
};

bool polygons_meet(const Outline& a, const Outline& b);

/// The gap between two polygons; or if they meet, how deep one reaches into the other, as far as
/// their corners, edges and ears show.
Size from_touching(const Outline& a, const Outline& b);

}  // namespace cocirc::detail
