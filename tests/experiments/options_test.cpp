#include <optional>
#include <string>

#include <gmock/gmock.h>

#include <cocirc/experiments/problems/changes.hpp>

#include "support/methods.hpp"
#include "support/program.hpp"

namespace cocirc::test {
namespace {

using detail::Motion;

/// The option's text after the motion, or "none" if it cannot follow.
std::string after(const Motion& motion, const char* problem, const char* option, const char* text) {
  const detail::Problem& own = *detail::find_algorithm(problem).problem;
  const std::optional<Input> input =
      moved(own, {own.schema().no_rows(), {}, {{option, text}}}, motion);
  return input ? input->options.at(option) : "none";
}

TEST(ProblemOptions, FollowTheInputOrSayThatTheyCannot) {
  EXPECT_EQ(after(Motion::scaling(4), "voronoi", "box", "0,1,2,4"), "0,4,8,16");
  EXPECT_EQ(after(Motion::shift({1, -1}), "voronoi", "box", "0,1,2,4"), "1,0,3,3");
  EXPECT_EQ(after(Motion::turn(90), "voronoi", "box", "1,1,2,4"), "-4,1,-1,2");
  for (const auto& [problem, option] :
       {std::pair("noding", "grid"), std::pair("delaunay", "snap")}) {
    EXPECT_EQ(after(Motion::scaling(4), problem, option, "0.5"), "2");
    EXPECT_EQ(after(Motion::shift({3, -1.5}), problem, option, "0.5"), "0.5");
    EXPECT_EQ(after(Motion::shift({0.25, 0}), problem, option, "0.5"), "none");
    EXPECT_EQ(after(Motion::turn(270), problem, option, "0.5"), "0.5");
    EXPECT_EQ(after(Motion::turn(30), problem, option, "0.5"), "none");
  }
  EXPECT_EQ(after(Motion::scaling(4), "nearest", "covariance", "2,1,2"), "2,1,2");
  EXPECT_EQ(after(Motion::turn(90), "nearest", "covariance", "2,1,2"), "none");
  EXPECT_EQ(after(Motion::shift({1, 0}), "nearest", "metric", "cityblock"), "cityblock");
  EXPECT_EQ(after(Motion::shift({1, 0}), "nearest", "metric", "cosine"), "none");
}

TEST(ProblemOptions, WeightsScaleAsSquares) {
  const detail::Problem& power = *detail::find_algorithm("power").problem;
  Input input{Rows{3, {{1, 1}}, {5}}};
  EXPECT_EQ(moved(power, input, Motion::scaling(2)).value_or(input).items.scalars[0], 10);
  input.options["weights"] = "true";
  EXPECT_EQ(moved(power, input, Motion::scaling(2)).value_or(input).items.scalars[0], 20);
}

using OptionCommands = ProgramTest;

TEST_F(OptionCommands, AGridIsNotTakenForAToleranceOfTheSubject) {
  ok("cocirc generate segments-lattice:rotate=10 -n 14 --seed 1 -o segments.txt");
  const nlohmann::json found =
      shell(R"(cocirc explain noding segments.txt --grid 0.5 --format json \
      --subject 'cocirc solve noding/split - --grid "$COCIRC_OPTION_GRID"')")
          .json();
  EXPECT_EQ(found["verdict"], "broken");
  EXPECT_NE(found["cause"], "absolute-tolerance");
  int scalings = 0;
  for (const nlohmann::json& experiment : found["experiments"]) {
    if (!experiment["change"].get<std::string>().starts_with("scaled")) continue;
    ++scalings;
    EXPECT_EQ(experiment["mended"], 0) << experiment;
  }
  EXPECT_GT(scalings, 2);
}

TEST_F(OptionCommands, AFormatThatAProblemLacksIsRefusedByName) {
  write("sites.txt", "0 0\n4 0\n0 2\n");
  expect_rejected("cocirc solve hull sites.txt --format dcel",
                  "--format dcel is for 'voronoi' and 'voronoi-box'");
  expect_rejected("cocirc solve voronoi-l1 sites.txt --format geojson",
                  "'voronoi-l1' has no --format geojson");
}

}  // namespace
}  // namespace cocirc::test
