#pragma once

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <cocirc/algorithms/generalised/detail/exact_segments.hpp>
#include <cocirc/algorithms/generalised/voronoi_vertex.hpp>
#include <cocirc/algorithms/intersection/detail/unnoded_pair.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/filtered.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc {

/// The Voronoi diagram of n segments, in which their endpoints and their interiors are sites of
/// their own. So an edge is part of a parabola if it lies between a point and the interior of a
/// segment that does not end there, and is straight otherwise.
struct ExactSegmentDiagram {
  /// Cell i is that of the interior of segment i, or of its point if it has no length. Cell n + j
  /// is that of ends[j]. Of equal sites only the lowest has edges. An endpoint gets a cell only if
  /// the segments that meet there leave a gap of 180 degrees or more.
  Diagram diagram;
  /// For each cell, as positions in `ends`: the two ends of its segment, or its point twice.
  std::vector<Pair> sites;
  /// For each vertex of the diagram.
  std::vector<VoronoiVertex> vertices;
};

/// Segment i runs from ends[2i] to ends[2i + 1], and may have no length. Two may share endpoints,
/// or be equal. Throws InputError if two share anything else, which is decided exactly whatever the
/// kernel. Expected O(n log n).
template <Kernel K>
ExactSegmentDiagram segment_voronoi_exact(std::span<const Point> ends, const K& kernel) {
  using namespace detail;
  if (ends.size() % 2 != 0) throw InputError("the last segment has only one end");
  if (const std::optional<Pair> pair = unnoded_pair(ends, FilteredKernel()))
    throw InputError("segments " + std::to_string((*pair)[0]) + " and " +
                     std::to_string((*pair)[1]) + " share more than an end");
  SiteDiagram found = site_diagram(ends, kernel);
  ExactSegmentDiagram result{std::move(found.diagram), {}, {}};
  for (Index site = 0; site < result.diagram.cell_edge.size(); ++site)
    result.sites.push_back(ends_of_site(site, ends));
  for (const TouchedThree& sites : found.circles) {
    const auto [centre, radius] = placed_circle(sites, ends, kernel);
    result.vertices.push_back({centre, radius});
  }
  return result;
}

}  // namespace cocirc
