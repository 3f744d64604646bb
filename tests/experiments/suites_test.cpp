#include <map>

#include <cocirc/experiments/reports/document.hpp>
#include <cocirc/experiments/runner/statistics.hpp>

#include "support/suite_test.hpp"

namespace cocirc::test {
namespace {

using testing::HasSubstr;

using Suites = SuiteTest;

TEST_F(Suites, VerdictsDoNotDependOnTheJobs) {
  const std::string report = ok("cocirc run small.toml -o one --jobs 1");
  ok("cocirc run small.toml -o five --jobs 5");
  EXPECT_EQ(trials("one").size(), 800U);
  EXPECT_EQ(trials("one"), trials("five"));
  EXPECT_EQ(ok("ls one/cases"), ok("ls five/cases"));
  EXPECT_EQ(report, read("one/report.md"));
  EXPECT_EQ(report, ok("cocirc report one"));
}

TEST_F(Suites, TheTableCountsTheTrials) {
  const std::string report = ok("cocirc run small.toml -o out | tr -s ' '");
  std::map<std::string, std::uint64_t> count;
  for (const auto& [number, trial] : trials("out")) {
    EXPECT_TRUE(trial["kernel"] == "double" || trial["verdict"] == "correct");
    if (number / 50 != 10) continue;
    ++count[trial["verdict"]];
    ++count[trial["harm"]];
    if (trial["harm"] == "gross") ++count[trial["well_formed"] == true ? "far" : "topology"];
  }
  const std::uint64_t failed = 50 - count["correct"];
  EXPECT_GT(failed, 0U);
  EXPECT_THAT(
      report,
      HasSubstr("| voronoi/incremental | cocircular-rounded | double | 20 | 50 | " +
                detail::percent_text(count["topology"], 50) + " | " +
                detail::interval_text(count["topology"], 50) + " | " +
                detail::percent_text(count["far"], 50) + " | " +
                detail::percent_text(count["tiny"] + count["tie"], 50) + " | " +
                detail::percent_text(failed, 50) + " | " + detail::interval_text(failed, 50) +
                " | " + detail::percent_text(count["gross"], 50) + " | " +
                detail::interval_text(count["gross"], 50) + " | " +
                detail::percent_text(count["tiny"], 50) + " | " +
                detail::percent_text(count["tie"], 50) + " | " + std::to_string(count["wrong"]) +
                " | " + std::to_string(count["broken"]) + " | " + std::to_string(count["aborted"]) +
                " | "));
}

TEST_F(Suites, GenerateGivesATrialsInput) {
  ok("cocirc run small.toml -o out");
  const auto all = trials("out");
  for (std::uint64_t number = 100; number < 110; ++number) {
    const nlohmann::json& trial = all.at(number);
    ok("cocirc generate cocircular-rounded -n 20 -o input.txt --seed " + trial["seed"].dump());
    EXPECT_EQ(shell("cocirc check voronoi/fortune input.txt --kernel double --format json")
                  .json()["verdict"],
              trial["verdict"]);
  }
}

TEST_F(Suites, AMistakeGetsItsLineAndTheNearestName) {
  const auto expect_mistake = [&](const std::string& edit, const std::string& cause) {
    expect_rejected("sed '" + edit + "' small.toml > bad.toml; cocirc run bad.toml -o out", cause);
    EXPECT_FALSE(std::filesystem::exists(path("out")));
  };
  expect_mistake("s/trials/trails/",
                 "bad.toml, line 6: unknown key 'trails'; did you mean 'trials'?");
  expect_mistake("s/uniform/unifrom/",
                 "line 4: unknown generator 'unifrom'; did you mean 'uniform'?");
  expect_mistake("s/double/doubel/", "line 3: unknown kernel 'doubel'; did you mean 'double'?");
  expect_mistake("s/50/-1/", "line 6: 'trials' takes whole numbers");
  expect_mistake("s/20]/20/", "bad.toml, line 6");
  expect_mistake("/sizes/d", "'sizes' is missing");
  expect_mistake("1i format = 99", "newer format");
}

TEST(Statistics, WilsonIntervalsHaveTheirKnownValues) {
  EXPECT_NEAR(detail::wilson_interval(81, 263).low, 0.2553, 5e-5);
  EXPECT_NEAR(detail::wilson_interval(81, 263).high, 0.3662, 5e-5);
  EXPECT_EQ(detail::wilson_interval(0, 20).low, 0);
  EXPECT_NEAR(detail::wilson_interval(0, 20).high, 0.1611, 5e-5);
}

TEST(Statistics, MediansAreWithinTheirStatedError) {
  detail::Distribution times;
  for (int i = 1; i <= 1000; ++i) times.add(i * 1e-6);
  EXPECT_NEAR(times.median(), 500.5e-6, 0.002 * 500.5e-6);
  EXPECT_NEAR(times.quantile(1), 1e-3, 0.002 * 1e-3);
}

TEST(Statistics, ARareFailureIsNeverRoundedAway) {
  EXPECT_EQ(detail::percent_text(1, 1'000'000), "0.00010%");
  EXPECT_EQ(detail::percent_text(99'999, 100'000), "99.9990%");
  EXPECT_EQ(detail::percent_text(1, 3), "33.3%");
}

}  // namespace
}  // namespace cocirc::test
