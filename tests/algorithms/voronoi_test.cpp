#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/problems/diagram_listing.hpp>
#include <cocirc/generators/detail/family.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

using SiteSets = std::set<std::vector<Index>>;

/// The sites of each vertex and of each edge, with row i called name[i].
SiteSets incidences(const Diagram& diagram, const std::vector<Index>& name = {}) {
  const detail::DiagramListing listing(diagram);
  std::vector<std::vector<Index>> all = listing.vertices;
  for (const auto& edge : listing.edges) all.push_back({edge.sites[0], edge.sites[1]});
  for (std::vector<Index>& sites : all) {
    for (Index& site : sites) site = name.empty() ? site : name[site];
    std::ranges::sort(sites);
  }
  return {all.begin(), all.end()};
}

/// The sites on each empty circle, by trying every triple.
SiteSets vertices_by_definition(const std::vector<Point>& p) {
  std::vector<Index> rows;
  for (Index i = 0; i < p.size(); ++i) {
    if (std::ranges::find(p, p[i]) == p.begin() + i) rows.push_back(i);
  }
  SiteSets vertices;
  for (const Index a : rows) {
    for (const Index b : rows) {
      for (const Index c : rows) {
        if (a >= b || b >= c || twice_area(p[a], p[b], p[c]) == 0) continue;
        const ExactPoint centre = exact_centre(p[a], p[b], p[c]);
        const Rational radius = squared_distance(centre, p[a]);
        const auto inside = [&](Index d) { return squared_distance(centre, p[d]) < radius; };
        if (std::ranges::any_of(rows, inside)) continue;
        std::vector<Index> on = rows;
        std::erase_if(on, [&](Index d) { return squared_distance(centre, p[d]) != radius; });
        vertices.insert(on);
      }
    }
  }
  return vertices;
}

class VoronoiMethod : public testing::TestWithParam<std::string> {
 protected:
  static void expect_counts(const std::vector<Point>& points, std::size_t v, std::size_t e) {
    for (const char* kernel : {"filtered", "exact"}) {
      EXPECT_EQ(attempt(GetParam(), input_of(points), kernel).judgement.verdict, Verdict::correct);
    }
    const Diagram diagram = diagram_by(GetParam(), points);
    EXPECT_EQ(diagram.vertex_count(), v);
    EXPECT_EQ(diagram.edge_count(), e);
  }
};
INSTANTIATE_TEST_SUITE_P(, VoronoiMethod, testing::ValuesIn(sound_methods("voronoi")), test_name);

TEST_P(VoronoiMethod, HandlesFewSitesAndRepeats) {
  expect_counts({}, 0, 0);
  expect_counts({{1, 2}}, 0, 0);
  expect_counts({{0, 2}, {-0.0, 2}, {0, 2}}, 0, 0);
  expect_counts({{1, 2}, {3, 2}, {1, 2}}, 0, 1);
}

TEST_P(VoronoiMethod, HandlesTheDegenerateSweepEvents) {
  expect_counts({{0, 5}, {4, 5}, {2, 5}, {2, 0}}, 2, 5);              // the first sites at equal y
  expect_counts({{2, 5}, {0, 0}, {4, 0}, {2, 0}}, 2, 5);              // the last
  expect_counts({{-3, 4}, {3, 4}, {4, -3}, {-4, -3}, {0, 5}}, 1, 5);  // cocircular
  expect_counts({{-3, 4}, {4, 3}, {5, 0}, {0, -5}}, 1, 4);            // at a circle's bottom
  expect_counts({{-3, 4}, {4, 3}, {0, -5}}, 1, 3);                    // under a breakpoint
  expect_counts({{0, 0}, {3, 0}, {1, 0}, {2, 0}}, 0, 3);
  expect_counts({{0, 0}, {0, 3}, {0, 1}, {0, 2}}, 0, 3);
  expect_counts({{0, 0}, {3, -3}, {1, -1}, {2, -2}}, 0, 3);
}

TEST_P(VoronoiMethod, FindsTheVerticesOfTheDefinition) {
  for_all(150, [] {
    const std::vector<Point> points = *degenerate_points(10);
    const detail::DiagramListing listing(diagram_by(GetParam(), points));
    RC_ASSERT(SiteSets(listing.vertices.begin(), listing.vertices.end()) ==
              vertices_by_definition(points));
  });
}

