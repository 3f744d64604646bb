#include <algorithm>
#include <cmath>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/detail/family.hpp>

namespace cocirc::detail {
namespace {

Point in_unit_square(Random& random) { return {random.unit(), random.unit()}; }

Rows uniform(const Draw& draw) {
  Rows rows;
  rows.points.resize(draw.n);
  for (Point& point : rows.points) point = in_unit_square(draw.random);
  return rows;
}

Rows duplicates(const Draw& draw) {
  const std::size_t distinct = std::max<std::size_t>(1, draw.n / draw.count("copies"));
  Rows rows = uniform({distinct, draw.settings, draw.random});
  while (rows.size() < draw.n) rows.points.push_back(rows.points[draw.random.below(distinct)]);
  return rows;
}

Rows ulp_clusters(const Draw& draw) {
  const std::size_t size = draw.count("size");
  const auto reach = static_cast<std::int64_t>(draw.count("reach"));
  const auto near = [&](double value) {
    return step_ulps(value, draw.random.between(-reach, reach));
  };
  Rows rows;
  Point centre{};
  for (std::size_t i = 0; i < draw.n; ++i) {
    if (i % size == 0) centre = in_unit_square(draw.random);
    rows.points.push_back({near(centre.x), near(centre.y)});
  }
  return rows;
}

Rows clusters_and_outlier(const Draw& draw) {
  const double width = draw.real("width");
  const Rows centres = uniform({draw.count("clusters"), draw.settings, draw.random});
  Rows rows{.points = {{draw.real("distance"), draw.real("distance")}}};
  while (rows.size() < draw.n) {
    const Point centre = centres.points[rows.size() % centres.size()];
    const Point within = in_unit_square(draw.random);
    rows.points.push_back({centre.x + width * within.x, centre.y + width * within.y});
  }
  return rows;
}

/// t has at most 26 bits, so t^2 is exact. One t in each of n strata of (-1, 1).
Rows parabola(const Draw& draw) {
  constexpr std::uint64_t positions = (std::uint64_t{1} << 27U) - 1;
  const std::uint64_t stratum = positions / draw.n;
  Rows rows;
  for (std::size_t i = 0; i < draw.n; ++i) {
    const auto position = static_cast<double>(i * stratum + draw.random.below(stratum) + 1);
    const double t = position * 0x1p-26 - 1;
    rows.points.push_back({t, t * t});
  }
  return rows;
}

/// v = 2n - 2 - h - d is greatest with three sites on the hull and no four cocircular.
Rows most_vertices(const Draw& draw) {
  Rows rows = uniform(draw);
  const std::vector<Point> corners{{-1, -1}, {4, -1}, {-1, 4}};
  std::copy_n(corners.begin(), std::min(draw.n, corners.size()), rows.points.begin());
  return rows;
}

}  // namespace

std::vector<Family> scattered_families() {
  return {
      {"uniform", "uniform in the unit square", uniform},
      {"duplicates",
       "uniform points, repeated",
       duplicates,
       {{"copies", 3, 1, 1e9, true, "how often a point occurs on average"}}},
      {"ulp-clusters",
       "clusters a few ulps wide",
       ulp_clusters,
       {{"size", 4, 1, 1e9, true, "points in a cluster"},
        {"reach", 4, 0, 1e12, true, "ulps from the cluster's centre, at most"}}},
      {"clusters-outlier",
       "tight clusters and one point far away",
       clusters_and_outlier,
       {{"clusters", 4, 1, 1e6, true, "how many"},
        {"width", 1e-9, 0, 1e300, false, "of a cluster"},
        {"distance", 1e9, -1e300, 1e300, false, "both coordinates of the far point"}}},
      {"parabola", "exactly on y = x^2: every site is on the hull", parabola},
      {"max-vertices", "uniform inside a triangle of sites: attains v = 2n - 5", most_vertices},
  };
}

}  // namespace cocirc::detail
