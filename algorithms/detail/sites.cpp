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

/// Equal ranges of the numbers from `low` to `high`, which are halved so that their gap is finite.
struct Ranges {
  Ranges(double low, double high, std::size_t count)
      : base(low / 2),
        last(count - 1),
        density(std::min(static_cast<double>(count) / (high / 2 - base + 1e-300), 1e300)) {}

  [[nodiscard]] std::size_t of(double number) const {
    return std::min(static_cast<std::size_t>((number / 2 - base) * density), last);
  }

  double base;
  std::size_t last;
  double density;
};

/// Deals `count` sites into `dealt` by ranges of the key's first number. Leaves in `ends` where
/// each range ends.
template <class SiteAt, class Key>
void deal(std::size_t count, const SiteAt& site_at, const Key& key, std::size_t range_count,
          Site* dealt, std::vector<Index>& ends) {
  const auto level = [&](Index i) { return std::get<0>(key(site_at(i))); };
  double low = level(0);
  double high = low;
  for (Index i = 1; i < count; ++i) {
    low = std::min(low, level(i));
    high = std::max(high, level(i));
  }
  const Ranges ranges(low, high, range_count);
  ends.assign(range_count, 0);
  for (Index i = 0; i < count; ++i) ++ends[ranges.of(level(i))];
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), Index{0});
  for (Index i = 0; i < count; ++i) dealt[ends[ranges.of(level(i))]++] = site_at(i);
}

/// Deals the sites into ranges that fit the cache, and each of those into about one range a site.
/// Crowded ranges are sorted by comparing; insertion then moves each site a few places at most.
template <class Key>
std::vector<Site> sorted_sites(std::span<const Point> points, const Key& key) {
  constexpr std::size_t crowded = 16;
  if (points.empty()) return {};
  std::vector<Site> sites = large_vector<Site>(points.size());
  std::vector<Index> coarse_ends;
  deal(
      points.size(), [&](Index row) { return Site{points[row], row}; }, key,
      std::min<std::size_t>(points.size() / 1024 + 1, 2048), sites.data(), coarse_ends);
  std::vector<Site> spare;
  std::vector<Index> fine_ends;
  Site* range = sites.data();
  for (const Index coarse_end : coarse_ends) {
    const auto count = static_cast<std::size_t>(sites.data() + coarse_end - range);
    if (count == 0) continue;
    spare.resize(std::max(spare.size(), count));
    deal(count, [&](Index i) { return range[i]; }, key, count, spare.data(), fine_ends);
    Index first = 0;
    for (const Index last : fine_ends) {
      if (last - first > crowded) std::ranges::sort(&spare[first], spare.data() + last, {}, key);
      first = last;
    }
    for (std::size_t i = 0; i < count; ++i) {
      std::size_t place = i;
      for (; place > 0 && key(spare[i]) < key(range[place - 1]); --place)
        range[place] = range[place - 1];
      range[place] = spare[i];
    }
    range += count;
  }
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
