#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <cocirc/algorithms/generalised/detail/exact_segments.hpp>
#include <cocirc/algorithms/generalised/detail/medial_axis.hpp>
#include <cocirc/algorithms/generalised/voronoi_vertex.hpp>
#include <cocirc/algorithms/polygon/detail/inner_boundary.hpp>
#include <cocirc/algorithms/polygon/validity.hpp>
#include <cocirc/kernels/filtered.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc {

/// The centres of the maximal discs inside polygons. Convex corners are vertices of radius 0.
struct MedialAxis {
  /// Part of a parabola if just one of its sites is a corner, and straight otherwise.
  struct Edge {
    Pair vertices;
    /// The nearest sites on its left and on its right, going from vertices[0] to vertices[1]. A
    /// site is the rows of two corners, for the piece of the boundary between them, which has the
    /// interior on its left; or the row of one corner twice. A piece is a whole edge unless another
    /// ring touches that edge.
    std::array<Pair, 2> sites;
  };

  std::vector<VoronoiVertex> vertices;
  std::vector<Edge> edges;
};

namespace detail {

/// Edge i is halves[i] in the diagram of the boundary. Only the vertices on these are placed.
template <Kernel K>
MedialAxis placed_axis(const InnerBoundary& boundary, const SiteDiagram& found,
                       std::span<const Index> halves, const K& kernel) {
  MedialAxis axis;
  std::vector<Index> number(found.circles.size(), no_index);
  const auto placed = [&](Index vertex) {
    if (number[vertex] == no_index) {
      number[vertex] = static_cast<Index>(axis.vertices.size());
      const auto [centre, radius] = placed_circle(found.circles[vertex], boundary.ends, kernel);
      axis.vertices.push_back({centre, radius});
    }
    return number[vertex];
  };
  const auto corners_of = [&](Index site) {
    const auto [from, to] = ends_of_site(site, boundary.ends);
    return Pair{boundary.corners[from], boundary.corners[to]};
  };
  const Diagram& diagram = found.diagram;
  for (const Index h : halves) {
    axis.edges.push_back({{placed(diagram.origin(h)), placed(diagram.target(h))},
                          {corners_of(diagram.cell(h)), corners_of(diagram.neighbour(h))}});
  }
  return axis;
}

}  // namespace detail

/// Throws InputError unless the polygons are a valid multipolygon. That, and the side of each edge
/// on which the interior lies, are decided exactly whatever the kernel. Expected O(n log n).
template <Kernel K>
MedialAxis medial_axis(const Polygons& polygons, const K& kernel) {
  using namespace detail;
  if (const std::optional<PolygonFlaw> flaw = polygon_flaw(polygons, FilteredKernel()))
    throw InputError("the polygons are not valid at row " + std::to_string(flaw->rows[0]) +
                     "; polygon_flaw tells why");
  const InnerBoundary boundary(polygons, FilteredKernel());
  const SiteDiagram found = site_diagram(boundary.ends, kernel);
  return placed_axis(boundary, found, medial_edges(found, boundary.ends), kernel);
}

}  // namespace cocirc
