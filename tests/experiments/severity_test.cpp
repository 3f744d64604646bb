// A gross failure must never be given a small size.

#include <cmath>

#include <gtest/gtest.h>

#include <cocirc/experiments/judge/delaunay.hpp>
#include <cocirc/experiments/judge/detail/judges.hpp>

#include "support/methods.hpp"

namespace cocirc::test {
namespace {

Judgement hull_judged(const std::vector<Point>& points, const std::vector<Index>& hull) {
  return detail::judge_hull(points, hull);
}

TEST(Severity, APointBeyondTheEndOfAThinHullIsFarFromIt) {
  EXPECT_EQ(hull_judged({{0, 0}, {1, 0}, {1000, 0}}, {0, 1}).ulps, 999 * 0x1p43);
  EXPECT_GT(hull_judged({{0, 1}, {1, 1}, {0.5, 1 + 0x1p-52}, {1.5, 1}}, {0, 1, 2}).ulps, 1e15);
}

TEST(Severity, APointIsMeasuredFromTheNearestEdgeAndNotTheFirstThatFacesIt) {
  const double dip = 0x1p-52;
  const Judgement judgement = hull_judged(
      {{1, 1 + dip}, {1.125, 1}, {1.875, 1}, {1.5, 1.5}, {1.75, 1 - 8 * dip}}, {0, 1, 2, 3});
  EXPECT_EQ(judgement.witness, (std::vector<Index>{1, 2, 4}));
  EXPECT_EQ(judgement.ulps, 8);
}

TEST(Severity, ACornerInLineHidesNoPointOutside) {
  std::vector<Point> points{{0, 0}, {2, 0}, {4, 0}, {4, 4}, {0, 4}};
  EXPECT_EQ(hull_judged(points, {0, 1, 2, 3, 4}).ulps, 0);
  points.push_back({100, 100});
  const Judgement judgement = hull_judged(points, {0, 1, 2, 3, 4});
  EXPECT_EQ(judgement.invariant, "contains-all");
  EXPECT_GT(judgement.ulps, 1e15);
}

TEST(Severity, AFlatTriangleHidesNoHole) {
  const std::vector<Point> points{{0, 0}, {1, 0}, {2, 0}, {2, 2}, {0, 2}};
  const Judgement whole =
      judge_delaunay(points, std::vector<Triangle>{{0, 1, 2}, {0, 2, 3}, {0, 3, 4}});
  EXPECT_EQ(whole.invariant, "flat-triangle");
  EXPECT_EQ(whole.ulps, 0);
  const Judgement holed = judge_delaunay(points, std::vector<Triangle>{{0, 1, 2}, {0, 3, 4}});
  EXPECT_EQ(holed.invariant, "area");
  EXPECT_GT(holed.ulps, 1e14);
}

// Otherwise a weak kernel's failures would leave its rate as `unsupported`.
TEST(Severity, GivingUpOnSegmentsThatExactSignsSettleIsAFailure) {
  int gave_up = 0;
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const Input input = generated("disjoint-tangent:gap=1e-8", 8, seed);
    ASSERT_EQ(attempt("segment-voronoi", input).judgement.verdict, Verdict::correct);
    const detail::Attempt weak = attempt("segment-voronoi", input, "float");
    if (!weak.answer || weak.answer->left_undecided().empty()) continue;
    ++gave_up;
    EXPECT_TRUE(is_failure(weak.judgement.verdict));
  }
  EXPECT_GT(gave_up, 0);
}

}  // namespace
}  // namespace cocirc::test
