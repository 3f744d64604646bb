#pragma once

#include <numeric>
#include <optional>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>

// Closed upright rectangles; rectangle i has the opposite corners corners[2i] and corners[2i + 1].
// The kernel only ranks their coordinates. Each sweep then runs on the ranks.

namespace cocirc {
namespace detail {

struct RankedRectangle {
  Vec2<Index> low;
  Vec2<Index> high;
  Index row;
};

/// By their left sides.
template <Kernel K>
std::vector<RankedRectangle> ranked_rectangles(std::span<const Point> corners, const K& kernel) {
  require_usable(corners);
  kernel.note("ranking the coordinates");
  const auto ranks_by = [&](auto compare) {
    std::vector<Index> order(corners.size());
    std::iota(order.begin(), order.end(), Index{0});
    const auto less = [&](Index a, Index b) {
      return kernel.sign(compare, corners[a], corners[b]) == Sign::negative;
    };
    merge_sort(order, less);
    std::vector<Index> ranks(corners.size());
    for (std::size_t i = 1; i < order.size(); ++i)
      ranks[order[i]] = ranks[order[i - 1]] + (less(order[i - 1], order[i]) ? 1 : 0);
    return ranks;
  };
  const std::vector<Index> x = ranks_by(compare_x);
  const std::vector<Index> y = ranks_by(compare_y);
  std::vector<RankedRectangle> ranked;
  for (Index i = 0; i + 1 < corners.size(); i += 2) {
    ranked.push_back({{std::min(x[i], x[i + 1]), std::min(y[i], y[i + 1])},
                      {std::max(x[i], x[i + 1]), std::max(y[i], y[i + 1])},
                      i / 2});
  }
  std::ranges::stable_sort(ranked, {}, [](const RankedRectangle& r) { return r.low.x; });
  return ranked;
}

std::vector<Pair> overlapping_pairs(std::span<const RankedRectangle> rectangles, std::size_t most);
std::vector<Index> components_of(std::span<const RankedRectangle> rectangles);
std::vector<Index> largest_clique(std::span<const RankedRectangle> rectangles);

}  // namespace detail

/// All k pairs that share a point, in O(n log n + k).
template <Kernel K>
std::vector<Pair> rectangle_overlaps(std::span<const Point> corners, const K& kernel) {
  return detail::overlapping_pairs(detail::ranked_rectangles(corners, kernel), SIZE_MAX);
}

/// One such pair, in O(n log n).
template <Kernel K>
std::optional<Pair> any_rectangle_overlap(std::span<const Point> corners, const K& kernel) {
  const std::vector<Pair> pairs =
      detail::overlapping_pairs(detail::ranked_rectangles(corners, kernel), 1);
  return pairs.empty() ? std::nullopt : std::optional(pairs[0]);
}

/// For each rectangle the lowest row of its component, in O(n log n) however many pairs overlap.
template <Kernel K>
std::vector<Index> rectangle_components(std::span<const Point> corners, const K& kernel) {
  return detail::components_of(detail::ranked_rectangles(corners, kernel));
}

/// A largest set of rectangles that all overlap, and so share a point, in O(n log n).
template <Kernel K>
std::vector<Index> rectangle_clique(std::span<const Point> corners, const K& kernel) {
  return detail::largest_clique(detail::ranked_rectangles(corners, kernel));
}

}  // namespace cocirc
