#pragma once

// The cells of a diagram in a box, as polygons of doubles. Under an exact kernel, given the true
// diagram, they are valid and tile the box, and every corner is a correctly rounded vertex. Where
// that alone would fold a cell, its edges bend round the vertices beside them, by at most an ulp of
// the box's largest bound. Slivers that this cuts from a thin cell go to a neighbour.
//
// Both functions throw InputError for an unusable box or site, or a diagram of another number of
// sites. They throw Aborted for a diagram whose links are broken, as an inexact kernel may leave.

#include <span>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/generalised/circles.hpp>
#include <cocirc/algorithms/generalised/detail/circle_sites.hpp>
#include <cocirc/algorithms/polygon/tiling.hpp>
#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/cell_mender.hpp>
#include <cocirc/algorithms/voronoi/detail/links.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc {

/// Of the clipped Euclidean diagram of `points`. O(n) if every rounded cell is convex.
template <Kernel K>
Tiling valid_cells(const ClippedDiagram& clipped, std::span<const Point> points, const K& kernel) {
  detail::require_usable(clipped.box);
  detail::require_usable(points);
  detail::require_linked_cells(clipped, points.size());
  const std::vector<double> radii(points.size());
  const auto place = [&](Triangle faces) {
    return detail::corner_position(clipped.box, faces, detail::PointSites{points}, kernel);
  };
  return detail::CellMender<K>(clipped, {points, radii}, place, kernel).run();
}

/// Of the power diagram of `circles`, which this clips to the box.
template <Kernel K>
Tiling valid_cells(const Diagram& diagram, const Circles& circles, const Box& box,
                   const K& kernel) {
  detail::require_usable(box);
  detail::require_usable(circles.centres);
  detail::require_usable(circles);
  detail::require_linked_cells(diagram, circles.centres.size());
  const detail::CircleSites sites(circles);
  const ClippedDiagram clipped{
      box, detail::Clipper<K, detail::CircleSites>(diagram, sites, box, kernel).run()};
  detail::require_linked_cells(clipped, circles.centres.size());
  const auto place = [&](Triangle faces) {
    return detail::corner_position(box, faces, sites, kernel);
  };
  return detail::CellMender<K>(clipped, circles, place, kernel).run();
}

}  // namespace cocirc
