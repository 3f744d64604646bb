#include "support/program.hpp"

namespace cocirc::test {
namespace {

class Floors : public ProgramTest {
 protected:
  void expect_objection(const std::string& file, const std::string& include, const char* cause) {
    const Outcome outcome =
        shell("rm -rf tree; mkdir -p $(dirname tree/" + file + "); echo '#include " + include +
              "' >tree/" + file + R"(; python3 "$SOURCE/tests/floors.py" tree)");
    EXPECT_EQ(outcome.exit_code, 1) << file;
    EXPECT_THAT(outcome.out,
                testing::AllOf(testing::StartsWith(file + ":1:"), testing::HasSubstr(cause)));
  }
};

TEST_F(Floors, HoldInTheProject) {
  EXPECT_EQ(ok(R"(python3 "$SOURCE/tests/floors.py" "$SOURCE")"), "");
}

TEST_F(Floors, RefuseAnIncludeThatPointsUp) {
  expect_objection("experiments/runner/a.cpp", "<cocirc/experiments/reports/pivot.hpp>", "above");
  expect_objection("experiments/judge/a.hpp", "<cocirc/experiments/problem.hpp>", "above");
  expect_objection("experiments/io/a.hpp", "<cocirc/kernels/point.hpp>", "no geometry");
  expect_objection("experiments/io/a.hpp", R"("../cli/commands.hpp")", "name it");
  expect_objection("experiments/attic/a.hpp", "<cocirc/kernels/point.hpp>", "no floor");
  expect_objection("algorithms/a.hpp", "<cocirc/generators/rows.hpp>", "may not use");
}

TEST_F(Floors, RefuseAnyoneElseTheInsidesOfTheJudge) {
  for (const char* file : {"experiments/problems/a.cpp", "experiments/judge/a.hpp",
                           "experiments/benchmarks/a.cpp", "tests/experiments/a.cpp"})
    expect_objection(file, "<cocirc/experiments/judge/detail/findings.hpp>", "insides");
}

TEST_F(Floors, AFileThatLeansOnAnotherFailsByItself) {
  const Outcome outcome = shell(R"(mkdir -p tree/kernels; echo 'int one();' >tree/kernels/a.hpp
    echo 'int two() { return 2 * one(); }' >tree/kernels/b.cpp
    python3 "$SOURCE/tests/alone.py" tree tree)");
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_THAT(outcome.out, testing::AllOf(testing::StartsWith("kernels/b.cpp does not compile"),
                                          testing::HasSubstr("1 of 2 files")));
}

TEST_F(Floors, RefuseAJudgeThatIncludesAMethod) {
  expect_objection("experiments/judge/a.hpp", "<cocirc/algorithms/voronoi/dual.hpp>", "their code");
  expect_objection("experiments/judge/a.hpp", "<cocirc/kernels/detail/line_formulas.hpp>",
                   "their code");
  expect_objection("algorithms/voronoi/diagram.hpp", "<cocirc/algorithms/voronoi/dual.hpp>",
                   "no method");
}

}  // namespace
}  // namespace cocirc::test
