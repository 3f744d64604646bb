// What hurts a user is gross, and what does not is not.

#include <string>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "support/suite_test.hpp"

namespace cocirc::test {
namespace {

using testing::HasSubstr;

class WellFormed : public SuiteTest {
 protected:
  /// "/" separates rows.
  nlohmann::json graded(const std::string& call, std::string rows, const std::string& answer) {
    std::ranges::replace(rows, '/', '\n');
    write("in.txt", rows);
    write("answer.json", answer);
    return shell("cocirc verify " + call + " in.txt answer.json --format json").json();
  }

  /// Its column in a table, with "tie" and "tiny" apart.
  std::string column(const std::string& call, const std::string& rows, const std::string& answer) {
    const nlohmann::json json = graded(call, rows, answer);
    if (json["harm"] != "gross") return json.at("well_formed") == true ? json["harm"] : "unjudged";
    return json.at("well_formed") == true ? "far" : "topology";
  }

  void write_suite(const std::string& lines) const { write("one.toml", "seed = 1\n" + lines); }
};

TEST_F(WellFormed, TrianglesThatAreMissingOrOverlapAreATopologyFailureAtAnySize) {
  const std::string thin = "0 0/1 1e-17/2 0/3 1e-17";
  EXPECT_EQ(column("delaunay", thin, "[[0,2,1],[1,2,3]]"), "none");
  EXPECT_EQ(column("delaunay", thin, R"({"triangles": []})"), "topology");
  EXPECT_EQ(column("delaunay", thin, "[[0,2,1],[1,2,3],[0,2,3]]"), "topology");
  EXPECT_EQ(column("delaunay", "0 0/1 0/0 1/1 2/1e9 1e9", R"({"triangles": []})"), "topology");
  EXPECT_EQ(column("delaunay", "0 0/1 0/2 0/1 1", "[[0,1,3],[1,2,3],[0,1,2]]"), "tie");
  EXPECT_EQ(column("delaunay", "0 0/2 -1/4 0/2 1", "[[0,1,2],[0,2,3]]"), "far");
}

TEST_F(WellFormed, AnAnswerInCoordinatesMustBeSoAtThoseCoordinates) {
  EXPECT_EQ(column("hull", "0 0/10 0/7 1e-7/3 1e-7", "POLYGON((0 0,10 0,7 -1e-7,3 1e-7,0 0))"),
            "topology");
  const std::string sites = "0 0/4 0/4 4/0 4.5";
  EXPECT_EQ(column("delaunay", sites, "[[[0,0],[4,0],[4,4]],[[0,0],[4.000001,4],[0,4.5]]]"),
            "topology");
  EXPECT_EQ(column("delaunay", sites, "[[[0,0],[4,0],[4.000001,4]],[[0,0],[4.000001,4],[0,4.5]]]"),
            "none");
}

TEST_F(WellFormed, ClustersThatAreMostOfTheSitesAreNoTwins) {
  EXPECT_EQ(column("delaunay", "0 0/1 0/0 1/1e9 0/0 1e9", "[[0,3,4]]"), "topology");
  EXPECT_EQ(
      column("delaunay", "0 0/1 0/1e9 0/0 1e9", R"({"triangles": [[0,2,3]], "moved_sites": null})"),
      "tiny");
}

TEST_F(WellFormed, APathOfL1MayGoOnAlongItsRay) {
  const auto with = [&](const std::string& members) {
    return column("voronoi-l1", "0 0/4 1",
                  R"({"vertices": [], "edges": [{"sites": [0, 1], "vertices": [null, null], )" +
                      members + "}]}");
  };
  EXPECT_EQ(with(R"("path": [[2.5, -10], [2.5, 0], [1.5, 1]], "rays": [[0, -1], [0, 1]])"), "none");
  EXPECT_EQ(with(R"("path": [[2.5, 0], [1.5, 1]], "rays": [[0, 1], [0, -1]])"), "far");
}

TEST_F(WellFormed, ACoverIsToldByItsArea) {
  const std::string corners = "0 0/1 0/1 1/0 1";
  const nlohmann::json thrice =
      graded("triangulate", corners, "[[0,1,2],[0,2,3],[0,1,2],[0,2,3],[0,1,2],[0,2,3]]");
  EXPECT_EQ(thrice["well_formed"], false);
  EXPECT_EQ(thrice["area"], 3);
  EXPECT_EQ(thrice["true_area"], 1);
  EXPECT_EQ(column("triangulate", corners, "[[0,1,2]]"), "far");
  EXPECT_EQ(column("triangulate", "0 0/1 0/1 1/0 1/-1e-16 0.5", "[[0,1,2],[0,2,3]]"), "tiny");
}

TEST_F(WellFormed, AHullIsHeldToItsOwnExtent) {
  EXPECT_EQ(column("hull", "0 0/1e-12 0/22 1/0 1/5e-13 -1e-15", "[0,1,2,3]"), "tiny");
  EXPECT_EQ(column("hull", "0 0/1 0/1 1/0 1", "[0,1,2]"), "far");
  EXPECT_EQ(column("hull", "0 0/1 0/1 1e-17/0 1e-17", "[0,2,1,3]"), "topology");
}

TEST_F(WellFormed, WhatTheRulesSettleIsNoTie) {
  const std::string touching = "0 0 0 0/4 0 0 0/4 4 0 0/0 4 0 0/2 0 0 1/3 1 0 1/1 1 0 1";
  EXPECT_EQ(column("valid-polygon", touching, R"({"valid": false})"), "far");
  EXPECT_EQ(
      column(
          "valid-polygon",
          "MULTIPOLYGON(((0 0,10 0,10 10,0 10,0 0),(2 2,8 2,8 8,2 8,2 2)),((4 4,6 6,6 4,4 6,4 4)))",
          R"({"valid": false, "reason": "nested-shells"})"),
      "far");
  const std::string bow_tie = "0 0 0 0/2 2 0 0/2 0 0 0/0 2 0 0";
  EXPECT_EQ(column("valid-polygon", bow_tie, R"({"valid": false, "reason": "nested-holes"})"),
            "far");
  EXPECT_EQ(column("valid-polygon", bow_tie, R"({"valid": false, "reason": "self-intersection"})"),
            "none");
}

TEST_F(WellFormed, OurOwnCellsWithTailsAreHarmless) {
  write("sites.txt",
        "5400000.000000002 0.0010000000000000002\n5400000 0.001\n5400000.000000001 "
        "0.0010000000000000005\n"
        "5400000.000000002 0.001\n5400000 0.0010000000000000002\n");
  const std::string box = " --box=5399998,-1,5400006,8";
  ok("cocirc solve voronoi sites.txt --format geojson -o cells.json" + box);
  ok("cocirc verify voronoi sites.txt cells.json --fail-on gross" + box);
}

TEST_F(WellFormed, AMedialAxisMustFollowTheTrueArcs) {
  const auto via = [&](const std::string& bends, const std::string& edges) {
    return column("medial-axis", "0 0/4 0/0 3",
                  R"({"vertices":[[1,1],[0,0],[4,0],[0,3],)" + bends +
                      R"(],"edges":[[0,2],[0,3],)" + edges + "]}");
  };
  EXPECT_EQ(via("[0.5,0.5]", "[0,4],[4,1]"), "none");
  EXPECT_EQ(via("[-1000,-700]", "[0,4],[4,1]"), "far");
  EXPECT_EQ(via("[2.5,0.5]", "[0,4],[4,1]"), "far");
  EXPECT_EQ(via("[0.25,0.25],[0.75,0.75]", "[0,4],[4,5],[5,1]"), "far");

  EXPECT_EQ(via("[1,1.000000000001]", "[4,1]"), "topology");

  write("ell.txt", "0 0\n6 0\n6 2\n3 2\n3 7\n0 7\n");
  const nlohmann::json right = shell("cocirc solve medial-axis ell.txt").json();
  int bends = 0;
  for (int vertex = 0; vertex < std::ssize(right["vertices"]); ++vertex) {
    nlohmann::json dropped = right;
    nlohmann::json joined = nlohmann::json::array();
    dropped["edges"].clear();
    for (const nlohmann::json& edge : right["edges"]) {
      const nlohmann::json& ends = edge["vertices"];
      if (ends[0] == vertex || ends[1] == vertex) {
        joined.push_back(ends[ends[0] == vertex ? 1 : 0]);
      } else {
        dropped["edges"].push_back(ends);
      }
    }
    if (joined.size() != 2) continue;
    ++bends;
    dropped["edges"].push_back(joined);
    EXPECT_EQ(column("medial-axis", read("ell.txt"), dropped.dump()), "far") << vertex;
  }
  EXPECT_GE(bends, 2);
}

TEST_F(WellFormed, AVertexAtACornerOfSegmentsMustBeThere) {
  write("two.txt", "0 0 4 0\n4 0 4 3\n");
  nlohmann::json answer = shell("cocirc solve segment-voronoi two.txt").json();
  for (nlohmann::json& vertex : answer["vertices"]) {
    if (vertex["x"] == 4 && vertex["y"] == 0)
      vertex.update({{"x", 304}, {"y", -400}, {"radius", 500}});
  }
  EXPECT_EQ(column("segment-voronoi", read("two.txt"), answer.dump()), "far");
}

TEST_F(WellFormed, ADeclaredAccuracyExcusesADistanceButNoTopologyFailure) {
  const std::string dented = "0 0/1 0/1 1/0 1/0.5 -0.001";
  EXPECT_EQ(column("hull", dented, "[0,1,2,3]"), "far");
  EXPECT_EQ(column("hull --contract accuracy=0.002", dented, "[0,1,2,3]"), "tiny");
  EXPECT_EQ(column("hull --contract accuracy=0.0005", dented, "[0,1,2,3]"), "far");
  EXPECT_EQ(column("hull --contract accuracy=100", dented, "[0,2,1,3]"), "topology");
  EXPECT_EQ(graded("hull --contract integers", dented, "[0,1,2,3]")["verdict"], "unsupported");
  ok("cocirc shrink hull in.txt --subject 'echo 0 1 2' --contract accuracy=0.25 -o case.json");
  EXPECT_THAT(ok("cocirc replay case.json --format gtest"), HasSubstr("input.accuracy = 0.25"));
  expect_rejected("cocirc check hull in.txt --contract accuracy=-1", "accuracy");
}

TEST_F(WellFormed, APolicyPrintsItsMovedSitesAndIsJudgedOnThemToo) {
  ok("cocirc generate collinear-rounded -n 30 -o line.txt");
  for (const std::string policy : {"controlled", "snapped"}) {
    const nlohmann::json answer = shell("cocirc solve delaunay/" + policy + " line.txt").json();
    EXPECT_EQ(answer["moved_sites"].size(), 30U);
    const nlohmann::json json = graded("delaunay", read("line.txt"), answer.dump());
    EXPECT_EQ(json["well_formed"], false);
    EXPECT_EQ(json["on_moved_sites"]["verdict"], "correct");
    EXPECT_GT(json["on_moved_sites"]["distance"], 0);
  }
}

TEST_F(WellFormed, AKernelThatReturnsNothingLeadsItsRowAndHasNoTime) {
  write_suite(
      "algorithms = ['delaunay']\nkernels = ['epsilon:1e-12']\ngenerators = "
      "['collinear-rounded']\nsizes = [32]\ntrials = 4");
  ok("cocirc run one.toml -o out");
  EXPECT_THAT(ok("cocirc report out --table summary"),
              testing::ContainsRegex("32 [ |]+100%[ |]+0%[ |]+100%[ |]+0%[ |]+[^0-9]+ 0% "));
  EXPECT_EQ(trials("out")[0].at("well_formed"), false);
}

TEST_F(WellFormed, ResultsOfTheOlderRuleSaySoAndAreNoRegression) {
  write_suite(
      "algorithms = ['delaunay']\nkernels = ['epsilon:1e-12']\ngenerators = "
      "['collinear-rounded']\nsizes = [32]\ntrials = 20\ntimed = 0");
  ok("cocirc run one.toml -o now; cp -r now then");
  std::string lines;
  for (auto [number, trial] : trials("now")) {
    trial.erase("well_formed");
    trial.update({{"harm", "tiny"}, {"seconds", 0}});
    lines += trial.dump() + "\n";
  }
  write("then/trials.jsonl", lines);
  EXPECT_THAT(ok("cocirc report then"),
              HasSubstr("20 trials were graded by the older rule of release d2e9266"));
  EXPECT_THAT(ok("cocirc report then --format tex"), HasSubstr("older rule"));
  EXPECT_THAT(ok("cocirc compare then now"), HasSubstr("0 regressed"));
  ok(R"(sed -i 's/"broken"/"wrong"/' then/trials.jsonl)");
  EXPECT_EQ(shell("cocirc compare then now").exit_code, 1);
}

TEST_F(WellFormed, AFailingSolveLeavesTheTargetOfALinkAlone) {
  write("square.txt", "0 0\n1 0\n1 1\n0 1\n");
  write("kept", "kept");
  EXPECT_NE(
      shell(
          "ln -s kept link; cocirc solve voronoi/fortune-raw square.txt --clip square.txt -o link")
          .exit_code,
      0);
  EXPECT_EQ(read("kept"), "kept");
}

}  // namespace
}  // namespace cocirc::test
