#include <algorithm>
#include <cmath>
#include <string>
#include <tuple>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

template <class Key>
std::vector<Site> distinct_sites(std::span<const Point> points, const Key& key) {
  require_usable(points);
  std::vector<Site> sites;
  reserve_large(sites, points.size());
  for (const Point point : points) sites.push_back({point, static_cast<Index>(sites.size())});
  std::ranges::sort(sites, {}, key);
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
