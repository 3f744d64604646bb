#pragma once

// What valid_cells gives where rounding folds no cell, but faster. Only the cells that reach the
// box are clipped, and all are visited in the diagram's own order, which keeps neighbours close in
// memory.

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/polygon/detail/closed_chains.hpp>
#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc::detail {

/// A Tiling whose cells are each one ring or empty, in flat arrays.
struct FlatCells {
  /// Not all are in use, and those that are not may be infinite.
  std::vector<Point> corners;
  /// The ring of row r is corners[rings[i]] for i from spans[r][0] to before spans[r][1].
  std::vector<Index> rings;
  std::vector<Pair> spans;
  std::vector<Index> too_thin;
};

template <Kernel K>
class FlatCellBuilder {
 public:
  FlatCellBuilder(const Diagram& diagram, std::span<const Point> points,
                  std::vector<Point> positions, const Box& box, const K& kernel)
      : diagram_(diagram),
        sites_{points},
        box_(box),
        kernel_(kernel),
        clipper_(diagram, sites_, box, kernel),
        cells_{std::move(positions), {}, large_vector<Pair>(points.size()), {}} {}

  [[nodiscard]] std::optional<FlatCells> run() && {
    reserve_large(cells_.rings, diagram_.half_edges.size());
    std::vector<bool> is_done(cells_.spans.size());
    for (Index h = 0; h < diagram_.half_edges.size(); ++h) {
      const Index row = diagram_.cell(h);
      if (is_done[row]) continue;
      is_done[row] = true;
      kernel_.note("rounding a cell", sites_.points[row]);
      if (!take_whole(h)) take_clipped(row);
      add_ring(row);
      if (is_folded(chain_, kernel_)) return std::nullopt;
    }
    cells_.corners.insert(cells_.corners.end(), on_box_.begin(), on_box_.end());
    std::sort(cells_.too_thin.begin(), cells_.too_thin.end());
    return std::move(cells_);
  }

 private:
  /// False if the cell may reach the box. Rounding is monotone, so a vertex that rounds to the
  /// inside of the box is inside. Clipping would give the same ring, so this affects speed alone.
  bool take_whole(Index first) {
    ring_.clear();
    Index lowest_neighbour = no_index;
    std::ptrdiff_t start = 0;
    for (Index h = first; ring_.empty() || h != first; h = diagram_.next(h)) {
      if (diagram_.origin(h) == at_infinity) return false;
      const auto [x, y] = cells_.corners[diagram_.origin(h)];
      const bool is_inside = box_.low.x < x && x < box_.high.x && box_.low.y < y && y < box_.high.y;
      if (!is_inside) return false;
      if (diagram_.neighbour(h) < lowest_neighbour) {
        lowest_neighbour = diagram_.neighbour(h);
        start = std::ssize(ring_);
      }
      ring_.push_back(diagram_.origin(h));
    }
    std::rotate(ring_.begin(), ring_.begin() + start, ring_.end());
    return true;
  }

  void take_clipped(Index row) {
    std::vector<Index> borders = clipper_.borders_of(row);
    std::rotate(borders.begin(), std::min_element(borders.begin(), borders.end()), borders.end());
    ring_.clear();
    for (std::size_t i = 0; i < borders.size(); ++i) {
      Triangle faces{row, i > 0 ? borders[i - 1] : borders.back(), borders[i]};
      if (is_box_side(faces[1])) std::swap(faces[1], faces[2]);
      ring_.push_back(static_cast<Index>(cells_.corners.size() + on_box_.size()));
      on_box_.push_back(finite_corner(corner_position(box_, faces, sites_, kernel_)));
    }
  }

  /// Stores ring_ without the corners that rounding has merged, and leaves its points in chain_.
  void add_ring(Index row) {
    const auto first = static_cast<Index>(cells_.rings.size());
    const std::size_t vertices = cells_.corners.size();
    chain_.clear();
    for (const Index corner : ring_) {
      const Point at = corner < vertices ? cells_.corners[corner] : on_box_[corner - vertices];
      if (!chain_.empty() && at == chain_.back()) continue;
      chain_.push_back(at);
      cells_.rings.push_back(corner);
    }
    if (chain_.size() > 1 && chain_.front() == chain_.back()) chain_.pop_back();
    const bool has_area = chain_.size() >= 3;
    if (!has_area && !ring_.empty()) cells_.too_thin.push_back(row);
    cells_.spans[row] = {first, has_area ? first + static_cast<Index>(chain_.size()) : first};
  }

  const Diagram& diagram_;
  PointSites sites_;
  Box box_;
  K kernel_;
  Clipper<K> clipper_;
  FlatCells cells_;
  std::vector<Point> on_box_;  // the corners of clipped cells, numbered after the vertices
  std::vector<Index> ring_;
  std::vector<Point> chain_;
};

/// Nothing if a cell is folded, or the diagram has no edge; valid_cells serves then. The diagram of
/// `points` is not clipped, and must be consistent: its links are not checked. `positions` are its
/// vertices, as vertex_positions gives them.
template <Kernel K>
std::optional<FlatCells> flat_cells(const Diagram& diagram, std::span<const Point> points,
                                    std::vector<Point> positions, const Box& box, const K& kernel) {
  COCIRC_ASSERT(positions.size() == diagram.vertex_count());
  require_usable(box);
  if (diagram.half_edges.empty()) return std::nullopt;
  return FlatCellBuilder<K>(diagram, points, std::move(positions), box, kernel).run();
}

}  // namespace cocirc::detail
