#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/intersection/shamos_hoey.hpp>

namespace cocirc::detail {

/// Two segments, the lower first, that are not equal and share anything but an end of both.
/// O(n log n).
template <Kernel K>
std::optional<Pair> unnoded_pair(std::span<const Point> ends, const K& kernel) {
  require_usable(ends);
  using Row = std::pair<std::array<double, 4>, Index>;
  std::vector<Row> rows;
  for (Index end = 0; end + 1 < ends.size(); end += 2) {
    const Point a = ends[end];
    const Point b = ends[end + 1];
    rows.emplace_back(std::min(std::array{a.x, a.y, b.x, b.y}, std::array{b.x, b.y, a.x, a.y}),
                      end / 2);
  }
  std::ranges::sort(rows);
  rows.erase(std::ranges::unique(rows, {}, &Row::first).begin(), rows.end());
  std::vector<Point> distinct;
  for (const auto& [at, row] : rows)
    distinct.insert(distinct.end(), {{at[0], at[1]}, {at[2], at[3]}});
  const std::optional<Pair> pair = graph_crossing(distinct, kernel);
  if (!pair) return std::nullopt;
  const auto [low, high] = std::minmax(rows[(*pair)[0]].second, rows[(*pair)[1]].second);
  return Pair{low, high};
}

}  // namespace cocirc::detail
