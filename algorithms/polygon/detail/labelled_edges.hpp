#pragma once

// The label of a face is the row of its cell plus one, or 0 outside all cells, with one more bit
// that is set inside the clipping polygons. An edge carries the bits that change across it.

#include <array>
#include <span>
#include <vector>

#include <cocirc/algorithms/polygon/multipolygon.hpp>
#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

inline constexpr Index inside_polygons_bit = Index{1} << 31U;

struct LabelledSegment {
  /// Either order of the ends gives the same segment.
  LabelledSegment(Point a, Point b, Index changing_bits);

  [[nodiscard]] Point from() const { return {ends[0], ends[1]}; }
  [[nodiscard]] Point to() const { return {ends[2], ends[3]}; }

  std::array<double, 4> ends;
  Index flips;
};

/// Sorts by ends, and makes equal segments one.
void merge_equal_segments(std::vector<LabelledSegment>& segments);

/// Merged. Throws InputError unless the corners are finite.
std::vector<LabelledSegment> labelled_edges_of(std::span<const MultiPolygon> cells);

/// In the order of the rings. Throws InputError as require_usable does.
std::vector<LabelledSegment> labelled_edges_of(const Polygons& polygons);

/// Segment i runs from point 2i to point 2i + 1.
std::vector<Point> endpoints_of(std::span<const LabelledSegment> segments);

/// Each point once.
std::vector<Point> distinct_endpoints_of(std::span<const LabelledSegment> segments);

}  // namespace cocirc::detail
