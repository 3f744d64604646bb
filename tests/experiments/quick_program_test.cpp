#include <string>

#include <gmock/gmock.h>

#include "support/program.hpp"

namespace cocirc::test {
namespace {

using QuickProgram = ProgramTest;

TEST_F(QuickProgram, JudgesAndReportsAsTheWholeProgramDoes) {
  write("few.toml",
        ok(R"(sed 's/^trials = .*/trials = 6/' "$SOURCE/experiments/suites/quick.toml")"));
  ok("cocirc-quick run few.toml -o small && cocirc run few.toml -o whole");
  const auto trials = [&](const std::string& directory) {
    return ok(R"(sed 's/"seconds": *[^,}]*//' )" + directory + "/trials.jsonl | sort");
  };
  EXPECT_THAT(trials("small"), testing::HasSubstr("gross"));
  EXPECT_EQ(trials("small"), trials("whole"));
  for (const char* report : {" report small", " report small --format html"})
    EXPECT_EQ(ok(std::string("cocirc-quick") + report), ok(std::string("cocirc") + report));
}

TEST_F(QuickProgram, LeavesOtherWorkToTheWholeProgram) {
  expect_rejected("cocirc-quick run hulls -o results", "unknown kernel");
  expect_rejected("cocirc-quick run quick -o results --subject 'echo []'", "cocirc itself");
}

}  // namespace
}  // namespace cocirc::test
