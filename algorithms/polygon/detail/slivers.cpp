#include <algorithm>
#include <array>
#include <cfloat>
#include <climits>
#include <cmath>
#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/polygon/detail/closed_chains.hpp>
#include <cocirc/algorithms/polygon/detail/slivers.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {
namespace {

/// An area as its binary exponent and its fraction, since it may lie outside the range of doubles.
using WideArea = std::pair<int, double>;

/// Each axis is scaled by a power of two, which brings the ring to a size near 1.
WideArea wide_area_of(std::span<const Point> ring, const TwiceTriangleArea& twice_area) {
  Point largest{DBL_MIN, DBL_MIN};
  for (const Point p : ring)
    largest = {std::max(largest.x, std::abs(p.x)), std::max(largest.y, std::abs(p.y))};
  const int shift_x = std::ilogb(largest.x);
  const int shift_y = std::ilogb(largest.y);
  const auto scaled = [&](std::size_t i) {
    return Point{std::ldexp(ring[i].x, -shift_x), std::ldexp(ring[i].y, -shift_y)};
  };
  double sum = 0;
  for (std::size_t i = 2; i < ring.size(); ++i)
    sum += twice_area(scaled(0), scaled(i - 1), scaled(i));
  if (!std::isfinite(sum) || sum <= 0) return {INT_MIN, 0};
  int exponent = 0;
  const double fraction = std::frexp(sum, &exponent);
  return {exponent + shift_x + shift_y, fraction};
}

void sort_by_falling_area(MultiPolygon& cell, const TwiceTriangleArea& twice_area) {
  std::vector<std::pair<WideArea, std::size_t>> order;
  for (const auto& part : cell) order.emplace_back(wide_area_of(part[0], twice_area), order.size());
  std::sort(order.begin(), order.end(),
            [](const auto& a, const auto& b) { return a.first > b.first; });
  MultiPolygon sorted;
  for (const auto& [area, part] : order) sorted.push_back(std::move(cell[part]));
  cell = std::move(sorted);
}

/// The first part of each cell, found by its directed edges.
class MainParts {
 public:
  MainParts(std::vector<MultiPolygon>& cells, std::span<const Index> rows) : cells_(cells) {
    for (const Index row : rows) {
      if (!cells_[row].empty()) note_edges(row);
    }
  }

  /// Joins a sliver to a part that shares an edge with it, if their union is one ring.
  bool absorb(std::vector<Point> sliver) {
    for (std::size_t turns = 0; turns < sliver.size(); ++turns) {
      if (absorb_across_last_edge(sliver)) return true;
      std::rotate(sliver.begin(), sliver.begin() + 1, sliver.end());
    }
    return false;
  }

 private:
  using Edge = std::array<double, 4>;

  static Edge edge(Point from, Point to) { return {from.x, from.y, to.x, to.y}; }

  void note_edges(Index row) {
    COCIRC_ASSERT(cells_[row][0].size() == 1);
    const std::vector<Point>& ring = cells_[row][0][0];
    for (std::size_t i = 0; i < ring.size(); ++i)
      owners_[edge(ring[i], ring[(i + 1) % ring.size()])] = row;
  }

  /// The neighbour's ring makes a detour round the sliver. Other shared edges become spikes.
  bool absorb_across_last_edge(const std::vector<Point>& sliver) {
    COCIRC_ASSERT(sliver.size() >= 3);
    const auto owner = owners_.find(edge(sliver.front(), sliver.back()));
    if (owner == owners_.end()) return false;
    const Index row = owner->second;
    std::vector<Point> chain = cells_[row][0][0];
    const auto start = std::find(chain.begin(), chain.end(), sliver.front());
    if (start == chain.end()) return false;  // only if wrong signs have made cells overlap
    chain.insert(start + 1, sliver.begin() + 1, sliver.end() - 1);
    std::vector<std::vector<Point>> joined = split_into_rings(chain);
    if (joined.size() != 1) return false;
    cells_[row][0][0] = std::move(joined[0]);
    for (std::size_t i = 0; i < sliver.size(); ++i)
      owners_.erase(edge(sliver[(i + 1) % sliver.size()], sliver[i]));
    note_edges(row);
    return true;
  }

  std::vector<MultiPolygon>& cells_;
  std::map<Edge, Index> owners_;
};

}  // namespace

void give_away_slivers(std::vector<MultiPolygon>& cells, std::span<const Index> rows,
                       const TwiceTriangleArea& twice_area) {
  std::vector<Index> in_parts;
  for (const Index row : rows) {
    if (cells[row].size() < 2) continue;
    sort_by_falling_area(cells[row], twice_area);
    in_parts.push_back(row);
  }
  if (in_parts.empty()) return;
  MainParts main_parts(cells, rows);
  // A sliver among slivers has a taker only once one of those has gone. Each round but the last
  // removes a part.
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (const Index row : in_parts) {
      MultiPolygon& cell = cells[row];
      for (std::size_t part = cell.size(); part-- > 1;) {
        if (!main_parts.absorb(cell[part][0])) continue;
        cell.erase(cell.begin() + static_cast<std::ptrdiff_t>(part));
        has_changed = true;
      }
    }
  }
}

}  // namespace cocirc::detail
