#include <set>
#include <sstream>

#include <cocirc/experiments/problems/generalised/segment_curves.hpp>
#include <cocirc/generators/readers/reader.hpp>

#include "support/methods.hpp"
#include "support/program.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

using SegmentCommands = ProgramTest;
using testing::HasSubstr;

Input segments_from(const std::string& rows) {
  std::string lines = rows;
  std::ranges::replace(lines, '/', '\n');
  return {read_rows(std::move(lines), "text", Layout::segments)};
}

nlohmann::json solved(const std::string& rows) {
  return nlohmann::json::parse(answer_json("segment-voronoi", segments_from(rows)));
}

TEST(SegmentDiagram, FourSegmentsOnOneCircleMakeOneVertex) {
  EXPECT_EQ(solved("-1 3 2 3/3 -2 3 1/-1 -3 1 -3/-3 -1 -3 2")["vertices"],
            R"([{"x": 0, "y": 0, "radius": 3, "sites": [0, 1, 2, 3]}])"_json);
}

TEST(SegmentDiagram, ReportedInputsHaveTheirCounts) {
  EXPECT_EQ(solved("0.1 0.1 0 0/0 0.2 -0.1 0.1/-0.1 -0.1 0 0.1")["vertices"].size(), 1U);
  const nlohmann::json far = solved("1e17 0 0 0/1 1 1 2/2 -1 2 -2");
  EXPECT_EQ(far["vertices"].size(), 0U);
  EXPECT_EQ(far["edges"].size(), 2U);
  EXPECT_EQ(attempt("segment-voronoi/refined", segments_from("1e17 0 0 0/1 1 1 2/2 -1 2 -2"))
                .judgement.invariant,
            "undecided");
}

TEST(SegmentDiagram, SharedEndsAreSitesOfTheirOwn) {
  const nlohmann::json triangle = solved("0 0 4 0/4 0 0 3/0 3 0 0");
  EXPECT_EQ(triangle["vertices"][0], R"({"x": 1, "y": 1, "radius": 1, "sites": [0, 1, 2]})"_json);
  EXPECT_EQ(triangle["vertices"][1], R"({"x": 4, "y": 0, "radius": 0, "sites": [0, 1, 4]})"_json);
  EXPECT_EQ(solved("0 0 4 0/4 0 0 3/0 3 0 0/4 0 0 0")["edges"].size(), triangle["edges"].size());
  // The middle of a star has no cell, and a straight corner no vertex.
  EXPECT_EQ(solved("0 0 2 0/0 0 -1 2/0 0 -1 -2")["vertices"][0]["sites"], "[0, 1, 2]"_json);
  EXPECT_EQ(solved("0 0 1 1/1 1 3 3")["edges"].size(), 4U);
}

TEST(SegmentDiagram, IrrationalVerticesAreCorrectlyRounded) {
  // 2 - sqrt 2, whose nearest double is not 2 - std::sqrt(2).
  EXPECT_EQ(solved("0 0 2 0/2 0 0 2/0 2 0 0")["vertices"][0]["radius"],
            0.58578643762690495119831127579);
}

