#include <algorithm>
#include <cmath>
#include <tuple>

#include <gtest/gtest.h>

#include <cocirc/algorithms/detail/polygons.hpp>
#include <cocirc/algorithms/detail/site_sort.hpp>

#include "support/methods.hpp"

namespace cocirc::test {
namespace {

std::vector<detail::Site> numbered_sites(const std::vector<Point>& points) {
  std::vector<detail::Site> sites;
  sites.reserve(points.size());
  for (Index row = 0; row < points.size(); ++row) sites.push_back({points[row], row});
  return sites;
}

TEST(Sorting, DealingIntoRangesAgreesWithComparing) {
  for (const char* family :
       {"uniform", "duplicates", "grid-integer", "clusters-outlier", "equal-x:lines=1",
        "uniform:scale=-1066", "uniform:dx=-0.5,scale=1023"}) {
    for (const std::size_t n : {1U, 17U, 5000U}) {
      std::vector<Point> points = generated(family, n).points();
      if (n == 17) points.insert(points.end(), {{-1.7e308, 0}, {1.7e308, 0}});
      std::vector<detail::Site> due = numbered_sites(points);
      std::ranges::stable_sort(due, {},
                               [](const auto& site) { return std::tuple(site.at.x, site.at.y); });
      due.erase(std::ranges::unique(due, {}, &detail::Site::at).begin(), due.end());
      EXPECT_EQ(detail::rows_of(detail::sites_left_to_right(points)), detail::rows_of(due))
          << family;
    }
  }
}

TEST(Sorting, ByKeyIsStable) {
  for (const std::uint32_t mask : {0xffffffffU, 0x001003ffU, 0U}) {
    for (const std::size_t n : {50U, 5000U}) {
      const std::vector<Point> points = generated("uniform", n).points();
      std::vector<std::uint32_t> keys(n);
      for (std::size_t i = 0; i < n; ++i)
        keys[i] = static_cast<std::uint32_t>(std::ldexp(points[i].x, 32)) & mask;
      std::vector<detail::Site> due = numbered_sites(points);
      std::ranges::stable_sort(due, {}, [&](const auto& site) { return keys[site.row]; });
      EXPECT_EQ(detail::rows_of(detail::sites_by_key(points, keys)), detail::rows_of(due));
    }
  }
}

}  // namespace
}  // namespace cocirc::test
