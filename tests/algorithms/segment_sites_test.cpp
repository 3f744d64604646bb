// The exact diagram of segments and the medial axis, on inputs whose answers are known.

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cocirc/algorithms/generalised/medial_axis.hpp>
#include <cocirc/algorithms/generalised/segments_exact.hpp>
#include <cocirc/kernels/catalogue.hpp>

namespace cocirc::test {
namespace {

using CentreAndRadius = std::array<double, 3>;

std::vector<CentreAndRadius> sorted_circles(const std::vector<VoronoiVertex>& vertices) {
  std::vector<CentreAndRadius> circles;
  for (const auto [centre, radius] : vertices) circles.push_back({centre.x, centre.y, radius});
  std::ranges::sort(circles);
  return circles;
}

ExactSegmentDiagram diagram_of_segments(const std::vector<Point>& ends) {
  return segment_voronoi_exact(ends, FilteredKernel());
}

MedialAxis axis_of_ring(const std::vector<Point>& corners) {
  return medial_axis({corners, {{0, static_cast<Index>(corners.size()), false}}}, FilteredKernel());
}

double distance_to_site(Point p, Pair site, const std::vector<Point>& points) {
  const Point from = points[site[0]];
  const Point way = points[site[1]] - from;
  const double share =
      site[0] == site[1] ? 0 : std::clamp(dot(p - from, way) / dot(way, way), 0.0, 1.0);
  return std::hypot(from.x + share * way.x - p.x, from.y + share * way.y - p.y);
}

void expect_sites_touch_circles(const MedialAxis& axis, const std::vector<Point>& corners) {
  for (const MedialAxis::Edge& edge : axis.edges) {
    for (const Index vertex : edge.vertices) {
      const auto [centre, radius] = axis.vertices[vertex];
      for (const Pair site : edge.sites)
        EXPECT_NEAR(distance_to_site(centre, site, corners), radius, 1e-12);
    }
  }
}

// The parabola y = (x^2 + 4) / 4 meets the normals at the segment's ends.
TEST(SegmentVoronoiExact, HasAParabolaBetweenASegmentAndAPoint) {
  const auto [diagram, sites, vertices] = diagram_of_segments({{-2, 0}, {4, 0}, {0, 2}, {0, 2}});
  EXPECT_EQ(sorted_circles(vertices), (std::vector<CentreAndRadius>{{-2, 2, 2}, {4, 5, 5}}));
  EXPECT_EQ(sites, (std::vector<Pair>{{0, 1}, {2, 2}, {0, 0}, {1, 1}, {2, 2}, {3, 3}}));
  EXPECT_EQ(diagram.edge_count(), 5U);
  EXPECT_EQ(diagram.cell_count(), 4U);
  for (Index vertex = 0; vertex < vertices.size(); ++vertex)
    EXPECT_THAT(diagram.sites_around(vertex),
                testing::UnorderedElementsAre(0, 1, vertices[vertex].centre.x < 0 ? 2 : 3));
}

// The inradius is 2 - sqrt(2). Subtracting the rounded root would miss it by an ulp.
TEST(SegmentVoronoiExact, RoundsTheIncircleCorrectly) {
  constexpr double r = 0.58578643762690495119831;
  const std::vector<Point> ends{{0, 0}, {2, 0}, {2, 0}, {0, 2}, {0, 2}, {0, 0}};
  const std::vector<CentreAndRadius> due{{0, 0, 0}, {0, 2, 0}, {r, r, r}, {2, 0, 0}};
  EXPECT_EQ(sorted_circles(diagram_of_segments(ends).vertices), due);
  EXPECT_EQ(sorted_circles(axis_of_ring({{0, 0}, {2, 0}, {0, 2}}).vertices), due);
}

TEST(SegmentVoronoiExact, TakesNothingAPointAndRepeats) {
  EXPECT_EQ(diagram_of_segments({}).diagram.edge_count(), 0U);
  EXPECT_EQ(diagram_of_segments({{1, 1}, {1, 1}}).sites.size(), 3U);
  const ExactSegmentDiagram twice = diagram_of_segments({{0, 0}, {1, 0}, {1, 0}, {0, 0}});
  EXPECT_EQ(twice.diagram.edge_count(), 2U);
  EXPECT_EQ(twice.diagram.cell_edge[1], no_index);
  EXPECT_TRUE(twice.vertices.empty());
}

TEST(SegmentVoronoiExact, RefusesSegmentsThatAreNotNoded) {
  for (const std::vector<Point>& ends : {std::vector<Point>{{0, 0}, {2, 2}, {0, 2}, {2, 0}},
                                         {{0, 0}, {2, 0}, {1, 0}, {1, 1}},
                                         {{0, 0}, {2, 0}, {0, 0}, {1, 0}},
                                         {{0, 0}, {2, 0}, {1, 0}, {1, 0}}}) {
    EXPECT_THAT([&] { diagram_of_segments(ends); },
                testing::ThrowsMessage<InputError>("segments 0 and 1 share more than an end"));
  }
  EXPECT_THROW(diagram_of_segments({{0, 0}, {2, 0}, {1, 1}}), InputError);
  EXPECT_THROW(diagram_of_segments({{0, 0}, {NAN, 0}}), InputError);
}

TEST(MedialAxisFunction, OfARectangleIsARoof) {
  std::vector<Point> corners{{0, 0}, {6, 0}, {6, 0}, {6, 2}, {0, 2}, {0, 0}};
  for (int way = 0; way < 2; ++way, std::ranges::reverse(corners)) {
    const MedialAxis axis = axis_of_ring(corners);
    EXPECT_EQ(sorted_circles(axis.vertices),
              (std::vector<CentreAndRadius>{
                  {0, 0, 0}, {0, 2, 0}, {1, 1, 1}, {5, 1, 1}, {6, 0, 0}, {6, 2, 0}}));
    EXPECT_EQ(axis.edges.size(), 5U);
    expect_sites_touch_circles(axis, corners);
    for (const auto& [ends, sites] : axis.edges) {
      const auto [from, to] = std::array{axis.vertices[ends[0]], axis.vertices[ends[1]]};
      // The site on the left has the interior on its own left, so it runs against the edge.
      EXPECT_LT(dot(corners[sites[0][1]] - corners[sites[0][0]], to.centre - from.centre), 0);
    }
  }
}

// The largest disc touches the reflex corner and two outer edges: its radius is 4 - 2 sqrt(2).
TEST(MedialAxisFunction, BendsRoundAReflexCorner) {
  constexpr double r = 1.17157287525380990239662;
  const std::vector<Point> corners{{0, 0}, {6, 0}, {6, 2}, {2, 2}, {2, 6}, {0, 6}};
  const MedialAxis axis = axis_of_ring(corners);
  EXPECT_THAT(sorted_circles(axis.vertices),
              testing::IsSupersetOf(std::vector<CentreAndRadius>{{r, r, r}, {2, 1, 1}, {1, 2, 1}}));
  EXPECT_EQ(axis.vertices.size(), 10U);
  EXPECT_EQ(axis.edges.size(), 9U);
  const auto is_parabola = [](const MedialAxis::Edge& edge) {
    return std::ranges::count(edge.sites, Pair{3, 3}) == 1;
  };
  EXPECT_EQ(std::ranges::count_if(axis.edges, is_parabola), 2);
  expect_sites_touch_circles(axis, corners);
}

TEST(MedialAxisFunction, SplitsAnEdgeWhereHolesTouchIt) {
  const std::vector<Point> corners{{0, 0}, {12, 0}, {12, 8}, {0, 8},  {3, 8},
                                   {2, 6}, {4, 6},  {9, 8},  {10, 6}, {8, 6}};
  const MedialAxis axis =
      medial_axis({corners, {{0, 4, false}, {4, 3, true}, {7, 3, true}}}, FilteredKernel());
  std::vector<Pair> sites;
  for (const MedialAxis::Edge& edge : axis.edges)
    sites.insert(sites.end(), edge.sites.begin(), edge.sites.end());
  EXPECT_THAT(sites, testing::IsSupersetOf(std::vector<Pair>{{2, 7}, {7, 4}, {4, 3}}));
  EXPECT_THAT(sorted_circles(axis.vertices),
              testing::IsSupersetOf(std::vector<CentreAndRadius>{{3, 8, 0}, {9, 8, 0}}));
  EXPECT_EQ(axis.edges.size(), axis.vertices.size() + 1);  // a cycle round each hole
  expect_sites_touch_circles(axis, corners);
}

TEST(MedialAxisFunction, RefusesPolygonsThatAreNotValid) {
  EXPECT_TRUE(medial_axis({}, FilteredKernel()).edges.empty());
  EXPECT_THROW(axis_of_ring({{0, 0}, {2, 2}, {2, 0}, {0, 2}}), InputError);
  EXPECT_THROW(axis_of_ring({{0, 0}, {1, 0}}), InputError);
  EXPECT_THROW(axis_of_ring({{0, 0}, {1, 0}, {0, INFINITY}}), InputError);
  EXPECT_THROW(medial_axis({{}, {{0, 3, false}}}, FilteredKernel()), InputError);
}

TEST(MedialAxisFunction, DoesNotBlameTheInputForWrongSigns) {
  const std::vector<Point> corners{{0, 0}, {6, 0}, {6, 2}, {2, 2}, {2, 6}, {0, 6}};
  const NamedKernel noisy("noisy:0.5");
  for (int run = 0; run < 20; ++run) {
    try {
      medial_axis({corners, {{0, 6, false}}}, AnyKernel(noisy.evaluator()));
    } catch (const Aborted&) {
      continue;
    } catch (const Looped&) {
      continue;
    }
  }
}

}  // namespace
}  // namespace cocirc::test