// The distances are found in long doubles, by nothing that the method or its judge uses.
TEST(SegmentDiagram, PrintedCurvesAreAsFarFromTheirSitesAsFromAny) {
  const detail::Problem& problem = *detail::find_algorithm("segment-voronoi").problem;
  for_all(60, [&] {
    const Input input = generated(
        *rc::gen::element("graph-lattice", "disjoint-long", "graph-regular"),
        static_cast<std::size_t>(*between(2, 9)), static_cast<std::uint64_t>(*between(0, 999)));
    RC_PRE(problem.accepts(input));
    const std::size_t rows = input.items.size();
    const nlohmann::json lines =
        nlohmann::json::parse(answer_as("geojson", "segment-voronoi", input));
    for (const nlohmann::json& line : lines["features"]) {
      if (line["geometry"]["type"] != "LineString") continue;
      const auto path = line["geometry"]["coordinates"].get<std::vector<std::array<double, 2>>>();
      for (std::size_t i = 1; i < path.size(); i += 1 + path.size() / 20) {
        const Point p{(path[i - 1][0] + path[i][0]) / 2, (path[i - 1][1] + path[i][1]) / 2};
        const auto distance = [&](std::size_t site) {
          const Point a = input.points()[site < rows ? 2 * site : site - rows];
          const Point way = input.points()[site < rows ? 2 * site + 1 : site - rows] - a;
          const double share =
              way == Point{0, 0} ? 0 : std::clamp(dot(p - a, way) / squared_length(way), 0.0, 1.0);
          return std::hypot(p.x - a.x - share * way.x, p.y - a.y - share * way.y);
        };
        double least = HUGE_VAL;
        for (std::size_t row = 0; row < rows; ++row) least = std::min(least, distance(row));
        for (const std::size_t site : line["properties"]["rows"].get<std::vector<std::size_t>>())
          RC_ASSERT(distance(site) - least <= 2e-6 * (6 + least));
      }
    }
  });
}

TEST(SegmentDiagram, TheJudgeRejectsEveryAnswerButTheExactOne) {
  int rejected = 0;
  for_all(600, [&] {
    const Input input = generated(
        *rc::gen::element("graph-lattice", "graph-regular", "disjoint-shelves", "subdivision-grid"),
        static_cast<std::size_t>(*between(2, 10)), static_cast<std::uint64_t>(*between(0, 9999)));
    const detail::Attempt other =
        attempt("segment-voronoi", input,
                *rc::gen::element("double", "float", "noisy:0.01", "epsilon:1e-3"));
    RC_PRE(static_cast<bool>(other.answer));
    const auto edges_of = [](const std::string& text) {
      const nlohmann::json answer = nlohmann::json::parse(text);
      std::multiset<std::string> edges;
      for (const nlohmann::json& edge : answer["edges"]) {
        std::string words = edge["sites"].dump();
        for (const nlohmann::json& end : edge["vertices"])
          words += end.is_null() ? "-" : answer["vertices"][end.get<std::size_t>()]["sites"].dump();
        edges.insert(words);
      }
      return edges;
    };
    const bool is_same = edges_of(detail::answer_text(*other.answer, input)) ==
                         edges_of(answer_json("segment-voronoi", input));
    RC_ASSERT(is_same || is_failure(other.judgement.verdict));
    rejected += is_same ? 0 : 1;
  });
  EXPECT_GT(rejected, 100);
}

TEST(SegmentDiagram, SketchesComeNearerWithMoreSamples) {
  const auto distance = [](const char* samples) {
    Input input = segments_from("0 0 8 0/4 1 4 8");
    input.options["samples"] = samples;
    const NamedKernel exact("filtered");
    return dynamic_cast<const detail::MeasuredWhole&>(
               *attempt("segment-voronoi/sampled", input).answer)
        .distance_from_true(input, AnyKernel(exact.evaluator()))
        .value_or(0);
  };
  EXPECT_GT(distance("65"), 0);
  EXPECT_GT(distance("5"), 50 * distance("65"));
}

TEST_F(SegmentCommands, CrossingsArePointedToNodingAndSamplesNeedDisjointRows) {
  write("cross.txt", "5 5 6 6\n0 0 2 2\n2 0 0 2\n");
  expect_rejected("cocirc solve segment-voronoi cross.txt",
                  "segments 1 and 2 cross; 'cocirc solve noding");
  ok("cocirc solve noding cross.txt --format geojson -o noded.json");
  EXPECT_EQ(ok("cocirc check segment-voronoi noded.json"), "correct\n");
  expect_rejected("cocirc solve segment-voronoi/refined noded.json", "touch or cross");
  EXPECT_THAT(ok("cocirc solve segment-voronoi noded.json --format svg"),
              testing::ContainsRegex("[0-9]Q[0-9]"));
}

