// Answers as coordinates alone.

#include <algorithm>
#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

using Rings = std::vector<std::vector<std::array<double, 2>>>;

/// Without their closing corners. The hull is one ring, and each crossing is one.
Rings true_rings(const std::string& problem, const Input& input) {
  const nlohmann::json json = nlohmann::json::parse(answer_as("geojson", problem, input));
  Rings rings;
  for (const nlohmann::json& feature : json["features"]) {
    if (feature["geometry"].is_null()) continue;
    const nlohmann::json& coordinates = feature["geometry"]["coordinates"];
    if (problem == "hull") {
      rings.resize(1);
      rings[0].push_back(coordinates[0].is_array() ? coordinates[0] : coordinates);
    } else if (problem == "crossings") {
      rings.emplace_back().push_back(coordinates);
    } else {
      rings.push_back(coordinates[0]);
      rings.back().pop_back();
    }
  }
  return rings;
}

std::string as_wkt(const Rings& rings) {
  std::string text = "GEOMETRYCOLLECTION EMPTY\n";
  for (const auto& ring : rings) {
    std::string corners;
    for (const auto& [x, y] : ring)
      corners +=
          (corners.empty() ? "" : ", ") + nlohmann::json(x).dump() + " " + nlohmann::json(y).dump();
    text += ring.size() == 1 ? "POINT (" + corners + ")\n" : "POLYGON ((" + corners + "))\n";
  }
  return text;
}

Judgement rings_judged(const std::string& problem, const Input& input, const Rings& rings) {
  return verified(problem, input, nlohmann::json(rings).dump());
}

class AsCoordinates : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(, AsCoordinates,
                         testing::Values("voronoi", "voronoi-box", "delaunay", "hull", "crossings"),
                         test_name);

// Rounding may fold a cell that is a few ulps wide, which is a fault, though a tiny one.
TEST_P(AsCoordinates, ARightAnswerRaisesNoAlarmInAnyOrderOrWinding) {
  const bool is_rounded = GetParam().starts_with("voronoi");
  int exact = 0;
  for_all(150, [&] {
    const Input input = input_for(*detail::find_algorithm(GetParam()).problem, 16);
    const Judgement own = verified(GetParam(), input, answer_as("geojson", GetParam(), input));
    RC_ASSERT(own.message == "" || (is_rounded && own.harm != Harm::gross));
    Rings rings = true_rings(GetParam(), input);
    detail::Random random(static_cast<std::uint64_t>(*between(0, 1 << 30)));
    random.shuffle(rings);
    for (auto& ring : rings) {
      std::ranges::rotate(ring,
                          ring.begin() + static_cast<std::ptrdiff_t>(random.below(ring.size())));
      if (random.below(2) == 0) std::ranges::reverse(ring);
      if (ring.size() > 2 && random.below(2) == 0) ring.push_back(ring.front());
    }
    for (const std::string& text : {nlohmann::json(rings).dump(), as_wkt(rings)}) {
      const Judgement judgement = verified(GetParam(), input, text);
      RC_ASSERT(name_of(judgement.harm) == name_of(own.harm));
      if (judgement.verdict == Verdict::correct) ++exact;
    }
  });
  EXPECT_GT(exact, 200);
}

TEST_P(AsCoordinates, AMovedCornerIsGradedByHowFarItMoved) {
  Input input =
      generated(GetParam() == "crossings" ? "segments-short:dx=1,dy=1" : "uniform:dx=1,dy=1", 12);
  if (GetParam().starts_with("voronoi")) input.options["box"] = "1,1,2,2";
  const Rings right = true_rings(GetParam(), input);
  for (const double ulps : {1.0, 1e3, 1e12}) {
    Rings rings = right;
    const std::array<double, 2> moved = *std::ranges::find_if(
        right[0], [](const auto& p) { return std::ranges::min(p) > 1 && std::ranges::max(p) < 2; });
    for (auto& ring : rings)
      std::ranges::replace(ring, moved, std::array{moved[0] + ulps * 0x1p-52, moved[1]});
    const Judgement judgement = rings_judged(GetParam(), input, rings);
    EXPECT_EQ(judgement.verdict, Verdict::correct) << judgement.message;
    EXPECT_EQ(name_of(judgement.harm), ulps < 1e12 ? "none" : "gross");
    EXPECT_EQ(judgement.error_ulps, ulps);
  }
}

TEST_P(AsCoordinates, AMissingOrRepeatedPartIsGross) {
  const Input input = generated(GetParam() == "crossings" ? "segments-short" : "uniform", 12);
  const Rings right = true_rings(GetParam(), input);
  for (std::size_t i = 0; i < right.size(); ++i) {
    Rings rings = right;
    if (GetParam() == "hull") {
      rings[0].pop_back();
    } else {
      rings.push_back(rings[i]);
      EXPECT_EQ(rings_judged(GetParam(), input, rings).harm, Harm::gross);
      std::erase(rings, right[i]);
    }
    const Judgement judgement = rings_judged(GetParam(), input, rings);
    EXPECT_TRUE(is_failure(judgement.verdict));
    EXPECT_EQ(judgement.harm, Harm::gross);
  }
}

TEST(Cells, AGapAndAnOverlapAreFoundExactlyAndGradedByTheirWidth) {
  Input input = input_of({{1.25, 1.5}, {1.75, 1.5}});
  input.options["box"] = "1,1,2,2";
  for (const double ulps : {1.0, 1e3, 1e12, -1.0, -1e3, -1e12}) {
    const double x = 1.5 + ulps * 0x1p-52;
    const Judgement judgement =
        rings_judged("voronoi-box", input,
                     {{{1, 1}, {1.5, 1}, {1.5, 2}, {1, 2}}, {{x, 1}, {2, 1}, {2, 2}, {x, 2}}});
    EXPECT_EQ(judgement.verdict, Verdict::broken);
    EXPECT_EQ(judgement.invariant, ulps > 0 ? "gap" : "overlap");
    EXPECT_EQ(name_of(judgement.harm), std::abs(ulps) < 1e12 ? "tiny" : "gross");
  }
}

