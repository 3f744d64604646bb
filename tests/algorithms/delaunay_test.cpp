#include <algorithm>

#include <cocirc/algorithms/delaunay/incremental.hpp>
#include <cocirc/experiments/judge/delaunay.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

TEST(Delaunay, HasEmptyCirclesAndTheRightCount) {
  for_all(300, [] {
    const std::vector<Point> p = *rc::gen::oneOf(degenerate_points(), extreme_points());
    const std::vector<Triangle> triangles = delaunay(p, detail::truth);
    const detail::PointSet set(p);
    RC_ASSERT(triangles.size() ==
              (set.collinear ? 0 : 2 * set.sorted.size() - 2 - set.boundary.size()));
    for (const auto& [a, b, c] : triangles) {
      RC_ASSERT(twice_area(p[a], p[b], p[c]) > 0);
      RC_ASSERT(set.representative[a] == a);
      const ExactPoint centre = exact_centre(p[a], p[b], p[c]);
      const Rational radius = squared_distance(centre, p[a]);
      for (const Point other : p) RC_ASSERT(squared_distance(centre, other) >= radius);
    }
  });
}

TEST(Delaunay, IsCorrectOnEveryFamilyThroughSeveralRounds) {
  for (const detail::Family& family : detail::family_catalogue()) {
    if (family.schema != detail::point_rows) continue;
    EXPECT_EQ(attempt("delaunay", generated(family.name, 3000)).judgement.message, "")
        << family.name;
  }
}

TEST(Delaunay, ThreadsGiveTheSameTrianglesAmongTiesToo) {
  for (const char* family :
       {"uniform", "grid-integer", "grid-decimal", "rings", "duplicates", "clusters-outlier"}) {
    Input input = generated(family, 40'000);
    const std::string serial = answer_json("delaunay", input);
    for (input.threads = 2; input.threads < 8; input.threads += 5)
      EXPECT_TRUE(answer_json("delaunay", input) == serial) << family;
  }
}

TEST(Delaunay, PrintsTheSameUnderFilteredAndExact) {
  for_all(100, [] {
    const Input input = input_of(*degenerate_points(40));
    RC_ASSERT(answer_json("delaunay", input, "filtered") ==
              answer_json("delaunay", input, "exact"));
  });
}

}  // namespace
}  // namespace cocirc::test
