#include <set>

#include <cocirc/generators/readers/reader.hpp>

#include "support/methods.hpp"
#include "support/program.hpp"
#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

using PolygonCommands = ProgramTest;
using testing::HasSubstr;

Input rings_from(const std::string& text) { return {read_rows(text, "text", Layout::rings)}; }

const std::string big_square = "(0 0, 8 0, 8 8, 0 8, 0 0)";

TEST(Validity, EachRuleHasItsReasonAndPlace) {
  const std::string shell = "POLYGON (" + big_square + ", ";
  const std::vector<std::array<std::string, 3>> cases{
      {"POLYGON ((1 2, 3 3, 3 3, 1 2))", "too-few-points", "[1, 2]"},
      {"POLYGON ((0 0, 2 1, 2 0, 0 2, 0 0))", "self-intersection",
       "[1.3333333333333333, 0.6666666666666666]"},
      {"POLYGON ((0 0, 4 0, 2 0, 2 2, 0 0))", "self-intersection", "[2, 0]"},
      {shell + "(0 2, 2 3, 0 4, -2 3, 0 2))", "self-intersection", "[0, 2]"},
      {"POLYGON ((0 0, 4 0, 4 4, 2 0, 0 4, 0 0))", "ring-self-intersection", "[2, 0]"},
      {shell + "(8 4, 9 4, 9 5, 8 4))", "hole-outside-shell", "[8, 4]"},
      {shell + "(1 1, 7 1, 1 7, 1 1), (2 2, 3 2, 3 3, 2 2))", "nested-holes", "[2, 2]"},
      {"MULTIPOLYGON ((" + big_square + "), ((0 4, 3 2, 3 3, 0 4)))", "nested-shells", "[0, 4]"},
      {shell + "(0 4, 4 4, 2 5, 0 4), (4 4, 8 4, 6 5, 4 4))", "disconnected-interior", "[8, 4]"}};
  for (const auto& [wkt, reason, at] : cases) {
    SCOPED_TRACE(wkt);
    const Input input = rings_from(wkt);
    const nlohmann::json answer = nlohmann::json::parse(answer_json("valid-polygon", input));
    EXPECT_EQ(answer["reason"], reason);
    EXPECT_EQ(answer["at"], nlohmann::json::parse(at));
    EXPECT_EQ(verified("valid-polygon", input, "true").invariant, reason);
    EXPECT_EQ(verified("valid-polygon", input, "False").harm, Harm::none);
  }
}

TEST(Validity, RingsMayTouchWhileTheInteriorStaysConnected) {
  const Input input =
      rings_from("MULTIPOLYGON ((" + big_square +
                 ", (0 4, 4 4, 2 6, 0 4), (4 4, 7 4, 6 5, 4 4)), ((0 4, 3 5, 2 5, 0 4)))");
  EXPECT_EQ(nlohmann::json::parse(answer_json("valid-polygon", input)), R"({"valid": true})"_json);
  EXPECT_EQ(verified("valid-polygon", input, "false").harm, Harm::gross);
  EXPECT_EQ(verified("valid-polygon", rings_from("POLYGON (" + big_square + ")"), "false").harm,
            Harm::gross);
}

TEST(Validity, AFalseReasonOrPlaceIsAFault) {
  const Input input = rings_from("POLYGON (" + big_square + ", (9 4, 12 4, 9 7, 9 4))");
  EXPECT_EQ(
      verified("valid-polygon", input, R"({"valid": false, "reason": "nested-holes"})").invariant,
      "reason");
  EXPECT_EQ(verified("valid-polygon", input, R"({"valid": false, "reason": "Odd hole"})").harm,
            Harm::none);
  const Input bow = rings_from("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))");
  EXPECT_EQ(verified("valid-polygon", bow,
                     R"({"valid": false, "reason": "self-intersection", "at": [2, 1]})")
                .invariant,
            "coordinates");
}

