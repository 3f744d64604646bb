#include <map>
#include <ranges>

#include <cocirc/algorithms/generalised/power.hpp>
#include <cocirc/algorithms/polygon/clip_tiling.hpp>
#include <cocirc/algorithms/voronoi/valid_cells.hpp>
#include <cocirc/experiments/judge/tiling.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

#include "support/methods.hpp"
#include "support/program.hpp"
#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

Rational twice_area_of(const MultiPolygon& area) {
  Rational sum = 0;
  for (const std::vector<Point>& ring : area | std::views::join) {
    for (std::size_t i = 2; i < ring.size(); ++i) sum += twice_area(ring[0], ring[i - 1], ring[i]);
  }
  return sum;
}

bool is_valid(const MultiPolygon& area) {
  Input input{detail::ring_rows.no_rows()};
  for (std::size_t part = 0; part < area.size(); ++part) {
    for (std::size_t ring = 0; ring < area[part].size(); ++ring) {
      for (const Point p : area[part][ring])
        input.items.append(
            std::array{p.x, p.y, static_cast<double>(part), static_cast<double>(ring)});
    }
  }
  return verified("valid-polygon", input, "true").verdict == Verdict::correct;
}

Tiling true_tiling(const std::string& problem, const Input& input) {
  using detail::truth;
  const Box box = detail::box_for(input);
  const Circles circles{input.points(), input.items.scalars};
  return problem == "power"
             ? valid_cells(power_diagram(circles, truth), circles, box, truth)
             : valid_cells(clip(diagram_by(problem, input.points()), input.points(), box, truth),
                           input.points(), truth);
}

Input crowded_sites() {
  const std::string family =
      *rc::gen::element("cocircular-rounded:", "ulp-clusters:", "duplicates:ulps=2,",
                        "grid-rotated:", "collinear-rounded:");
  return generated(family + *rc::gen::element("dx=0", "dx=-0.5,dy=-0.5", "dx=1e14"),
                   static_cast<std::size_t>(*between(1, 50)),
                   static_cast<std::uint64_t>(*between(0, 9999)));
}

TEST(PrintedCells, AreValidAndTileTheBoxWithCorrectlyRoundedCorners) {
  std::size_t too_thin = 0;
  std::size_t mended = 0;
  for_all(400, [&] {
    Input input = crowded_sites();
    const std::string problem = *rc::gen::element("voronoi", "power");
    const double x = input.points()[0].x;
    input.options["box"] =
        std::to_string(std::floor(x) - 1) + ",-1," + std::to_string(std::floor(x) + 2) + ",0.75";
    for (std::size_t row = 0; problem == "power" && row < input.items.size(); ++row)
      input.items.scalars.push_back(*rc::gen::element(0.0, 0.0, 1e-8, 0.125));
    if (problem == "power") input.items.width = 3;
    const Tiling tiling = true_tiling(problem, input);
    const nlohmann::json cells = nlohmann::json::parse(answer_json(problem, input))["cells"];
    std::vector<detail::Ring> rings;
    std::vector<detail::Ring> rounded;
    for (const nlohmann::json& cell : cells) {
      rounded.emplace_back();
      for (const nlohmann::json& corner : cell["corners"])
        rounded.back().push_back({corner[0], corner[1]});
    }
    for (std::size_t row = 0; row < cells.size(); ++row) {
      const MultiPolygon& area = tiling.cells.at(row);
      RC_ASSERT(is_valid(area));
      RC_ASSERT(area.empty() ==
                (rounded[row].empty() || std::ranges::count(tiling.too_thin, row) > 0));
      if (area.empty()) continue;
      RC_ASSERT(area.size() == 1U);
      RC_ASSERT(twice_area_of(area) > 0);
      rings.push_back(area[0][0]);
      for (const Point corner : area[0][0])
        RC_ASSERT(std::ranges::count(rounded | std::views::join, corner) > 0);
      mended += detail::is_simple(rounded[row]) ? 0U : 1U;
    }
    RC_ASSERT(
        detail::loose_ends(rings, {{std::floor(x) - 1, -1}, {std::floor(x) + 2, 0.75}}).empty());
    too_thin += tiling.too_thin.size();
  });
  EXPECT_GT(too_thin, 0U);
  EXPECT_GT(mended, 20U);
}

