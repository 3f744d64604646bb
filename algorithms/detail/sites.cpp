#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <tuple>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

/// Deals the sites into ranges of the key's first number, and sorts each range while it is in
/// cache.
template <class Key>
std::vector<Site> sorted_sites(std::span<const Point> points, const Key& key) {
  if (points.empty()) return {};
  const auto level = [&](Point p) { return std::get<0>(key({p, 0})) / 2; };
  const auto [low, high] = std::ranges::minmax(points, {}, level);
  const std::size_t last = std::min<std::size_t>(points.size() / 32, 16'384);
  const double density =
      std::min(static_cast<double>(last) / (level(high) - level(low) + 1e-300), 1e300);
  const auto range_of = [&, base = level(low)](Point p) {
    return std::min(static_cast<std::size_t>((level(p) - base) * density), last);
  };
  std::vector<std::size_t> next(last + 2);
  for (const Point point : points) ++next[range_of(point) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Site> sites = large_vector<Site>(points.size());
  for (Index row = 0; row < points.size(); ++row)
    sites[next[range_of(points[row])]++] = {points[row], row};
  for (std::size_t range = 0, first = 0; range <= last; first = next[range++])
    std::ranges::sort(sites.data() + first, sites.data() + next[range], {}, key);
  return sites;
}

template <class Key>
std::vector<Site> distinct_sites(std::span<const Point> points, const Key& key) {
  require_usable(points);
  std::vector<Site> sites = sorted_sites(points, key);
  const auto repeats = std::ranges::unique(sites, {}, &Site::at);
  sites.erase(repeats.begin(), repeats.end());
  return sites;
}

}  // namespace

void require_usable(std::span<const Point> points) {
  constexpr std::size_t most_points = 400'000'000;  // up to 8 half-edge numbers a point
  if (points.size() > most_points) {
    throw InputError("more than " + std::to_string(most_points) + " points");
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!std::isfinite(points[i].x) || !std::isfinite(points[i].y)) {
      throw InputError("point " + std::to_string(i) + " is not finite");
    }
  }
}

std::vector<Site> sites_left_to_right(std::span<const Point> points) {
  return distinct_sites(points, [](const Site& s) { return std::tuple(s.at.x, s.at.y, s.row); });
}

std::vector<Site> sites_top_down(std::span<const Point> points) {
  return distinct_sites(points, [](const Site& s) { return std::tuple(-s.at.y, s.at.x, s.row); });
}

std::vector<Site> sites_in_input_order(std::span<const Point> points) {
  std::vector<Site> sites = sites_left_to_right(points);
  std::ranges::sort(sites, {}, &Site::row);
  return sites;
}

}  // namespace cocirc::detail
