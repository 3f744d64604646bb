// Each degeneracy that a family claims, proved in rationals.

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <numbers>
#include <set>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/input_error.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

std::vector<Point> points_of(std::string_view family, std::size_t n, std::uint64_t seed = 7) {
  return Generator(family).generate(n, seed).points;
}

std::size_t distinct_count(const std::vector<Point>& points) {
  std::set<std::pair<double, double>> seen;
  for (const Point p : points) seen.emplace(p.x, p.y);
  return seen.size();
}

/// How many points lie at each exact distance from the middle of the unit square.
std::map<Rational, std::size_t> by_radius(const std::vector<Point>& points) {
  std::map<Rational, std::size_t> counts;
  for (const Point p : points) ++counts[squared_distance(p, Point{0.5, 0.5})];
  return counts;
}

std::map<double, std::size_t> by_coordinate(const std::vector<Point>& points,
                                            double Point::* axis) {
  std::map<double, std::size_t> counts;
  for (const Point& p : points) ++counts[p.*axis];
  return counts;
}

std::size_t vertices_of_degree(std::size_t degree, const std::vector<Point>& points) {
  const Diagram diagram = diagram_by("voronoi", points);
  std::size_t count = 0;
  for (Index v = 0; v < diagram.vertex_count(); ++v)
    count += diagram.sites_around(v).size() == degree ? 1U : 0U;
  return count;
}