TEST(Triangulation, HasExactlyTheAreaAndEveryCorner) {
  const detail::Problem& problem = *detail::find_algorithm("triangulate").problem;
  for_all(300, [&] {
    const Input input = input_for(problem, 60);
    Rational area = 0;
    std::size_t row = 0;
    for (const std::vector<Point>& ring : detail::ring_rows.outlines(input.items)) {
      Rational own = 0;
      for (std::size_t i = 2; i < ring.size(); ++i)
        own += twice_area(ring[0], ring[i - 1], ring[i]);
      area += (input.items.at(row, 3) == 0 ? 1 : -1) * abs(own);
      row += ring.size();
    }
    const std::vector<Point>& at = input.points();
    const std::string method = *rc::gen::elementOf(sound_methods("triangulate"));
    std::vector<Point> used;
    for (const auto& [a, b, c] : nlohmann::json::parse(answer_json(method, input))["triangles"]
                                     .get<std::vector<Triangle>>()) {
      RC_ASSERT(twice_area(at[a], at[b], at[c]) > 0);
      area -= twice_area(at[a], at[b], at[c]);
      used.insert(used.end(), {at[a], at[b], at[c]});
    }
    RC_ASSERT(area == 0);
    for (const Point corner : at) RC_ASSERT(std::ranges::count(used, corner) > 0);
  });
}

TEST(Triangulation, IsJudgedByWhatItCovers) {
  const Input notched = rings_from("POLYGON ((0 0, 2 0, 4 0, 4 4, 2 2, 0 4, 0 0))");
  const auto judged = [&](const char* answer) { return verified("triangulate", notched, answer); };
  EXPECT_EQ(judged("0 1 4\n1 2 4\n2 3 4\n0 5 4").harm, Harm::none);
  EXPECT_EQ(judged("0 2 4\n2 3 4\n0 4 5").harm, Harm::tie);
  EXPECT_EQ(judged("0 2 4\n2 3 4\n0 4 5\n0 1 2").harm, Harm::tie);
  EXPECT_EQ(judged("0 2 4\n2 3 4").harm, Harm::gross);
  // The area is right, but in the wrong place.
  EXPECT_EQ(judged("0 1 4\n1 2 4\n2 3 4\n3 4 5").harm, Harm::gross);
  EXPECT_EQ(judged("0 1 6").invariant, "bad-index");
}

TEST(Constraints, AreKeptAndTheRestIsDelaunay) {
  const Input kite{read_rows("0 0 8 0\n4 1 4 1\n4 -1 4 -1", "text", Layout::segments)};
  EXPECT_EQ(nlohmann::json::parse(answer_json("constrained-delaunay", kite))["triangles"],
            "[[0, 1, 2], [0, 4, 1]]"_json);
  const Judgement plain = verified("constrained-delaunay", kite, "0 4 2\n4 1 2");
  EXPECT_EQ(plain.invariant, "constraint");
  EXPECT_EQ(plain.harm, Harm::gross);
  const Input loose{read_rows("0 0 4 1\n8 0 4 -1", "text", Layout::segments)};
  EXPECT_EQ(verified("constrained-delaunay", loose, "0 2 1\n0 3 2").invariant, "empty-circle");
}

// Long constraints among many points make deep cavities, with edges that dangle into them.
TEST(Constraints, CutThroughCrowdsOfPoints) {
  for_all(300, [] {
    Input input = generated(
        *rc::gen::element("disjoint-long", "disjoint-random", "disjoint-shelves"),
        static_cast<std::size_t>(*between(1, 9)), static_cast<std::uint64_t>(*between(0, 999)));
    for (const Point p :
         generated(*rc::gen::element("uniform", "grid-decimal", "cocircular", "clusters-outlier"),
                   90, static_cast<std::uint64_t>(*between(0, 999)))
             .items.points)
      input.items.points.insert(input.items.points.end(), 2, p);
    RC_ASSERT(attempt("constrained-delaunay", input).judgement.message == "");
  });
}

TEST(Noding, LeavesNoCrossingOnAnyGrid) {
  const detail::Problem& problem = *detail::find_algorithm("noding").problem;
  for_all(400, [&] {
    Input input = input_for(problem, 20);
    input.options["grid"] = *rc::gen::element("1", "0.25", "0.1", "0.3", "7", "3e-14");
    RC_PRE(problem.accepts(input));
    const std::string answer = answer_json("noding", input);
    RC_ASSERT(verified("noding", input, answer).message == "");
    std::set<std::array<double, 4>> pieces;
    for (const auto& path : nlohmann::json::parse(answer)["paths"]
                                .get<std::vector<std::vector<std::array<double, 2>>>>()) {
      for (std::size_t i = 1; i < path.size(); ++i) {
        const auto [low, high] = std::minmax(path[i - 1], path[i]);
        pieces.insert({low[0], low[1], high[0], high[1]});
      }
    }
    Input noded{Rows{4}};
    for (const auto& piece : pieces) noded.items.append(piece);
    RC_ASSERT(verified("graph-crossing", noded, R"({"pair": null})").message == "");
  });
}

