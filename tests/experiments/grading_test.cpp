// Harm and error, through the commands.

#include <cocirc/experiments/io/text.hpp>

#include "support/suite_test.hpp"

namespace cocirc::test {
namespace {

using testing::HasSubstr;
using Grading = SuiteTest;

TEST_F(Grading, AVertexThatIsNotFiniteIsGrossThoughTheTopologyIsCorrect) {
  ok("cocirc generate collinear-rounded -n 6 --seed 6 -o in.txt");
  const std::string check = "cocirc check voronoi/dual in.txt --kernel double";
  const nlohmann::json json = nlohmann::json::parse(ok(check + " --format json"));
  EXPECT_EQ(json["verdict"], "correct");
  EXPECT_EQ(json["harm"], "gross");
  EXPECT_TRUE(json.at("error_ulps").is_null());
  EXPECT_THAT(ok(check), testing::StartsWith("correct in its topology, but gross"));
  EXPECT_EQ(shell(check + " --fail-on gross").exit_code, 1);
  ok("cocirc shrink voronoi/dual in.txt --kernel double -o case.json; cocirc draw case.json");
  EXPECT_EQ(nlohmann::json::parse(read("case.json"))["harm"], "gross");
  EXPECT_EQ(shell("cocirc replay case.json --fail-on gross").exit_code, 1);
  EXPECT_EQ(ok("cocirc replay case.json --kernel filtered --fail-on tie"), "correct\n");
}

TEST_F(Grading, FailOnSetsTheExitCode) {
  write("in.txt", "0 0\n1 0\n2 0\n1 1\n");
  write("tie.txt", "0 1 2 3");
  const auto code = [&](const std::string& command) {
    return shell("cocirc " + command).exit_code;
  };
  EXPECT_EQ(code("verify hull in.txt tie.txt"), 1);
  EXPECT_EQ(code("verify hull in.txt tie.txt --fail-on tie"), 1);
  EXPECT_EQ(code("verify hull in.txt tie.txt --fail-on tiny"), 0);
  EXPECT_EQ(code("run small.toml -o out"), 0);
  EXPECT_EQ(code("run small.toml -o out --fail-on gross"), 1);
  EXPECT_EQ(code("hunt hull/graham --kernel double --fail-on gross -o case.json"), 1);
  EXPECT_EQ(code("replay case.json --fail-on gross"), 1);
  EXPECT_EQ(code("hunt orientation --kernel double --fail-on gross --seconds 0.1 --tolerance 1"),
            0);
  expect_rejected("cocirc check hull in.txt --fail-on none", "tie");
  expect_rejected("cocirc check hull in.txt --tolerance -1", "--tolerance");
  expect_rejected("cocirc run small.toml -o out --tolerance 0.1", "another suite");
}

TEST_F(Grading, ACaseKeepsItsToleranceAndTheCoordinatesThatASubjectGave) {
  write("in.txt", "0.25 0.5\n0.75 0.5\n");
  write("cells",
        "POLYGON ((0 0, 0.5001 0, 0.5001 1, 0 1, 0 0))\nPOLYGON ((0.5001 0, 1 0, 1 1, 0.5001 1))");
  const std::string call = " voronoi in.txt --subject 'cat cells' --tolerance ";
  EXPECT_EQ(nlohmann::json::parse(ok("cocirc check" + call + "0.01 --format json"))["harm"],
            "none");
  ok("cocirc shrink" + call + "1e-5 -o case.json");
  const nlohmann::json failure = nlohmann::json::parse(read("case.json"));
  EXPECT_EQ(failure["tolerance"], 1e-5);
  EXPECT_EQ(failure["answer"], read("cells"));
  EXPECT_THAT(ok("cocirc draw case.json"), HasSubstr("gross in coordinates"));
}

TEST_F(Grading, ReportedCrossingsAndSignsAreExact) {
  const auto solved = [&](const std::string& problem, const std::string& file) {
    return nlohmann::json::parse(
               ok("cocirc solve " + problem + " \"$SOURCE\"/tests/data/reported/" + file))
        .front();
  };
  EXPECT_EQ(solved("crossings", "gama-447.seg.txt"),
            nlohmann::json::parse(
                R"([{"pair": [0, 1], "x": 10696145.001190986, "y": -223935412263.40018}])"));
  EXPECT_EQ(solved("crossings", "jts-396.seg.txt")[1],
            (nlohmann::json{{"pair", {0, 2}}, {"x", 2.0 / 3}, {"y", 2.0 / 3}}));
  EXPECT_EQ(solved("orientation", "jts-750.txt"), nlohmann::json::array({1}));
  expect_rejected("cocirc solve incircle \"$SOURCE\"/tests/data/reported/jts-750.txt",
                  "each 4 rows in turn, and there are 3");
}

TEST_F(Grading, AWrongSignShrinksToItsOwnRows) {
  ok("cocirc generate quadruples-rounded -n 400 -o in.txt");
  EXPECT_EQ(
      nlohmann::json::parse(ok("cocirc shrink incircle in.txt --kernel double"))["input"].size(),
      4U);
}

TEST_F(Grading, TheTableOfAccuracyHasTheQuantilesOfTheErrors) {
  // Of 100 crossings at x = 1.5, the kth is given k ulps too far right.
  write(
      "subject.sh",
      R"(awk 'BEGIN { for (k = 1; k <= 100; k++) printf "%d %d %.17g 1.5\n", 2 * k - 2, 2 * k - 1, 1.5 + k / 2 ^ 52 }')");
  std::string rows;
  for (int k = 0; k < 100; ++k) rows += "1 1.5 2 1.5\n1.5 1 1.5 2\n";
  write("in.txt", rows);
  EXPECT_EQ(shell("cocirc check crossings in.txt --subject 'sh subject.sh' --format json")
                .json()["error"],
            nlohmann::json::parse(R"({"points": 100, "median": 50, "p99": 99, "max": 100})"));

  write("one.toml",
        "algorithms = ['voronoi']\nkernels = ['float']\ngenerators = ['uniform']\nsizes = "
        "[300]\ntrials = 1\ntables = ['accuracy']");
  const std::string report = ok("cocirc run one.toml -o out | tr -s ' '");
  const nlohmann::json error =
      shell("cocirc generate uniform -n 300 --seed " + trials("out")[0]["seed"].dump() +
            " | cocirc check voronoi - --kernel float --format json")
          .json()["error"];
  std::string row = error["points"].dump();
  for (const char* key : {"median", "p99", "max"}) row += " | " + detail::ulps_text(error[key]);
  EXPECT_THAT(report, HasSubstr(row));
  EXPECT_EQ(trials("out")[0]["error_ulps"], error["max"]);
}

TEST_F(Grading, OldRecordsAreGradedAsFarAsTheyAllow) {
  write("one.toml",
        "algorithms = ['voronoi']\nkernels = ['double']\ngenerators = ['uniform']\nsizes = "
        "[4]\ntrials = 6\ntimed = 0");
  ok("cocirc run one.toml -o out");
  const std::array records{R"({"verdict": "correct"})",
                           R"({"verdict": "wrong", "invariant": "zero-length-edge"})",
                           R"({"verdict": "wrong", "invariant": "empty-circle", "ulps": 3})",
                           R"({"verdict": "wrong", "invariant": "empty-circle", "ulps": 1e5})",
                           R"({"verdict": "wrong", "invariant": "empty-circle", "ulps": 1e14})",
                           R"({"verdict": "looped"})"};
  std::string lines;
  for (auto [number, trial] : trials("out")) {
    trial.erase("harm");
    trial.erase("well_formed");
    trial["seconds"] = 0;
    trial.update(nlohmann::json::parse(records.at(number)));
    lines += trial.dump() + "\n";
  }
  write("out/trials.jsonl", lines);
  EXPECT_EQ(ok("cocirc report out --format csv | rev | cut -d, -f9-11,15 | rev"),
            "gross,tiny,tie,ungraded\n2,1,1,1\n");
}

TEST_F(Grading, OnlyGrossFailuresAreShaded) {
  write("ties.toml",
        "algorithms = ['voronoi/fortune']\nkernels = ['double']\ngenerators = "
        "['cocircular']\nsizes = [16]\ntrials = 5");
  const std::string page =
      ok("cocirc run ties.toml -o ties >/dev/null; cocirc report ties --format html");
  EXPECT_THAT(page, HasSubstr("100% harmless"));
  EXPECT_THAT(page, testing::Not(HasSubstr("background:rgba")));
  EXPECT_THAT(ok("cocirc run small.toml -o out >/dev/null; cocirc report out --format html"),
              HasSubstr("background:rgba"));
}

}  // namespace
}  // namespace cocirc::test
