#include <algorithm>

#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/incremental.hpp>
#include <cocirc/experiments/measure/signs.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

/// The box cut by every bisector, in rationals, then rounded.
std::vector<Point> cell_by_cutting(const std::vector<Point>& points, Index row, const Box& box) {
  if (std::ranges::find(points, points[row]) != points.begin() + row) return {};
  std::vector<ExactPoint> polygon;
  for (Index k = 0; k < 4; ++k) polygon.emplace_back(box_corner(box, k));
  for (const Point other : points) {
    const auto excess = [&](const ExactPoint& p) {
      return squared_distance(p, points[row]) - squared_distance(p, other);
    };
    std::vector<ExactPoint> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const ExactPoint& a = polygon[i];
      const ExactPoint& b = polygon[(i + 1) % polygon.size()];
      if (excess(a) <= 0) kept.push_back(a);
      if (excess(a) * excess(b) >= 0) continue;
      const Rational t = excess(a) / (excess(a) - excess(b));
      kept.emplace_back(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
    }
    if (kept.size() < 3) return {};
    polygon = kept;
  }
  std::vector<Point> rounded;
  for (const ExactPoint& p : polygon)
    rounded.push_back({p.x.convert_to<double>(), p.y.convert_to<double>()});
  return rounded;
}

bool is_same_cycle(std::vector<Point> a, const std::vector<Point>& b) {
  for (std::size_t turns = 0; turns < a.size() && a != b; ++turns)
    std::ranges::rotate(a, a.begin() + 1);
  return a == b;
}

void assert_cells_match(const ClippedDiagram& clipped, const std::vector<Point>& points) {
  for (Index row = 0; row < points.size(); ++row) {
    RC_ASSERT(is_same_cycle(cell_polygon(clipped, row, points, detail::truth),
                            cell_by_cutting(points, row, clipped.box)));
  }
}

// Half-integer sides pass through vertices and along edges, and leave sites outside.
TEST(Clip, GivesEachCellOfAnyBoxInInputOrder) {
  for_all(1000, [] {
    const std::vector<Point> points = *lattice_points(10);
    const Point low{*between(-4, 12) / 2.0, *between(-4, 12) / 2.0};
    const Box box{low, {low.x + *between(1, 14) / 2.0, low.y + *between(1, 14) / 2.0}};
    assert_cells_match(clip(diagram_by("voronoi", points), points, box, detail::truth), points);
  });
}

TEST(Clip, InsertingInsideTheBoxGivesTheSameCells) {
  for_all(600, [] {
    const std::vector<Point> points = *lattice_points(10);
    Box box{{0, 0}, {0, 0}};
    for (const Point p : points) box.include(p);
    const auto margin = [] { return *between(1, 3) / 2.0; };
    box = {{-margin(), -margin()}, {box.high.x + margin(), box.high.y + margin()}};
    assert_cells_match(voronoi_incremental(points, box, detail::truth), points);
  });
}

TEST(Clip, RejectsABoxWithoutAreaAndSitesOutsideIt) {
  const std::vector<Point> points{{0, 0}, {1, 1}};
  EXPECT_THROW(clip(diagram_by("voronoi", points), points, {{0, 0}, {0, 1}}, detail::truth),
               std::runtime_error);
  EXPECT_THROW(voronoi_incremental(points, {{0, -1}, {2, 2}}, detail::truth), std::runtime_error);
}

}  // namespace
}  // namespace cocirc::test