TEST(Noding, IsJudgedByDistanceGridAndCrossings) {
  const Input cross{
      read_rows("0 0 0.9 0.9\n0 0.6 0.6 0", "text", Layout::segments), {}, {{"grid", "0.1"}}};
  EXPECT_THAT(answer_json("noding", cross), HasSubstr("[[0, 0], [0.3, 0.3], [0.9, 0.9]]"));
  const auto with = [&](const std::string& middle) {
    return verified("noding", cross,
                    "[[[0, 0], " + middle + "[0.9, 0.9]], [[0.6, 0], " + middle + "[0, 0.6]]]")
        .invariant;
  };
  EXPECT_EQ(with("[0.3, 0.3], "), "");
  EXPECT_EQ(with(""), "crossing");
  EXPECT_EQ(with("[0.3, 0.31], "), "off-grid");
  EXPECT_EQ(with("[0.5, 0.5], "), "too-far");
}

TEST_F(PolygonCommands, SplittingAtRoundedCrossingsMakesNewOnes) {
  ok("cocirc generate segments-lattice:rotate=30 -n 200 -o lattice.txt");
  EXPECT_EQ(shell("cocirc check noding/split lattice.txt --format json").json()["invariant"],
            "crossing");
  EXPECT_EQ(ok("cocirc check noding lattice.txt"), "correct\n");
  expect_rejected("cocirc solve noding lattice.txt --grid 1e-30", "finer than doubles");
  expect_rejected("cocirc solve noding lattice.txt --grid 0", "positive");
}

TEST_F(PolygonCommands, CrossingConstraintsArePointedToNoding) {
  write("cross.txt", "5 5 6 6\n0 0 3 1\n1 -1 2 2\n");
  expect_rejected("cocirc solve constrained-delaunay cross.txt",
                  "segments 1 and 2 cross; 'cocirc solve noding");
  EXPECT_EQ(
      ok("cocirc solve noding cross.txt --format geojson | cocirc check constrained-delaunay -"),
      "correct\n");
  write("star.wkt", "GEOMETRYCOLLECTION (MULTILINESTRING ((0 0, 2 2), (0 2, 2 0)), POINT (1 1))");
  EXPECT_EQ(shell("cocirc solve constrained-delaunay star.wkt").json()["triangles"].size(), 4U);
}

TEST_F(PolygonCommands, EveryFormGivesTheSameRings) {
  const std::string rows = "0 0 0 0\n8 0 0 0\n0 8 0 0\n1 1 0 1\n1 3 0 1\n3 1 0 1\n";
  const std::string arrays = "[[[0,0],[8,0],[0,8]], [[1,1],[1,3],[3,1]]]";
  const std::map<std::string, std::string> forms{
      {"a.txt", rows},
      {"a.csv", "ring,y,x\n4,0,0\n4,0,8\n4,8,0\n9,1,1\n9,3,1\n9,1,3\n"},
      {"a.wkt", "POLYGON ((0 0, 8 0, 0 8, 0 0), (1 1, 1 3, 3 1, 1 1))"},
      {"a.json", arrays},
      {"b.json", "[" + arrays + "]"},
      {"a.py", "rings = [[(0, 0), (8, 0), (0, 8)], [(1, 1), (1, 3), (3, 1)]]"},
      {"a.geojson",
       R"({"type": "Polygon", "coordinates": [[[0,0],[8,0],[0,8],[0,0]], [[1,1],[1,3],[3,1],[1,1]]]})"},
      {"a.poly",
       "6 2 0 0\n1 0 0\n2 8 0\n3 0 8\n4 1 1\n5 1 3\n6 3 1\n6 0\n1 1 2\n2 2 3\n3 3 1\n4 4 5\n5 5 "
       "6\n6 6 4\n1\n1 1.5 1.5\n"}};
  write("queries.txt", "1.5 1.5\n");
  for (const auto& [name, text] : forms) {
    write(name, text);
    ok("cocirc check valid-polygon " + name + " --subject 'cat > seen; echo true'");
    EXPECT_EQ(read("seen"), rows) << name;
    EXPECT_EQ(shell("cocirc solve inside --queries queries.txt " + name).json()["answers"][0],
              "outside")
        << name;
  }
  expect_rejected("sed 's/1.5 1.5/9 9/' a.poly > b.poly; cocirc solve triangulate b.poly",
                  "b.poly, line 1: by the points in its holes");
  expect_rejected("sed 's/^3 3 1/3 3 4/' a.poly > b.poly; cocirc solve triangulate b.poly",
                  "do not close");
  expect_rejected("sed 's/8/null/' a.json | cocirc solve triangulate -", "a number");
  expect_rejected("echo '0 0 1 0.5' | cocirc solve valid-polygon -", "line 1");
  expect_rejected("sed 's/1 3/1 9/' a.wkt | cocirc solve triangulate -",
                  "not valid: its edges from rows 1 and ");
}

