#pragma once

#include <functional>
#include <span>
#include <vector>

#include <cocirc/algorithms/generalised/detail/segment_mesh.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>

namespace cocirc::detail {

/// The Voronoi diagram of n rows, with ends and interiors as sites of their own. Site r is the
/// interior of row r, or its point if it has no length; site n + 2r + e is its end e. Among equal
/// sites the lowest stands for all. A point has no cell if its segments leave no angle of a half
/// turn.
struct SiteDiagram {
  Diagram diagram;
  /// For each vertex, what defines its circle, as numbers of ends.
  std::vector<TouchedThree> circles = {};
};

/// The numbers of the two ends of a site that is a segment, or that of a point twice.
Pair ends_of_site(Index site, std::span<const Point> ends);

/// The distinct points and segments of some rows, in their order of insertion, with their sites.
struct SegmentSites {
  SegmentSites(std::span<const Point> ends, SegmentMesh& whole);

  std::vector<Index> of_points;
  std::vector<Index> of_segments;
  std::size_t count;
};

/// Of a finished mesh, without the sides for which has_no_length holds. Throws Aborted if its sides
/// do not pair up.
SiteDiagram site_diagram_of(const SegmentMesh& whole, const SegmentSites& sites,
                            const std::function<bool(Index side)>& has_no_length);

/// For points in order along one line.
SiteDiagram site_strips(const SegmentMesh& whole, const SegmentSites& sites,
                        std::span<const Index> order);

/// The diagram of disjoint segments by whole rows.
struct RowDiagram {
  RowDiagram(const Diagram& of_sites, std::size_t rows);

  Diagram diagram;
  /// For each vertex, the one of the sites' diagram; for each edge k, the half-edges there that
  /// make 2k.
  std::vector<Index> vertices;
  std::vector<std::vector<Index>> pieces;
};

}  // namespace cocirc::detail
