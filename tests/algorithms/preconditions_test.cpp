// What the library does with arguments that the command line would have refused.

#include <cmath>

#include <gtest/gtest.h>

#include <cocirc/algorithms/generalised/power.hpp>
#include <cocirc/algorithms/hull/polygon.hpp>
#include <cocirc/algorithms/location/scan.hpp>
#include <cocirc/experiments/check.hpp>

#include "support/methods.hpp"

namespace cocirc::test {
namespace {

const std::vector<Point> three_points{{0, 0}, {4, 0}, {0, 4}};

TEST(Preconditions, TheVertexAtInfinityHasNoPosition) {
  const Diagram diagram = diagram_by("voronoi", three_points);
  EXPECT_EQ(vertex_position(diagram, 0, three_points, FilteredKernel()), (Point{2, 2}));
  EXPECT_THROW(vertex_position(diagram, at_infinity, three_points, FilteredKernel()), InputError);
  EXPECT_THROW(std::ignore = diagram.sites_around(1), InputError);
}

TEST(Preconditions, EachCircleNeedsAUsableRadius) {
  for (const std::vector<double>& radii : {std::vector<double>{1, 1}, {1, 1, NAN}, {1, 1, -1}})
    EXPECT_THROW(power_diagram({three_points, radii}, FilteredKernel()), InputError);
  const std::vector<double> weights{1, 1, -1};
  EXPECT_EQ(power_diagram({three_points, weights, true}, FilteredKernel()).vertex_count(), 1U);
}

TEST(Preconditions, QueriesAreFiniteAndPolygonsHaveThreeCorners) {
  const auto two_points = std::span(three_points).first(2);
  const ScanLocator locator(two_points, FilteredKernel());
  EXPECT_THROW(std::ignore = locator.locate({INFINITY, 0}), InputError);
  EXPECT_THROW(polygon_hull_melkman(two_points, FilteredKernel()), InputError);
}

TEST(Preconditions, RowsAreWhole) {
  EXPECT_THROW(check("power", {Rows{3, three_points}}), InputError);
  EXPECT_THROW(check("intersections", {Rows{4, three_points}}), InputError);
  EXPECT_THROW(check("nearest", {Rows{2, three_points}, Rows{1}}), InputError);
}

}  // namespace
}  // namespace cocirc::test
