// Ordinary mistakes that must not end in a misleading figure or in lost work.

#include "support/program.hpp"

namespace cocirc::test {
namespace {

using testing::HasSubstr;

class Mistakes : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    write("hull.toml", R"(name = "hull"
algorithms = ["hull"]
kernels = ["filtered"]
generators = ["uniform:ulps=2"]
sizes = [5]
trials = 4
)");
    write("mine", "cocirc solve hull -\n");
  }
};

TEST_F(Mistakes, RunsThatDisagreeAreNotMerged) {
  ok("cocirc run hull.toml -o before --subject 'sh mine'");
  write("mine", "echo 0 1\n");
  EXPECT_THAT(shell("cocirc run hull.toml -o before --subject 'sh mine'").err,
              HasSubstr("holds 8 trials already"));
  ok("cocirc run hull.toml -o after --subject 'sh mine'");
  expect_rejected("cocirc report before after", "is 'wrong' here and 'correct' in an earlier");
  EXPECT_EQ(ok("cocirc report after after"), ok("cocirc report after"));
  expect_rejected("cocirc report after --filter generator=uniform", "'uniform:ulps=2'");
}

// Lines in the writer's own layout are read by other code than the rest.
TEST_F(Mistakes, ReformattedTrialsGiveTheSameReport) {
  write("mixed.toml", R"(name = "mixed"
algorithms = ["voronoi/fortune", "voronoi/halfplanes"]
kernels = ["double"]
generators = ["cocircular-rounded", "uniform"]
sizes = [12]
trials = 40
tables = ["failures", "severity"]
)");
  const std::string report = ok("cocirc run mixed.toml -o out");
  for (const char* key : {"invariant", "euler", "ulps"})
    EXPECT_THAT(read("out/trials.jsonl"), HasSubstr(key));
  ok("sed -i 's/^{/{ /' out/trials.jsonl");
  EXPECT_EQ(ok("cocirc report out"), report);
}

TEST_F(Mistakes, ASubjectThatNeverAnswersIsPointedOut) {
  EXPECT_THAT(shell("cocirc run hull.toml -o out --subject 'echo no such script >&2; exit 2'").err,
              HasSubstr("gave no answer on any input: the subject exited with code 2: 'no such"));
  EXPECT_THAT(shell("cocirc hunt hull --subject 'exit 2' -o case.json").err,
              HasSubstr("fails even without input"));
}

TEST_F(Mistakes, CompareSaysWhatItCouldNotCompare) {
  ok("cocirc run hull.toml -o first --shard 0/2 --subject 'sh mine'");
  ok("cocirc run hull.toml -o second --shard 1/2 --subject 'sh mine'");
  EXPECT_THAT(ok("cocirc compare first second"), HasSubstr("share no input"));
  EXPECT_THAT(ok("cocirc compare first first --slower 2"), HasSubstr("does not cover 1 "));
  expect_rejected("cocirc compare first second --slower 2", "no times to compare");
}

TEST_F(Mistakes, ReportsNameTheOptions) {
  ok(R"(sed '/^algorithms/s|hull|nearest/scan|' hull.toml | tee plain.toml > blocks.toml)");
  ok(R"(echo 'options = { metric = "cityblock" }' >> blocks.toml)");
  ok("cocirc run plain.toml -o plain");
  EXPECT_THAT(ok("cocirc run blocks.toml -o blocks"), HasSubstr("metric=cityblock"));
  EXPECT_THAT(ok("cocirc report blocks --format csv"), HasSubstr("metric=cityblock"));
  EXPECT_THAT(ok("cocirc compare plain blocks"), HasSubstr("different options"));
}

TEST_F(Mistakes, ACaseBringsItsOptionsQueriesAndKernel) {
  ok("cocirc generate disjoint-long -n 8 --seed 3 -o segments.txt");
  ok("cocirc shrink segment-voronoi/sampled segments.txt --samples 2 -o case.json");
  EXPECT_EQ(shell("cocirc check segment-voronoi/sampled case.json").exit_code, 1);
  ok("cocirc check segment-voronoi/sampled case.json --samples 200");
  ok("cocirc hunt nearest/scan --kernel float -o near.json");
  EXPECT_EQ(shell("cocirc check nearest/scan near.json --kernel float").exit_code, 1);
  EXPECT_EQ(ok("cocirc explain nearest/scan near.json"),
            ok("cocirc explain nearest/scan near.json --kernel float"));
}

TEST_F(Mistakes, AFindOutlastsTheEndOfItsHunt) {
  write("mine", "if [ -e case.json ]; then kill -9 \"$(cat pid)\"; fi; echo 0\n");
  write("hunt", "echo $$ > pid; exec cocirc hunt hull --subject 'sh mine' -o case.json\n");
  EXPECT_NE(shell("sh hunt").exit_code, 0);
  EXPECT_EQ(shell("cocirc replay case.json --subject 'echo 0'").exit_code, 1);
}

TEST_F(Mistakes, TheOutputDoesNotReplaceTheInput) {
  write("points.txt", "0 0\n1 0\n0 1\n");
  expect_rejected("cocirc solve hull points.txt -o ./points.txt", "would replace points.txt");
  EXPECT_EQ(read("points.txt"), "0 0\n1 0\n0 1\n");
}

TEST_F(Mistakes, VerifyReadsAnAnswerAsFromASubject) {
  write("points.txt", "0 0\n1 0\n0 1\n1 1\n");
  write("segments.txt", "0 0 1 0\n");
  EXPECT_THAT(shell("echo 'error: no' | cocirc verify hull points.txt -").out,
              HasSubstr("aborted"));
  EXPECT_THAT(shell("echo 0 1 -1 | cocirc verify delaunay points.txt -").out,
              HasSubstr("negative"));
  EXPECT_THAT(shell("echo 0 0 | cocirc verify intersections segments.txt -").out,
              HasSubstr("paired with itself"));
  expect_rejected(
      "cocirc solve voronoi points.txt | sed s/null/-1/ | cocirc verify voronoi points.txt -",
      "infinity is null");
}

}  // namespace
}  // namespace cocirc::test
