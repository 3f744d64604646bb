#pragma once

#include <cstdint>
#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc {

/// An intersection of closed half-planes, each named by its row.
struct Region {
  enum class Kind : std::uint8_t { empty, point, segment, ray, line, polygon, unbounded };

  Kind kind = Kind::empty;
  /// With area: the half-planes that give an edge, by direction counter-clockwise, the first just
  /// past straight down. Without: one on whose line the region lies, then one for each of its ends.
  std::vector<Index> edges = {};
};

namespace detail {

/// The half-plane on the left of the line from one point to the other.
struct HalfPlane {
  Point from;
  Point to;
  Index row;
};

}  // namespace detail
}  // namespace cocirc