TEST(Cells, ARingThatCrossesItselfOrHasAnotherSitesNumberIsGross) {
  const Input input = input_of({{0.25, 0.5}, {0.75, 0.5}});
  const Judgement crossed =
      rings_judged("voronoi", input,
                   {{{0, 0}, {0.5, 1}, {0.5, 0}, {0, 1}}, {{0.5, 0}, {1, 0}, {1, 1}, {0.5, 1}}});
  EXPECT_EQ(crossed.harm, Harm::gross);
  EXPECT_THAT(crossed.faults, testing::Contains(testing::Pair("invalid-ring", 1)));
  nlohmann::json swapped = nlohmann::json::parse(answer_as("geojson", "voronoi", input));
  std::swap(swapped["features"][0]["properties"], swapped["features"][1]["properties"]);
  EXPECT_EQ(verified("voronoi", input, swapped.dump()).harm, Harm::gross);
  EXPECT_EQ(
      verified("voronoi", input, "[[[0,0],[NaN,0],[0.5,1],[0,1]], [[0.5,0],[1,0],[1,1],[0.5,1]]]")
          .error_ulps,
      HUGE_VAL);
}

TEST(Cells, WithoutTheOptionAnyBoxRoundTheSitesWillDo) {
  Input input = generated("uniform", 20);
  input.options["box"] = "-7,-3,2,5";
  const Rings rings = true_rings("voronoi", input);
  EXPECT_EQ(rings_judged("voronoi", generated("uniform", 20), rings).harm, Harm::none);
  input.options["box"] = "-7,-3,2,6";
  EXPECT_EQ(rings_judged("voronoi", input, rings).harm, Harm::gross);
}

TEST(Cells, FarCornersHideNoBorderOnTheWrongSideOfASite) {
  const auto harm_with = [](double x) {
    return rings_judged("voronoi", input_of({{0, 0}, {2, 0}}),
                        {{{-1e7, -1e7}, {x, -1e7}, {x, 1e7}, {-1e7, 1e7}},
                         {{x, -1e7}, {1e7, -1e7}, {1e7, 1e7}, {x, 1e7}}})
        .harm;
  };
  EXPECT_EQ(harm_with(1 + 1e-8), Harm::none);
  EXPECT_EQ(harm_with(5), Harm::gross);
}

TEST(Coordinates, AHeaderIsFollowedAndRowNumbersStayRowNumbers) {
  const Input four = input_of({{0, 0}, {4, 0}, {5, 4}, {0, 3}});
  for (const char* hull : {"lat,lon\n0,0\n0,4\n4,5\n3,0", "4\n0 0\n4 0\n5 4\n0 3",
                           ",x,y\n0,0,0\n1,4,0\n2,5,4\n3,0,3", "0 1\n2 1\n3 0\n3 2"})
    EXPECT_EQ(verified("hull", four, hull).message, "") << hull;
  EXPECT_EQ(verified("hull", input_of({{3, 2}}), "3 2").message, "");
  for (const char* triangles : {"0 1 3 1 2 3", "x1,x2,x3,y1,y2,y3\n0,4,0,0,0,3\n4,5,0,0,4,3"})
    EXPECT_EQ(verified("delaunay", four, triangles).message, "") << triangles;
  EXPECT_EQ(verified("delaunay", four, "0 1 3\n1 2 3\n0 0 1").invariant, "flat-triangle");
  const Input cross{Rows{4, {{0, 0}, {2, 4}, {0, 4}, {2, 0}}}};
  EXPECT_EQ(verified("crossings", cross, "y,x\n2,1").message, "");
  EXPECT_EQ(verified("crossings", cross, "1 2\nnan nan").message, "a point is not finite");
  EXPECT_EQ(verified("crossings", cross, "1 2\n7 7").invariant, "stray-point");
}

TEST(Coordinates, ComeInTheFormsThatLibrariesPrint) {
  const Input four = input_of({{10, 10}, {13, 10}, {10, 14}, {11, 11}});
  for (const char* hull : {"10 10\n10 14\n13 10", "MULTIPOINT (10 14, 10 10, 13 10)",
                           "LINESTRING (13 10, 10 14, 10 10, 13 10)",
                           R"([{"x": 10, "y": 14}, {"x": 10, "y": 10}, {"x": 13, "y": 10}])",
                           "[[0, 1], [0, 2], [2, 1]]", "0 1 2", "0 1\n2"})
    EXPECT_EQ(verified("hull", four, hull).message, "") << hull;
  EXPECT_EQ(verified("delaunay", input_of({{0, 0}, {3, 0}, {0, 4}}), "0 0 0 4 3 0").message, "");
  const Input star{Rows{4, {{-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, 1}}}};
  for (const char* crossings :
       {"0 0", "0 0\n0 0\n0 0", "1 0 0 0\n0 2 0 0\n1 2 0 0", "[[0, 0]]", "POINT (0 0)",
        R"([{"pair": [0, 1]}, {"pair": [0, 2]}, {"pair": [2, 1]}])"})
    EXPECT_EQ(verified("crossings", star, crossings).message, "") << crossings;
  EXPECT_EQ(verified("crossings", star, "").harm, Harm::gross);
  EXPECT_EQ(verified("orientation", input_of({{0, 0}, {3, 0}, {0, 4}}), "1.2e-300").message, "");
}

}  // namespace
}  // namespace cocirc::test
