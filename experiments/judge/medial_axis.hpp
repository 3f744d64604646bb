#pragma once

#include <functional>
#include <vector>

#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/experiments/judge/segment_voronoi.hpp>

namespace cocirc::detail::judges {

struct AxisGraph {
  std::vector<GivenVertex> vertices;
  std::vector<Pair> edges;
};

/// Makes the Voronoi diagram of segments. The judge certifies it.
using SegmentDiagramMaker = std::function<Diagram(Points ends)>;

/// The polygons must be valid, and the edges of `given` must name its vertices.
Judgement medial_axis(const Polygons& polygons, const AxisGraph& given,
                      const SegmentDiagramMaker& make);

Accuracy axis_accuracy(const Polygons& polygons, const AxisGraph& given,
                       const SegmentDiagramMaker& make);

}  // namespace cocirc::detail::judges