TEST(PrintedCells, ClippedToPolygonsAreValidAndHaveTheirArea) {
  for_all(150, [] {
    Input input = crowded_sites();
    input.options["box"] = "-1,-1,2,2";
    Input land = generated(
        *rc::gen::element("holes-touching:scale=-5", "holes-random:scale=-5,rotate=10"),
        static_cast<std::size_t>(*between(3, 60)), static_cast<std::uint64_t>(*between(0, 999)));
    const Tiling cut = clip(true_tiling("voronoi", input), detail::rings_in(land), detail::truth);
    Rational excess = 0;
    for (const MultiPolygon& area : cut.cells) {
      RC_ASSERT(is_valid(area));
      excess += twice_area_of(area);
    }
    const std::vector<Point>& at = land.points();
    for (const auto& [a, b, c] :
         nlohmann::json::parse(answer_json("triangulate", land))["triangles"]
             .get<std::vector<Triangle>>())
      excess -= twice_area(at[a], at[b], at[c]);
    RC_ASSERT(abs(excess) < Rational(1e-14));
  });
}

using CellCommands = ProgramTest;

TEST_F(CellCommands, TheReportedSpikeIsGone) {
  const std::string solve =
      R"(cocirc solve voronoi "$SOURCE/tests/data/reported/geos-1062.txt" --box -819833.016,-1007949.826,-819827.268,-1007944.078)";
  EXPECT_EQ(shell(solve).json()["cells"][3]["corners"].size(), 4U);
  const nlohmann::json cells = shell(solve + " --format geojson").json()["features"];
  ASSERT_EQ(cells.size(), 4U);
  for (const nlohmann::json& cell : cells) {
    write("cell.json", cell.dump());
    EXPECT_EQ(shell("cocirc solve valid-polygon cell.json").json()["valid"], true);
  }
}

TEST_F(CellCommands, ACellTooThinIsNullWithAWarning) {
  write("sites.txt", "1 0\n1.0000000000000002 0\n1.0000000000000004 0\n1.0000000000000007 0\n");
  const Outcome solved = shell("cocirc solve voronoi sites.txt --box 0,-1,2,1 --format geojson");
  EXPECT_EQ(solved.json()["features"][2]["geometry"], nullptr);
  EXPECT_THAT(solved.err, testing::HasSubstr("site 2 is too thin"));
}

TEST_F(CellCommands, ClippingGivesHolesAndParts) {
  write("sites.txt", "1 2\n11 2\n50 50\n");
  write("land.wkt",
        "POLYGON ((0 0, 9 0, 9 1, 5 1, 5 3, 9 3, 9 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 1))");
  const nlohmann::json cells =
      shell("cocirc solve voronoi sites.txt --clip land.wkt").json()["features"];
  EXPECT_EQ(cells[0]["geometry"]["coordinates"].size(), 2U);
  EXPECT_EQ(cells[1]["geometry"]["type"], "MultiPolygon");
  EXPECT_EQ(cells[2]["geometry"], nullptr);
  EXPECT_EQ(shell("cocirc solve voronoi-box sites.txt --clip land.wkt").json()["features"][2],
            cells[2]);
  expect_rejected("cocirc solve voronoi sites.txt --clip land.wkt --kernel double", "exact kernel");
  expect_rejected("cocirc solve hull sites.txt --clip land.wkt", "--clip is for");
  expect_rejected(
      "sed 's/2 2,/2 9,/' land.wkt > bad.wkt; cocirc solve voronoi sites.txt --clip bad.wkt",
      "bad.wkt: the polygon is not valid");
}

TEST_F(CellCommands, PowerHasCellsAndTriangles) {
  write("weights.txt", "0 0 0\n1 0 0\n1 1 0\n0 1 0\n0.5 0.5 -0.5\n");
  EXPECT_EQ(ok("cocirc solve power weights.txt --weights --format triangles"), "0 1 2\n0 2 3\n");
  write("two.txt", "0 0 2\n4 0 0\n");
  EXPECT_EQ(shell("cocirc solve power two.txt --box -1,-1,5,1").json()["cells"][1]["corners"],
            "[[2.5, 1], [2.5, -1], [5, -1], [5, 1]]"_json);
  write("nested.txt", "0 0 1\n0 0 2\n");
  const nlohmann::json cells =
      shell("cocirc solve power nested.txt --format geojson").json()["features"];
  EXPECT_EQ(cells[0]["geometry"], nullptr);
  EXPECT_EQ(cells[1]["geometry"]["type"], "Polygon");
}

}  // namespace
}  // namespace cocirc::test