TEST_F(SegmentCommands, TheReportedPolygonHasItsBranchPoints) {
  const nlohmann::json axis =
      shell(R"(cocirc solve medial-axis "$SOURCE/tests/data/reported/openvoronoi-48.seg.txt")")
          .json();
  std::map<std::size_t, int> degrees;
  for (const nlohmann::json& edge : axis["edges"]) {
    for (const std::size_t end : edge["vertices"].get<std::vector<std::size_t>>()) ++degrees[end];
  }
  std::vector<double> branches;
  for (const auto& [vertex, degree] : degrees) {
    EXPECT_EQ(axis["vertices"][vertex]["radius"] == 0, degree == 1);
    if (degree > 2) branches.push_back(axis["vertices"][vertex]["x"]);
  }
  EXPECT_THAT(branches, testing::UnorderedPointwise(testing::DoubleNear(1e-7),
                                                    {0.0802956, 0.6148162, -0.0356354}));
}

TEST(MedialAxis, IsJudgedByItsBranches) {
  const Input box{read_rows("POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))", "text", Layout::rings)};
  const auto judged = [&](const std::string& more, const std::string& edges) {
    return verified("medial-axis", box,
                    R"({"vertices": [[1, 1], [3, 1], [0, 0], [0, 2], [4, 0], [4, 2])" + more +
                        R"(], "edges": [[0, 2], [0, 3], [1, 4], )" + edges + "]}");
  };
  EXPECT_EQ(judged("", "[1, 5], [0, 1]").harm, Harm::none);
  EXPECT_EQ(judged(", [2, 1]", "[1, 5], [0, 6], [6, 1]").harm, Harm::none);
  EXPECT_EQ(judged(", [2, 1.5]", "[1, 5], [0, 6], [6, 1]").invariant, "off-axis");
  EXPECT_EQ(judged("", "[0, 5], [0, 1]").harm, Harm::gross);
  EXPECT_EQ(judged("", "[1, 5]").verdict, Verdict::broken);
}

TEST(MedialAxis, GoesRoundEachHole) {
  for_all(40, [] {
    const Input input = generated("holes-random", static_cast<std::size_t>(*between(4, 60)),
                                  static_cast<std::uint64_t>(*between(0, 999)));
    const nlohmann::json axis = nlohmann::json::parse(answer_json("medial-axis", input));
    RC_ASSERT(static_cast<double>(axis["edges"].size() + 1 - axis["vertices"].size()) ==
              input.items.scalars.back());
  });
}

TEST_F(SegmentCommands, BoostAgreesOnLattices) {
  if (shell("command -v cocirc-peer-boost").exit_code != 0)
    GTEST_SKIP() << "the adapter is not built";
  for (const std::string family : {"graph-lattice", "disjoint-integer"})
    EXPECT_THAT(ok("cocirc generate " + family +
                   " -n 200 | cocirc check segment-voronoi - --subject cocirc-peer-boost"),
                testing::StartsWith("correct\n"));
}

TEST(Arcs, KnowTheirDistanceFromAPoint) {
  const detail::Arc parabola{{-2, 4}, {0, -4}, {2, 4}};  // y = x^2
  const auto distance = [](const detail::Arc& arc, Point p) {
    return static_cast<double>(arc.distance_from(p));
  };
  EXPECT_DOUBLE_EQ(distance(parabola, {0, -3}), 3);
  EXPECT_DOUBLE_EQ(distance(parabola, {0, 1.5}), std::sqrt(1.25));
  EXPECT_DOUBLE_EQ(distance(parabola, {3, 0}), std::sqrt(5.0));
  EXPECT_DOUBLE_EQ(distance(parabola, {5, 8}), 5);
  EXPECT_DOUBLE_EQ(distance({{0, 0}, {1, 0}, {2, 0}}, {0.3, 7}), 7);
}

}  // namespace
}  // namespace cocirc::test
