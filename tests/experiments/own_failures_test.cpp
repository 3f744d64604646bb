// What goes wrong in the testbed or round it is never a verdict, and loses nothing.

#include "support/suite_test.hpp"

namespace cocirc::test {
namespace {

using testing::HasSubstr;

class OwnFailures : public SuiteTest {
 protected:
  /// From just above what the program needs to start, until the command has given its unlimited
  /// output twice. `tidy` is a filter for that.
  void sweep(const std::string& command, const std::string& tidy = "cat") {
    const auto under = [&](const std::string& limit) {
      return shell("rm -rf out; (ulimit -v " + limit + "; " + command +
                   ") >said; code=$?; cat said | " + tidy + "; exit $code");
    };
    int kib = 8000;
    while (shell("ulimit -v " + std::to_string(kib) + "; cocirc --version").exit_code != 0)
      kib += 1000;
    const Outcome unlimited = under("unlimited");
    int refused = 0;
    for (int passed = 0; passed < 2; kib += 700) {
      const Outcome outcome = under(std::to_string(kib));
      if (outcome.exit_code == 2) {
        ++refused;
        ASSERT_EQ(outcome.out, "") << kib;
        continue;
      }
      ASSERT_EQ(outcome.exit_code, unlimited.exit_code) << kib << outcome.err;
      ASSERT_EQ(outcome.out, unlimited.out) << kib;
      ++passed;
    }
    EXPECT_GT(refused, 1);
  }
};

TEST_F(OwnFailures, CheckAndShrinkGiveTheirResultOrExitTwoAtAnyLimitOnMemory) {
  ok("cocirc generate cocircular-rounded -n 20000 -o in.txt; cocirc solve hull in.txt -o answer");
  sweep("cocirc check voronoi in.txt --kernel mp:200");
  sweep("cocirc check hull in.txt --subject 'test $(wc -l) = 20000 && cat answer'");
  sweep("cocirc shrink voronoi in.txt --kernel double");
}

TEST_F(OwnFailures, ARunOutOfMemoryStoresNoVerdictAndResumes) {
  write("large.toml",
        "algorithms = ['delaunay']\nkernels = ['filtered']\ngenerators = ['uniform']\nsizes = [10, "
        "40000]\ntrials = 2\ntimed = 0");
  sweep("cocirc run large.toml -o out");
  ok("sed -i s/40000/1000000/ large.toml; sed -i 's/trials = 2/trials = 1/' large.toml");
  expect_rejected("ulimit -v 80000; cocirc run large.toml -o big --jobs 1", "out of memory");
  EXPECT_EQ(trials("big").size(), 1U);
  ok("cocirc run large.toml -o big");
  EXPECT_EQ(ok("grep -c '\"correct\"' big/trials.jsonl"), "2\n");
}

TEST_F(OwnFailures, SignalsThatTheCallerIgnoresDoNotReachAVerdict) {
  write("in.txt", "0 0\n1 0\n0 1\n");
  EXPECT_EQ(ok("env --ignore-signal=CHLD,PIPE cocirc check hull in.txt --time-limit 5 --subject "
               "'echo 0 1 2; while :; do echo; done | true'"),
            "correct\n");
}

TEST_F(OwnFailures, TimeSpentStoppedIsNotTheSubjects) {
  write("in.txt", "0 0\n1 0\n0 1\n");
  EXPECT_EQ(ok("cocirc check hull in.txt --time-limit 2 --subject 'touch started; until [ -e "
               "stopped ]; do sleep 0.01; done; echo 0 1 2' & "
               "until [ -e started ]; do sleep 0.01; done; kill -STOP $!; touch stopped; sleep "
               "2.2; kill -CONT $!; wait $!"),
            "correct\n");
}

TEST_F(OwnFailures, NoOutputReplacesStoredResults) {
  ok("cocirc run small.toml -o out; cp -r out before; ln -s out/trials.jsonl link");
  for (const std::string target : {"out/trials.jsonl", "out/../out/manifest.json",
                                   "out/timings.jsonl", "link", "$(ls out/cases/* | head -1)"}) {
    expect_rejected("cocirc report out -o " + target, "holds the results");
    expect_rejected("cocirc compare out out -o " + target, "holds the results");
  }
  expect_rejected("cocirc generate uniform -n 3 -o new --queries ./new", "would replace");
  ok("diff -r out before; cocirc report out -o out/report.md");
}

TEST_F(OwnFailures, AnInterruptLeavesNoDraft) {
  ok("cocirc generate uniform -n 200000 -o in.txt");
  for (const std::string signal : {"INT", "TERM"}) {
    EXPECT_EQ(ok("env --default-signal=INT cocirc solve voronoi in.txt --format geojson -o cells & "
                 "until [ -e cells.$!.part ] || [ -e cells ]; do :; done; kill -" +
                 signal + " $!; wait $!; ls | grep -c cells || true"),
              "0\n");
  }
}

TEST_F(OwnFailures, ANameThatIsLikeNoneOfOursGetsNoGuess) {
  EXPECT_THAT(shell("cocirc solve buffer -").err,
              testing::EndsWith("unknown algorithm 'buffer'\n"));
}

TEST_F(OwnFailures, SlurmJobsStartWhereTheyWereSubmittedAndOnlyForASoundSuite) {
  write("sbatch", R"(#!/bin/bash
touch submitted; while [[ $1 == --* ]]; do [[ $1 != --chdir ]] || cd "$2"; [[ $1 == --parsable ]] || shift; shift; done
SLURM_ARRAY_TASK_ID=0 "$@" >&2; echo 7)");
  write("mine", "#!/bin/sh\necho 0 1 2");
  write("own.toml",
        "algorithms = ['hull']\nkernels = []\nsubjects = { mine = './mine' }\ngenerators = "
        "['uniform']\nsizes = [3]\ntrials = 2");
  const std::string slurm =
      "chmod +x sbatch mine; PATH=$PWD:$PATH \"$SOURCE\"/experiments/cluster/slurm.sh ";
  expect_rejected(slurm + "quik out 1", "did you mean 'quick'");
  EXPECT_FALSE(exists(path("submitted")));
  ok(slurm + "own.toml out 1");
  EXPECT_EQ(ok("grep -c '\"correct\"' out/shard-0/trials.jsonl"), "2\n");
  EXPECT_THAT(read("out/report.md"), HasSubstr("subject:mine"));

  write("sbatch", "#!/bin/sh\necho \"$*\" > last-call; echo 7");
  ok(slurm + "own.toml out 1 --dependency=afterok:3 -a 0-0%1 --time 5");
  EXPECT_THAT(read("last-call"), testing::ContainsRegex("afterany:7 --output [^ ]* --time 5 "));
}

}  // namespace
}  // namespace cocirc::test