TEST_F(PolygonCommands, ASubjectForSimplePolygonsGetsItsOldRows) {
  write("plain.wkt", "POLYGON (" + big_square + ")");
  write("queries.txt", "1 1\n");
  ok("cocirc check inside plain.wkt --queries queries.txt --subject 'cat > seen; echo inside'");
  EXPECT_THAT(read("seen"), testing::StartsWith("0 0\n8 0\n"));
  write("picky", "grep -q '^[^ ]* [^ ]* ' && exit 3; echo unsupported");
  EXPECT_THAT(ok("cocirc hunt inside --seconds 0.5 --subject 'sh picky'"), HasSubstr("No failure"));
  EXPECT_EQ(shell("cocirc hunt inside --seconds 60 --contract holes --subject 'sh picky'")
                .json()["verdict"],
            "aborted");
}

TEST_F(PolygonCommands, AnIslandInAHoleIsApartFromItsSea) {
  const std::string sea = "MULTIPOLYGON ((" + big_square + ", (1 1, 7 1, 7 7, 1 7, 1 1)), ";
  write("apart.wkt", sea + "((2 2, 6 2, 4 6, 2 2)))");
  write("touching.wkt", sea + "((2 2, 6 2, 4 7, 2 2)))");
  write("queries.txt", "4 4\n1.5 1.5\n0.5 0.5\n1 4\n");
  EXPECT_EQ(shell("cocirc solve polygon-overlap apart.wkt").json()["pair"], nullptr);
  EXPECT_EQ(shell("cocirc solve polygon-overlap touching.wkt").json()["pair"], "[0, 1]"_json);
  EXPECT_EQ(shell("cocirc solve inside apart.wkt --queries queries.txt").json()["answers"],
            R"(["inside", "outside", "inside", "boundary"])"_json);
}

TEST_F(PolygonCommands, ShrinkingKeepsAPolygonValid) {
  // It leaves out the last triangle of anything with a hole.
  write("lossy",
        "cat > rows; cocirc solve triangulate rows --format triangles | if grep -q ' 1$' rows; "
        "then sed '$d'; else cat; fi");
  ok("cocirc generate holes-touching -n 40 | cocirc shrink triangulate - --subject 'sh lossy' -o "
     "case.json");
  EXPECT_LE(nlohmann::json::parse(read("case.json"))["input"].size(), 7U);
  EXPECT_EQ(shell("cocirc replay case.json --format wkt | cocirc solve valid-polygon - --format "
                  "summary | grep valid")
                .out,
            "valid 1\n");
  EXPECT_THAT(ok("cocirc draw case.json"), HasSubstr("evenodd"));
}

TEST_F(PolygonCommands, TheControlsAgree) {
  if (shell("command -v cocirc-peer-geos && command -v cocirc-peer-cgal").exit_code != 0)
    GTEST_SKIP() << "GEOS or CGAL is not installed";
  for (const std::string control : {"valid-polygon --subject cocirc-peer-geos --contract integers",
                                    "constrained-delaunay --subject cocirc-peer-cgal"})
    EXPECT_THAT(ok("cocirc hunt --persistent --seconds 1 " + control), HasSubstr("No failure in"));
}

}  // namespace
}  // namespace cocirc::test
