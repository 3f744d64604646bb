#pragma once

// Neighbours share their edges, so the cells tile the box as soon as none is folded. Only the edges
// of the cells that rounding folds are bent.

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/generalised/circles.hpp>
#include <cocirc/algorithms/generalised/detail/circle_sites.hpp>
#include <cocirc/algorithms/polygon/detail/closed_chains.hpp>
#include <cocirc/algorithms/polygon/detail/shortest_path_rounding.hpp>
#include <cocirc/algorithms/polygon/detail/slivers.hpp>
#include <cocirc/algorithms/polygon/multipolygon.hpp>
#include <cocirc/algorithms/polygon/tiling.hpp>
#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/cell_boundaries.hpp>
#include <cocirc/algorithms/voronoi/detail/rounded_diagram.hpp>
#include <cocirc/kernels/detail/power_formulas.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc::detail {

/// A Euclidean diagram is the power diagram of circles of radius zero, so this serves for both.
template <Kernel K>
class CellMender {
 public:
  /// The diagram must have passed require_linked_cells. `place` is called here alone.
  CellMender(const ClippedDiagram& clipped, const Circles& circles, const CornerPlacer& place,
             const K& kernel)
      : box_(clipped.box),
        diagram_(clipped.diagram),
        sites_(circles),
        kernel_(kernel),
        rounded_(diagram_, place) {}

  [[nodiscard]] cocirc::Tiling run() && {
    std::vector<MultiPolygon> cells(sites_.points.size());
    std::vector<Index> folded;
    for (Index row = 0; row < cells.size(); ++row) {
      kernel_.note("rounding a cell", sites_.points[row]);
      std::vector<Point> chain = rounded_.chain_of(row);
      if (is_folded(chain, kernel_)) folded.push_back(row);
      if (chain.size() >= 3) cells[row].emplace_back().push_back(std::move(chain));
    }
    if (!folded.empty()) rebuild(cells, unfold(std::move(folded)));
    std::vector<Index> too_thin;
    for (Index row = 0; row < cells.size(); ++row) {
      if (cells[row].empty() && !rounded_.boundary(row).empty()) too_thin.push_back(row);
    }
    return {std::move(cells), std::move(too_thin)};
  }

 private:
  /// Of a true vertex from the true half-edge h: positive on the side of its cell. The whole box is
  /// on that side of an edge along the box, which so stays straight.
  [[nodiscard]] Sign true_side(Index h, Index vertex) const {
    if (is_box_side(diagram_.neighbour(h))) return Sign::positive;
    const Pair rows{diagram_.neighbour(h), diagram_.cell(h)};
    const auto [a, b, c] = rounded_.faces_at(vertex);
    if (is_box_side(b))
      return sites_.compare_at(rounded_.positions()[vertex], rows[0], rows[1], kernel_);
    if (is_box_side(c)) return sites_.compare_on(box_, side_number(c), a, b, rows, kernel_);
    const Sign turn =
        kernel_.sign(orientation, sites_.points[a], sites_.points[b], sites_.points[c]);
    return turn * circle_sign(compare_powers_at_centre, sites_.circles, kernel_, a, b, c, rows[0],
                              rows[1]);
  }

  /// Gives each edge of a cell its shortest path, and lists the cells across those that had none.
  void bend_edges(Index row, ShortestPathRounder<K>& rounder, std::vector<Index>& beside) {
    const std::span<const Point> at = rounded_.positions();
    for (const Index h : rounded_.boundary(row)) {
      if (rounded_.has_path(h)) continue;
      rounded_.set_path(h,
                        rounder.path_between(at[diagram_.origin(h)], at[diagram_.target(h)],
                                             [&](Index vertex) { return true_side(h, vertex); }));
      if (!is_box_side(diagram_.neighbour(h))) beside.push_back(diagram_.neighbour(h));
    }
  }

  /// Bends the edges of these cells, then those of any cell that this folds, and so on. No cell is
  /// taken twice. Returns the rows whose chains may have changed, in order.
  std::vector<Index> unfold(std::vector<Index> folded) {
    ShortestPathRounder<K> rounder(rounded_.positions(), kernel_);
    std::vector<bool> is_taken(sites_.points.size());
    for (const Index row : folded) is_taken[row] = true;
    std::vector<bool> has_changed = is_taken;
    while (!folded.empty()) {
      std::vector<Index> beside;
      for (const Index row : std::exchange(folded, {})) bend_edges(row, rounder, beside);
      std::sort(beside.begin(), beside.end());
      beside.erase(std::unique(beside.begin(), beside.end()), beside.end());
      for (const Index row : beside) {
        has_changed[row] = true;
        if (is_taken[row] || !is_folded(rounded_.chain_of(row), kernel_)) continue;
        is_taken[row] = true;
        folded.push_back(row);
      }
    }
    std::vector<Index> changed;
    for (Index row = 0; row < has_changed.size(); ++row) {
      if (has_changed[row]) changed.push_back(row);
    }
    return changed;
  }

  /// A chain of shortest paths may touch itself at corners, and then gives several parts.
  void rebuild(std::vector<MultiPolygon>& cells, std::span<const Index> rows) const {
    for (const Index row : rows) {
      cells[row].clear();
      for (std::vector<Point>& ring : split_into_rings(rounded_.chain_of(row)))
        cells[row].emplace_back().push_back(std::move(ring));
    }
    kernel_.note("giving slivers to neighbours");
    give_away_slivers(cells, rows, [&](Point a, Point b, Point c) {
      return kernel_.value(orientation, a, b, c);
    });
  }

  Box box_;
  const Diagram& diagram_;
  CircleSites sites_;
  K kernel_;
  RoundedDiagram rounded_;
};

}  // namespace cocirc::detail
