#include "support/suite_test.hpp"

namespace cocirc::test {
namespace {

using testing::HasSubstr;
using LongRuns = SuiteTest;

TEST_F(LongRuns, AKilledRunResumesWithTheSameVerdicts) {
  ok("sed -i 's/= 50/= 1500/' small.toml; cocirc run small.toml -o whole");
  for (const std::string signal : {"KILL", "TERM"}) {
    ok("out=" + signal + R"(; cocirc run small.toml -o $out --jobs 1 & run=$!
       until [[ -s $out/trials.jsonl ]]; do :; done
       kill -$out $run; wait $run; flock $out true)");
    EXPECT_THAT(ok("cocirc report " + signal), HasSubstr("Incomplete"));
    ok("cocirc run small.toml -o " + signal);
    EXPECT_TRUE(trials(signal) == trials("whole"));
    EXPECT_EQ(ok("wc -l < " + signal + "/trials.jsonl"), "24000\n");
  }
}

TEST_F(LongRuns, AFullDiskAndItsTornLineCostOnlyUnfinishedTrials) {
  ok("cocirc run small.toml -o whole");
  expect_rejected("ulimit -f 40; cocirc run small.toml -o cut", "trials.jsonl");
  const std::string torn = read("cut/trials.jsonl");
  ok("cocirc run small.toml -o cut");
  EXPECT_TRUE(trials("cut") == trials("whole"));
  EXPECT_THAT(read("cut/trials.jsonl"), testing::StartsWith(torn.substr(0, torn.rfind('\n'))));
}

TEST_F(LongRuns, ADirectoryInUseOrOfAnotherSuiteIsRefused) {
  ok("cocirc run small.toml -o out");
  const std::string before = read("out/trials.jsonl");
  expect_rejected("flock out cocirc run small.toml -o out", "in use");
  expect_rejected("cocirc run ties -o out", "another suite");
  expect_rejected("cocirc run small.toml -o out --shard 1/2", "shard 0/1");
  EXPECT_EQ(read("out/trials.jsonl"), before);
}

TEST_F(LongRuns, ShardsMergeToTheWholeRun) {
  ok("cocirc run small.toml -o whole; for i in 0 1 2 3; do cocirc run small.toml -o s$i --shard "
     "$i/4; done");
  EXPECT_THAT(ok("cocirc report s0 s2"), HasSubstr("400 of 800 trials. Missing shards: 1/4, 3/4."));
  EXPECT_EQ(ok("cocirc report --table rates s0 s1 s1 s2 s3 whole"),
            ok("cocirc report --table rates whole"));
  EXPECT_EQ(ok("cocirc report --table rates s3 s2 s1 s0"), ok("cocirc report --table rates whole"));
}

}  // namespace
}  // namespace cocirc::test