TEST_P(VoronoiMethod, IsJudgedCorrectOverTheWholeRangeOfDoubles) {
  for_all(1000, [] {
    const Input input = input_of(*rc::gen::oneOf(degenerate_points(40), extreme_points()));
    RC_ASSERT(attempt(GetParam(), input).judgement.message == "");
  });
}

TEST_P(VoronoiMethod, HoldsEulersBoundsAndEqualities) {
  for_all(400, [] {
    const std::vector<Point> points = *degenerate_points(40);
    const detail::PointSet set(points);
    const Diagram diagram = diagram_by(GetParam(), points);
    const std::size_t n = set.sorted.size();
    const std::size_t v = diagram.vertex_count();
    const std::size_t e = diagram.edge_count();
    if (set.collinear) {
      RC_ASSERT(v == 0U && e + 1 == std::max<std::size_t>(n, 1));
      return;
    }
    const std::size_t h = set.boundary.size();
    std::size_t d = 0;
    for (Index vertex = 0; vertex < v; ++vertex) d += diagram.sites_around(vertex).size() - 3;
    RC_ASSERT(v <= 2 * n - 5 && e <= 3 * n - 6);
    RC_ASSERT(v + 1 + n == e + 2);
    RC_ASSERT(v == 2 * n - 2 - h - d);
    RC_ASSERT(e == 3 * n - 3 - h - d);
  });
}

TEST_P(VoronoiMethod, PrintsWhatFortunePrintsUnderExact) {
  for_all(100, [] {
    const Input input = input_of(*degenerate_points(16));
    const std::string reference = answer_json("voronoi/fortune", input, "exact");
    RC_ASSERT(answer_json(GetParam(), input, "filtered") == reference);
    RC_ASSERT(answer_json(GetParam(), input, "exact") == reference);
  });
}

TEST_P(VoronoiMethod, SurvivesPermutation) {
  for_all(300, [] {
    const std::vector<Point> points = *degenerate_points();
    std::vector<Point> shuffled = points;
    detail::Random(static_cast<std::uint64_t>(*between(0, 1000))).shuffle(shuffled);
    std::vector<Index> first_row;
    for (const Point p : shuffled)
      first_row.push_back(static_cast<Index>(std::ranges::find(points, p) - points.begin()));
    RC_ASSERT(incidences(diagram_by(GetParam(), shuffled), first_row) ==
              incidences(diagram_by(GetParam(), points)));
  });
}

TEST_P(VoronoiMethod, SurvivesQuarterTurnsReflectionAndScaling) {
  for_all(300, [] {
    const std::vector<Point> points = *degenerate_points();
    const int turns = *between(0, 3);
    const double mirror = *rc::gen::element(1.0, -1.0);
    const auto is_tiny = [](double value) { return value != 0 && std::abs(value) < 1e-30; };
    const bool may_shrink =
        std::ranges::none_of(points, [&](Point p) { return is_tiny(p.x) || is_tiny(p.y); });
    const int power = *between(may_shrink ? -900 : 0, 900);
    std::vector<Point> moved;
    for (Point p : points) {
      for (int i = 0; i < turns; ++i) p = {-p.y, p.x};
      moved.push_back({std::ldexp(mirror * p.x, power), std::ldexp(p.y, power)});
    }
    RC_ASSERT(incidences(diagram_by(GetParam(), moved)) ==
              incidences(diagram_by(GetParam(), points)));
  });
}

TEST_P(VoronoiMethod, IsCorrectOnEveryFamily) {
  for (const detail::Family& family : detail::family_catalogue()) {
    if (family.schema != detail::point_rows) continue;
    EXPECT_EQ(attempt(GetParam(), generated(family.name, 150)).judgement.message, "")
        << family.name;
  }
}

TEST_P(VoronoiMethod, RejectsPointsThatAreNotFinite) {
  EXPECT_THROW(diagram_by(GetParam(), {{0, 0}, {NAN, 1}}), std::runtime_error);
}

}  // namespace
}  // namespace cocirc::test