TEST(Families, CocircularIsExactUpToAHundredThousand) {
  for (const std::size_t n : {4U, 33U, 100'000U}) {
    const std::vector<Point> points = points_of("cocircular", n);
    EXPECT_EQ(by_radius(points).size(), 1U);
    EXPECT_EQ(distinct_count(points), n);
  }
  EXPECT_THROW(points_of("cocircular:bits=4", 1000), InputError);
}

TEST(Families, CollinearIsExactUpToAHundredThousand) {
  for (const std::size_t n : {3U, 33U, 100'000U}) {
    const std::vector<Point> points = points_of("collinear", n);
    EXPECT_TRUE(std::ranges::all_of(
        points, [&](Point p) { return twice_area(points[0], points[1], p) == 0; }));
    EXPECT_EQ(by_coordinate(points, &Point::x).size(), n);
    EXPECT_EQ(by_coordinate(points, &Point::y).size(), n);
  }
}

TEST(Families, RoundedOnesMissByUlpsAlone) {
  for (const char* family : {"cocircular-rounded", "cocircular-rounded:even=1"}) {
    const auto radii = by_radius(points_of(family, 200));
    EXPECT_GT(radii.size(), 40U);
    EXPECT_LT(radii.rbegin()->first - radii.begin()->first, Rational(1e-15));
  }
  const std::vector<Point> line = points_of("collinear-rounded", 200);
  Rational widest = 0;
  for (const Point p : line) widest = std::max(widest, abs(twice_area(line[0], line[1], p)));
  EXPECT_GT(widest, 0);
  EXPECT_LT(widest, Rational(1e-15));
}

TEST(Families, EqualCoordinatesComeInFullLines) {
  for (const auto& [family, axis] :
       {std::pair("equal-y", &Point::y), std::pair("equal-x", &Point::x)}) {
    const auto lines = by_coordinate(points_of(family, 100), axis);
    EXPECT_EQ(lines.size(), 10U);
    for (const auto& line : lines) EXPECT_EQ(line.second, 10U);
  }
  EXPECT_EQ(by_coordinate(points_of("equal-y:lines=1", 50), &Point::y).size(), 1U);
}

TEST(Families, EverySquareOfAnUprightGridIsCocircular) {
  EXPECT_EQ(vertices_of_degree(4, points_of("grid-integer", 100)), 81U);
  EXPECT_EQ(vertices_of_degree(4, points_of("grid-decimal", 100)), 81U);
  EXPECT_LT(vertices_of_degree(4, points_of("grid-rotated", 100)), 81U);
  for (const Point p : points_of("grid-integer", 100))
    EXPECT_EQ(p.x + p.y, std::floor(p.x) + std::floor(p.y));
}

TEST(Families, HexagonalAndRotatedGridsHaveTheirNeighboursAtOneStep) {
  for (const auto& [family, most] :
       {std::pair("grid-hexagonal", 6), std::pair("grid-hexagonal:corners=1", 3),
        std::pair("grid-rotated", 4)}) {
    const std::vector<Point> points = points_of(family, 64);
    std::ptrdiff_t found = 0;
    for (const Point p : points) {
      found = std::max(found, std::ranges::count_if(points, [&](Point q) {
                         return std::abs(std::hypot(p.x - q.x, p.y - q.y) - 0.1) < 1e-13;
                       }));
    }
    EXPECT_EQ(found, most) << family;
  }
  EXPECT_EQ(by_coordinate(points_of("grid-hexagonal", 64), &Point::y).size(), 8U);
}

TEST(Families, RingsAndCentreAreExact) {
  const auto rings = by_radius(points_of("rings:rings=5", 100));
  EXPECT_EQ(rings.size(), 5U);
  for (const auto& ring : rings) EXPECT_EQ(ring.second, 20U);
  const auto wheel = by_radius(points_of("circle-centre", 100));
  EXPECT_EQ(wheel.size(), 2U);
  EXPECT_EQ(wheel.at(0), 1U);
}

TEST(Families, CircleBottomsAreSitesOnEmptyCircles) {
  const std::vector<Point> p = points_of("circle-bottoms:shuffle=0", 200);
  for (std::size_t i = 0; i < p.size(); i += 4) {
    const ExactPoint centre = exact_centre(p[i + 1], p[i + 2], p[i + 3]);
    const Rational radius = squared_distance(centre, p[i + 1]);
    EXPECT_EQ(centre.x, Rational(p[i].x));
    EXPECT_GT(centre.y, Rational(p[i].y));
    EXPECT_EQ(squared_distance(centre, p[i]), radius);
    EXPECT_EQ(
        std::ranges::count_if(p, [&](Point q) { return squared_distance(centre, q) <= radius; }),
        4);
  }
}

TEST(Families, DuplicatesRepeatAndClustersAreTight) {
  EXPECT_EQ(distinct_count(points_of("duplicates:copies=4", 100)), 25U);
  const std::vector<Point> p = points_of("ulp-clusters:shuffle=0,size=5,reach=3", 100);
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (const auto axis : {&Point::x, &Point::y}) {
      EXPECT_LE(std::abs(std::bit_cast<std::int64_t>(p[i].*axis) -
                         std::bit_cast<std::int64_t>(p[i - i % 5].*axis)),
                6);
    }
  }
  EXPECT_GT(distinct_count(p), 80U);
  const std::vector<Point> far = points_of("clusters-outlier:shuffle=0,clusters=1", 20);
  EXPECT_EQ(far[0], (Point{1e9, 1e9}));
  for (std::size_t i = 1; i < far.size(); ++i)
    EXPECT_LT(squared_distance(far[1], far[i]), Rational(2e-18));
}

TEST(Families, ParabolaIsExact) {
  const std::vector<Point> points = points_of("parabola", 5000);
  for (const Point p : points) ASSERT_EQ(Rational(p.x) * Rational(p.x), Rational(p.y));
  EXPECT_EQ(distinct_count(points), 5000U);
}

TEST(Families, MaxVerticesAttainsTheBound) {
  for (const std::size_t n : {3U, 4U, 50U, 1000U}) {
    const Diagram diagram = diagram_by("voronoi", points_of("max-vertices", n));
    EXPECT_EQ(diagram.vertex_count(), 2 * n - 5);
    EXPECT_EQ(diagram.edge_count(), 3 * n - 6);
  }
}

TEST(Families, EveryOneGivesNRowsThatDependOnTheSeed) {
  for (const detail::Family& family : detail::family_catalogue()) {
    const Generator generator(family.name);
    for (const std::size_t n : {0U, 1U, 2U, 3U, 5U, 16U, 37U})
      EXPECT_EQ(generator.generate(n, 1).size(), n) << family.name;
    EXPECT_EQ(generator.generate(20, 1), generator.generate(20, 1)) << family.name;
    EXPECT_NE(generator.generate(20, 1), generator.generate(20, 2)) << family.name;
  }
}

TEST(Families, KeepThePromisesOfTheirShapes) {
  for (const detail::Problem& problem : detail::problem_catalogue()) {
    Options options;  // the covariance of collinear sites is singular
    if (!problem.takes_queries) options["covariance"] = "1,0,1";
    for (const detail::Family& family : detail::family_catalogue()) {
      for (std::uint64_t seed = 0; seed < 5 && family.schema.serves(problem.schema()); ++seed) {
        EXPECT_NO_THROW(problem.require_valid(
            detail::generated_input(problem, Generator(family.name), 10 + 7 * seed, seed, options)))
            << family.name;
      }
    }
  }
}

TEST(Families, PencilsAndConcurrentCirclesMeetTheOriginExactly) {
  const std::vector<Point> ends = points_of("segments-pencil", 100);
  for (std::size_t i = 0; i < ends.size(); i += 2)
    EXPECT_EQ(twice_area(ends[i], ends[i + 1], Point{0, 0}), 0);
  const Rows circles = Generator("circles-concurrent").generate(100, 1);
  for (std::size_t i = 0; i < circles.size(); ++i)
    EXPECT_EQ(squared_distance(circles.points[i], Point{0, 0}),
              Rational(circles.scalars[i]) * Rational(circles.scalars[i]));
}

TEST(Modifiers, ComposeWithAnyFamily) {
  const std::vector<Point> plain = points_of("cocircular", 50);
  const std::vector<Point> moved = points_of("cocircular:rotate=90,dx=3,dy=-7,scale=-4", 50);
  const std::vector<Point> nudged = points_of("cocircular:ulps=2", 50);
  std::set<std::int64_t> steps;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    EXPECT_EQ(moved[i], (Point{(3 - plain[i].y) / 16, (plain[i].x - 7) / 16}));
    steps.insert(std::bit_cast<std::int64_t>(nudged[i].x) -
                 std::bit_cast<std::int64_t>(plain[i].x));
  }
  EXPECT_EQ(steps, (std::set<std::int64_t>{-2, -1, 0, 1, 2}));
  EXPECT_THROW(points_of("grid-integer:scale=1024", 9), InputError);
}

TEST(Arithmetic, UnitVectorsAreAccurate) {
  for (int i = -1000; i <= 1000; ++i) {
    const double turns = i / 1024.0;
    const long double angle = 2 * std::numbers::pi_v<long double> * turns;
    EXPECT_LT(std::abs(detail::unit_vector(turns).x - std::cos(angle)), 0x1p-52L);
    EXPECT_LT(std::abs(detail::unit_vector(turns).y - std::sin(angle)), 0x1p-52L);
  }
}

}  // namespace
}  // namespace cocirc::test
