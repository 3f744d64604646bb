// One pass deals the sites into ranges by the top digit of the key. Each range is then sorted by
// the other two digits while it is in cache, so the time for a point hardly grows with n.

#include <algorithm>
#include <array>
#include <numeric>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/detail/site_sort.hpp>

namespace cocirc::detail {
namespace {

constexpr unsigned low_digit_bits = 10;
constexpr std::uint32_t low_digits = 1U << low_digit_bits;
constexpr std::size_t too_few_to_count = 96;

void sort_by_comparing(std::span<Site> sites) {
  std::ranges::sort(sites, {},
                    [](const Site& site) { return std::uint64_t{site.place} << 32U | site.row; });
}

void sort_by_low_digits(std::span<Site> range, std::vector<Site>& spare) {
  const auto lowest = [](const Site& site) { return site.place % low_digits; };
  const auto middle = [](const Site& site) { return site.place / low_digits % low_digits; };
  std::array<std::array<Index, low_digits>, 2> starts{};
  for (const Site& site : range) {
    ++starts[0][lowest(site)];
    ++starts[1][middle(site)];
  }
  for (auto& counts : starts)
    std::exclusive_scan(counts.begin(), counts.end(), counts.begin(), Index{0});
  if (spare.size() < range.size()) spare.resize(range.size());
  for (const Site& site : range) spare[starts[0][lowest(site)]++] = site;
  for (const Site& site : std::span(spare).first(range.size()))
    range[starts[1][middle(site)]++] = site;
}

}  // namespace

std::vector<Site> sites_by_key(std::span<const Point> points, std::span<const std::uint32_t> keys) {
  std::vector<Site> sites = large_vector<Site>(points.size());
  if (sites.size() <= too_few_to_count) {
    for (Index row = 0; row < points.size(); ++row) sites[row] = {points[row], row, keys[row]};
    sort_by_comparing(sites);
    return sites;
  }
  constexpr unsigned top_shift = 2 * low_digit_bits;
  std::array<Index, std::size_t{1} << (32 - top_shift)> next{};
  for (const std::uint32_t key : keys) ++next[key >> top_shift];
  std::exclusive_scan(next.begin(), next.end(), next.begin(), Index{0});
  for (Index row = 0; row < points.size(); ++row)
    sites[next[keys[row] >> top_shift]++] = {points[row], row, keys[row]};

  std::vector<Site> spare;
  Index first = 0;
  for (const Index last : next) {
    const std::span<Site> range(sites.data() + first, last - first);
    if (range.size() > too_few_to_count) {
      sort_by_low_digits(range, spare);
    } else if (range.size() > 1) {
      sort_by_comparing(range);
    }
    first = last;
  }
  return sites;
}

}  // namespace cocirc::detail
