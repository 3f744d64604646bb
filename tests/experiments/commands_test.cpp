#include "support/program.hpp"

namespace cocirc::test {
namespace {

using Commands = ProgramTest;
using testing::HasSubstr;
using testing::StartsWith;

TEST_F(Commands, ListNamesEveryCatalogue) {
  const nlohmann::json all = shell("cocirc list --format json").json();
  for (const char* kind : {"kernels", "algorithms", "generators", "suites"}) {
    const std::string name = all.at(kind).at(0).at("name");
    EXPECT_THAT(ok("cocirc list"), HasSubstr(name));
    EXPECT_THAT(ok("cocirc --help"), HasSubstr(name));
  }
  EXPECT_EQ(all["algorithms"][0]["sound"], true);
}

TEST_F(Commands, SolvePrintsTheDiagram) {
  write("square.txt", "0 0\n0x1p1 0\n2 2\n0 2\n0 0\n");
  const nlohmann::json diagram = shell("cocirc solve voronoi/fortune square.txt").json();
  EXPECT_EQ(diagram["vertices"], R"([{"x": 1, "y": 1, "sites": [0, 1, 2, 3]}])"_json);
  EXPECT_EQ(diagram["edges"].size(), 4U);
  EXPECT_EQ(diagram["edges"][0], R"({"sites": [0, 1], "vertices": [null, 0]})"_json);
  EXPECT_THAT(ok("cocirc solve voronoi - --format summary < square.txt"),
              StartsWith("sites 4\nvertices 1\nedges 4\nunbounded 4\nseconds "));
}

TEST_F(Commands, AVertexBeyondTheDoublesIsNull) {
  write("thin.txt", "-1e300 0\n1e300 0\n0 1e-300\n");
  EXPECT_EQ(shell("cocirc solve voronoi thin.txt").json()["vertices"][0],
            R"({"x": 0, "y": null, "sites": [0, 1, 2]})"_json);
}

TEST_F(Commands, CheckExitsByItsVerdict) {
  ok("cocirc generate cocircular -n 30 -o circle.txt");
  EXPECT_EQ(ok("cocirc check voronoi/fortune circle.txt"), "correct\n");
  const Outcome failed =
      shell("cocirc check voronoi/fortune circle.txt --kernel double --format json");
  EXPECT_EQ(failed.exit_code, 1);
  EXPECT_EQ(failed.json()["verdict"], "wrong");
  EXPECT_GE(failed.json()["witness"].size(), 3U);
}

TEST_F(Commands, SolveSaysWhenItCannotFinish) {
  ok("cocirc generate cocircular -n 1000 -o circle.txt");
  const Outcome stopped = shell("cocirc solve voronoi/incremental circle.txt --kernel double");
  EXPECT_EQ(stopped.exit_code, 1);
  EXPECT_EQ(stopped.out, "");
  EXPECT_THAT(stopped.err, testing::ContainsRegex("aborted|looped"));
}

TEST_F(Commands, ATypoGetsTheNearestName) {
  write("a.txt", "0 0\n");
  expect_rejected("cocirc solve voronoi/fortun a.txt", "'voronoi/fortune'");
  expect_rejected("cocirc solve fortune a.txt", "'voronoi/fortune'");
  expect_rejected("cocirc solve voronoi a.txt --kernel filterd", "'filtered'");
  expect_rejected("cocirc solve voronoi a.txt --kernal exact", "'--kernel'");
  expect_rejected("cocirc solve voronoi a.txt --format sumary", "'summary'");
  expect_rejected("cocirc generate cocirclar -n 3", "'cocircular'");
  expect_rejected("cocirc generate uniform:ulp=1 -n 3", "'ulps'");
  expect_rejected("cocirc run quik -o out", "'quick'");
  expect_rejected("cocirc slove", "'solve'");
}

TEST_F(Commands, ABadValueIsNamed) {
  expect_rejected("cocirc generate uniform -n -3", "-n takes a whole number");
  expect_rejected("cocirc generate uniform:ulps=0.5 -n 3", "whole number");
  expect_rejected("cocirc solve voronoi absent.txt", "absent.txt: No such file");
  expect_rejected("cocirc generate uniform -n 3 -o absent/file", "cannot write absent/file");
  expect_rejected("cocirc generate uniform -n 3 >/dev/full", "No space left");
}

TEST_F(Commands, ABadRowGetsItsLine) {
  for (const std::string row : {"nan 1", "1 inf", "1e999 0", "1", "1 2 3", "1 2x"}) {
    write("bad.txt", "0 0\n\n" + row + "\n");
    expect_rejected("cocirc solve voronoi bad.txt", "bad.txt, line 3");
  }
}

}  // namespace
}  // namespace cocirc::test
