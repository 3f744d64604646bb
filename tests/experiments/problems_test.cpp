#include "support/methods.hpp"
#include "support/program.hpp"

namespace cocirc::test {
namespace {

using Problems = ProgramTest;

TEST_F(Problems, TheClassroomHullsFailUnderDoubleAlone) {
  const std::vector<std::pair<std::string, std::vector<int>>> hulls{
      {"A1", {3, 4, 8, 7, 6, 5}}, {"A2", {2, 0, 1}}, {"B1", {2, 0, 3}}, {"B2", {0, 3, 2, 4, 1}}};
  for (const auto& [name, hull] : hulls) {
    SCOPED_TRACE(name);
    const std::string file = " \"$SOURCE/tests/data/classroom/hull-" + name + ".txt\"";
    for (const std::string& method : sound_methods("hull"))
      EXPECT_EQ(shell("cocirc solve " + method + file).json()["hull"], hull);
    const nlohmann::json told =
        shell("cocirc explain hull/incremental --kernel double --format json" + file).json();
    EXPECT_NE(told["verdict"], "correct");
    EXPECT_EQ(told["decisive"]["predicate"], "orientation");
  }
}

TEST_F(Problems, TheReportedSegmentsMeet) {
  EXPECT_EQ(shell("cocirc solve intersections \"$SOURCE/tests/data/reported/cgal-9016.seg.txt\"")
                .json()["pairs"],
            "[[0, 1]]"_json);
}

TEST_F(Problems, HuntRefutesSklansky) {
  ok("cocirc hunt polygon-hull/sklansky --seconds 60 -o case.json");
  EXPECT_EQ(shell("cocirc replay case.json --kernel exact").exit_code, 1);
  EXPECT_EQ(ok("cocirc check polygon-hull case.json"), "correct\n");
}

TEST_F(Problems, ABrokenPreconditionNamesItsRows) {
  write("bow.txt", "0 0\n2 2\n2 0\n0 2\n");
  write("dart.txt", "0 0\n4 0\n1 1\n0 4\n0 0\n");
  write("cross.txt", "5 5 6 6\n0 0 2 2\n2 0 0 2\n");
  expect_rejected("cocirc solve polygon-hull bow.txt",
                  "bow.txt: the polygon is not simple: its edges from rows 0 and 2 meet");
  expect_rejected("cocirc solve inside-convex dart.txt --queries bow.txt",
                  "not convex: it turns the other way at row 2");
  expect_rejected("cocirc solve locate cross.txt --queries bow.txt", "segments 1 and 2");
  expect_rejected("cocirc solve inside dart.txt", "needs --queries");
  expect_rejected("sed 's/$/ 7/' dart.txt | cocirc solve inner-tangents -",
                  "expected two polygons");
  EXPECT_EQ(shell("cocirc solve inside dart.txt --queries bow.txt").json()["answers"],
            R"(["boundary", "outside", "boundary", "boundary"])"_json);
}

TEST_F(Problems, TwoSquaresHaveTheirTangentsAndNoIntersection) {
  write("two.wkt", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1, 0 0)), ((3 0, 3 1, 4 1, 4 0, 3 0)))");
  EXPECT_EQ(shell("cocirc solve outer-tangents two.wkt").json()["pairs"], "[[0, 7], [6, 3]]"_json);
  EXPECT_EQ(shell("cocirc solve inner-tangents two.wkt").json()["pairs"], "[[1, 5], [2, 4]]"_json);
  EXPECT_EQ(shell("cocirc solve convex-intersection two.wkt").json()["region"], "empty");
  EXPECT_EQ(shell("sed 's/3 /1 /g' two.wkt | cocirc solve convex-intersection -").json()["region"],
            "segment");
}

TEST_F(Problems, TheJavaScriptExampleServesManyHulls) {
  const std::string subject = R"( --subject 'node "$SOURCE/docs/examples/subject.mjs"')";
  EXPECT_EQ(ok("cocirc generate grid-integer -n 30 | cocirc check hull -" + subject), "correct\n");
  EXPECT_LE(shell("cocirc hunt hull --seconds 60 --persistent" + subject).json()["input"].size(),
            5U);
}

TEST_F(Problems, ASubjectGetsTheQueriesAfterTheRows) {
  write("sites.txt", "0 0\n2 0\n");
  write("queries.txt", "1 5\n3 0\n");
  EXPECT_EQ(ok("cocirc check nearest sites.txt --queries queries.txt --subject 'cat > seen; echo "
               "0; echo 1'"),
            "correct\n");
  EXPECT_EQ(read("seen"), "0 0\n2 0\nqueries\n1 5\n3 0\n");
  EXPECT_EQ(shell("cocirc shrink nearest sites.txt --queries queries.txt --subject 'sed \"1,/q/d; "
                  "s/.*/0/\"'")
                .json()["queries"]
                .size(),
            1U);
}

TEST_F(Problems, ASlowMethodOnALargeInputNamesTheFastOne) {
  EXPECT_THAT(
      shell(
          "cocirc generate uniform -n 10000 | cocirc solve voronoi/incremental - --format summary")
          .err,
      testing::HasSubstr("voronoi/dual takes O(n log n)"));
}

}  // namespace
}  // namespace cocirc::test
