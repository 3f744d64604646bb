#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/detail/family.hpp>

namespace cocirc::detail {
namespace {

/// t times a direction. Their significant bits add up to 53, so the products are exact; the
/// differences between points need not be.
Rows collinear(const Draw& draw) {
  const int position_bits = std::max(26, static_cast<int>(std::bit_width(draw.n)) + 5);
  const auto component = [&] {
    return leading_bits(0.25 + 0.75 * draw.random.unit(), 53 - position_bits);
  };
  const Point direction{component(), component()};
  Rows rows;
  for (std::size_t i = 0; i < draw.n; ++i) {
    // One position in each of n strata, clear of the borders, so that they stay distinct.
    const double stratum = static_cast<double>(i) + 0.125 + 0.75 * draw.random.unit();
    const double t = leading_bits(stratum / static_cast<double>(draw.n), position_bits);
    rows.points.push_back({t * direction.x, t * direction.y});
  }
  return rows;
}

Rows collinear_rounded(const Draw& draw) {
  const Point direction = unit_vector(draw.random.unit());
  Rows rows;
  for (std::size_t i = 0; i < draw.n; ++i) {
    const double t = 0.9 * (draw.random.unit() - 0.5);
    rows.points.push_back({0.5 + t * direction.x, 0.5 + t * direction.y});
  }
  return rows;
}

Rows equal_y(const Draw& draw) {
  const std::size_t asked = draw.count("lines");
  std::vector<double> heights(asked > 0 ? asked : ceiling_root(draw.n + 1) - 1);
  for (double& height : heights) height = draw.random.unit();
  Rows rows;
  for (std::size_t i = 0; i < draw.n; ++i) {
    rows.points.push_back({draw.random.unit(), heights[i % heights.size()]});
  }
  return rows;
}

Rows equal_x(const Draw& draw) {
  Rows rows = equal_y(draw);
  for (Point& point : rows.points) std::swap(point.x, point.y);
  return rows;
}

}  // namespace

std::vector<Family> line_families() {
  const Parameter lines{"lines", 0, 0, 1e6, true, "how many lines; 0 for the square root of n"};
  return {
      {"collinear", "exactly on one slanted line", collinear},
      {"collinear-rounded", "on a slanted line, rounded to doubles", collinear_rounded},
      {"equal-y", "on a few horizontal lines, the topmost sites too", equal_y, {lines}},
      {"equal-x", "on a few vertical lines", equal_x, {lines}},
  };
}

}  // namespace cocirc::detail
