// A gross failure must never be given a small size.

#include <algorithm>
#include <cmath>

#include <gtest/gtest.h>

#include <cocirc/experiments/judge/delaunay.hpp>
#include <cocirc/experiments/judge/hull.hpp>

#include "support/methods.hpp"

namespace cocirc::test {
namespace {

Judgement hull_judged(const std::vector<Point>& points, const std::vector<Index>& hull) {
  return detail::judges::hull(points, hull);
}

TEST(Severity, APointBeyondTheEndOfAThinHullIsFarFromIt) {
  EXPECT_EQ(hull_judged({{0, 0}, {1, 0}, {1000, 0}}, {0, 1}).ulps, 999 * 0x1p43);
  const auto lacking_an_end = [](double width) {
    return hull_judged({{0, 1}, {1, 1}, {0.5, 1 + width}, {1.5, 1}}, {0, 1, 2});
  };
  EXPECT_GT(lacking_an_end(1e-12).ulps, 1e15);
  EXPECT_EQ(lacking_an_end(0x1p-52).harm, Harm::tiny);  // a tail
}

TEST(Severity, APointIsMeasuredFromTheNearestEdgeAndNotTheFirstThatFacesIt) {
  const double dip = 0x1p-52;
  const Judgement judgement = hull_judged(
      {{1, 1 + dip}, {1.125, 1}, {1.875, 1}, {1.5, 1.5}, {1.75, 1 - 8 * dip}}, {0, 1, 2, 3});
  EXPECT_EQ(judgement.witness, (std::vector<Index>{1, 2, 4}));
  EXPECT_EQ(judgement.ulps, 8);
}

TEST(Severity, AFarCornerDoesNotMakeTheUlpsLarge) {
  const Judgement judgement =
      hull_judged({{0, 0}, {1, 0}, {1e17, 1e17}, {0, 1}, {0.5, -1}}, {0, 1, 2, 3});
  EXPECT_EQ(judgement.witness, (std::vector<Index>{0, 1, 4}));
  EXPECT_GT(judgement.ulps, 1e15);
}

TEST(Severity, TheWitnessIsAnEdgeThatFacesThePointAndNoneIsNearer) {
  std::vector<Point> points;
  std::vector<Index> hull;
  for (int x = -8; x <= 8; ++x) {
    hull.push_back(static_cast<Index>(points.size()));
    points.push_back({4.0 * x, 1.0 * x * x});
  }
  points.emplace_back();
  const auto distance = [&](Index a, Index b) {
    const Point along = points[b] - points[a];
    const Point to = points.back() - points[a];
    const double share = std::clamp(dot(to, along) / squared_length(along), 0.0, 1.0);
    return std::hypot(to.x - share * along.x, to.y - share * along.y);
  };
  int outside = 0;
  for (int x = -100; x <= 100; x += 7) {
    for (int y = -100; y <= 150; y += 7) {
      points.back() = {1.0 * x, 1.0 * y};
      const std::vector<Index> witness = hull_judged(points, hull).witness;
      if (witness.empty()) continue;
      ++outside;
      EXPECT_LT(Orientation::formula(points[witness[0]], points[witness[1]], points.back()), 0);
      for (const Index a : hull)
        EXPECT_LE(distance(witness[0], witness[1]), distance(a, (a + 1) % 17) + 1e-9);
    }
  }
  EXPECT_GT(outside, 900);
}

TEST(Severity, ACornerInLineHidesNoSecondLap) {
  EXPECT_EQ(
      hull_judged({{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}}, {0, 4, 1, 2, 3, 0, 1, 2, 3}).verdict,
      Verdict::broken);
}

TEST(Severity, ACornerInLineHidesNoPointOutside) {
  std::vector<Point> points{{0, 0}, {2, 0}, {4, 0}, {4, 4}, {0, 4}};
  EXPECT_EQ(hull_judged(points, {0, 1, 2, 3, 4}).ulps, 0);
  points.push_back({100, 100});
  const Judgement judgement = hull_judged(points, {0, 1, 2, 3, 4});
  EXPECT_EQ(judgement.invariant, "contains-all");
  EXPECT_GT(judgement.ulps, 1e15);
}

TEST(Severity, AFlatTriangleHidesNoHoleAndNoSiteInACircle) {
  const std::vector<Point> points{{0, 0}, {1, 0}, {2, 0}, {2, 2}, {0, 2}};
  const Judgement whole =
      judge_delaunay(points, std::vector<Triangle>{{0, 2, 1}, {0, 1, 4}, {1, 2, 3}, {1, 3, 4}});
  EXPECT_EQ(whole.invariant, "flat-triangle");
  EXPECT_EQ(whole.ulps, 0);
  EXPECT_EQ(whole.harm, Harm::tie);
  const Judgement skipping =
      judge_delaunay(points, std::vector<Triangle>{{0, 1, 2}, {0, 2, 3}, {0, 3, 4}});
  EXPECT_EQ(skipping.invariant, "site-lost");
  EXPECT_EQ(skipping.harm, Harm::gross);
  const Judgement holed = judge_delaunay(points, std::vector<Triangle>{{0, 1, 2}, {0, 3, 4}});
  EXPECT_EQ(holed.well_formed, false);
  EXPECT_GT(holed.ulps, 1e14);
}

// Otherwise a weak kernel's failures would leave its rate as `unsupported`.
TEST(Severity, GivingUpOnSegmentsThatExactSignsSettleIsAFailure) {
  int gave_up = 0;
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const Input input = generated("disjoint-tangent:gap=1e-8", 8, seed);
    ASSERT_EQ(attempt("segment-voronoi/refined", input).judgement.verdict, Verdict::correct);
    const detail::Attempt weak = attempt("segment-voronoi/refined", input, "float");
    if (!weak.answer || weak.answer->undecided.empty()) continue;
    ++gave_up;
    EXPECT_TRUE(is_failure(weak.judgement.verdict));
  }
  EXPECT_GT(gave_up, 0);
}

}  // namespace
}  // namespace cocirc::test
