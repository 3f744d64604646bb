#pragma once

// The edges of the cells and of the polygons are rounded together, and triangulated. Each triangle
// then learns whose it is from the edges on a way in from outside, so the result is valid by
// construction.

#include <algorithm>
#include <vector>

#include <cocirc/algorithms/delaunay/constrained.hpp>
#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/polygon/detail/closed_chains.hpp>
#include <cocirc/algorithms/polygon/detail/labelled_edges.hpp>
#include <cocirc/algorithms/polygon/detail/labelled_faces.hpp>
#include <cocirc/algorithms/polygon/detail/rounded_arrangement.hpp>
#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/algorithms/polygon/tiling.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc {
namespace detail {

/// The shell of a face is its one counter-clockwise ring.
template <Kernel K>
void bring_shell_to_front(std::vector<std::vector<Point>>& rings, const K& kernel) {
  auto shell = rings.begin();
  while (shell != rings.end() && !is_counter_clockwise_ring(*shell, kernel)) ++shell;
  if (shell == rings.end()) throw Aborted("a face has no shell");
  std::rotate(rings.begin(), shell, shell + 1);
}

}  // namespace detail

/// The part of each cell inside valid polygons, which may have holes and several parts. Under an
/// exact kernel the result is again a tiling: each crossing is correctly rounded, and an edge bends
/// round the vertices beside it by at most an ulp of its ends. `too_thin` is passed on as it is.
/// Throws InputError for a corner that is not finite, and may throw Aborted for invalid polygons.
template <Kernel K>
Tiling clip(Tiling tiling, const Polygons& polygons, const K& kernel) {
  const std::vector<detail::LabelledSegment> pieces = detail::rounded_arrangement(
      detail::labelled_edges_of(tiling.cells), detail::labelled_edges_of(polygons), kernel);
  std::vector<Pair> constraints(pieces.size());
  for (Index i = 0; i < constraints.size(); ++i) constraints[i] = {2 * i, 2 * i + 1};
  tiling.cells = detail::faces_inside_polygons(
      detail::constrained_mesh<K>(detail::endpoints_of(pieces), constraints, kernel), pieces,
      tiling.cells.size());
  kernel.note("telling shells from holes");
  for (MultiPolygon& cell : tiling.cells) {
    for (auto& rings : cell) detail::bring_shell_to_front(rings, kernel);
  }
  return tiling;
}

}  // namespace cocirc
