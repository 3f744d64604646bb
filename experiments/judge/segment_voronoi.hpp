#pragma once

#include <optional>
#include <vector>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

// Segment i runs from ends[2i] to ends[2i + 1]. Cells are numbered as SitesOfRows has it. Any
// diagram is safe to pass. Every decision is exact.

/// Whether the links make a subdivision.
Judgement segment_cells(Points ends, const Diagram& diagram);

struct TrueVertex {
  /// Correctly rounded.
  Point centre;
  double radius;
  /// Whether it lies on the left of the segments, if they go round polygons.
  bool is_inside;
};

/// If the diagram is correct, `vertices` gets one for each of its own.
Judgement segments(Points ends, const Diagram& diagram,
                   std::vector<TrueVertex>* vertices = nullptr);

struct GivenVertex {
  Point centre;
  std::optional<double> radius;
};

/// Of those vertices that are given. Nothing is measured unless the links make a subdivision.
Accuracy segment_accuracy(Points ends, const Diagram& diagram,
                          const std::vector<std::optional<GivenVertex>>& given);

}  // namespace cocirc::detail::judges
