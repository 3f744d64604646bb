// Faults of a known size are planted, and must get the grade for that size.

#include <algorithm>
#include <cmath>
#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <cocirc/generators/detail/arithmetic.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

/// An exactly degenerate input. Moving each number marked "@" up or down resolves it either way.
struct Knife {
  std::string rows;
  std::string queries = {};
  Options options = {};
  /// Of the worse of those answers, offered for the degenerate input: none if that admits both, or
  /// is left undecided.
  Harm at_degeneracy = Harm::tie;
  /// Where the default method's answer would stay the same.
  std::string method = {};
};

const std::map<std::string, Knife>& knives() {
  const std::string square = "1 1  2 1  2 2  1 @2";
  const std::string dented = "1 1.5  2 @1.5  3 1.5  2 3";
  const std::string junction = "1 1.5 3 1.5  2 @1.5 2 3";
  const std::string rectangles = "1 1 2 2  @2 1.5 3 3";
  const std::string even = "1 1  @2 1  3 1";
  const Knife on_edge{"1 1.5  3 1.5  2 3", "2 @1.5"};
  static const std::map<std::string, Knife> all{
      {"voronoi", {square}},
      {"voronoi-box", {square, "", {{"box", "0,0,4,4"}}}},
      {"delaunay", {square, "", {}, Harm::none}},
      {"hull", {dented}},
      {"polygon-hull", {dented}},
      {"outer-tangents", {"1 1.5 0  2 @1.5 0  1.5 2.5 0  3 1.5 1  3.5 2 1  3 2.75 1"}},
      {"inner-tangents", {"1 1 0  1.5 @1.5 0  1 2 0  3 3 1  3 2 1  3.5 2.5 1"}},
      {"contacts", {junction, "", {}, Harm::gross}},
      {"intersections", {junction}},
      {"any-intersection", {junction}},
      {"graph-crossing", {junction}},
      {"crossings", {junction}},
      {"simple-polygon", {"1 1.5  3 1.5  3 3  2 @1.5  1 3", "", {}, Harm::gross}},
      {"polygon-overlap", {"1 1 0  3 1 0  3 1.5 0  1 1.5 0  2 @1.5 1  3 3 1  1 3 1"}},
      {"any-rectangle-overlap", {rectangles}},
      {"rectangle-overlaps", {rectangles}},
      {"rectangle-components", {rectangles}},
      {"rectangle-clique", {rectangles}},
      {"half-planes", {"1 1 2 1  2 1 2 2  2 2 1 2  1 2 1 1  2.5 @1.5 1.5 2.5"}},
      {"convex-intersection", {"1 1 0  2 1 0  2 2 0  1 2 0  3.5 0.5 1  0.5 @3.5 1  0.5 0.5 1"}},
      {"inside", on_edge},
      {"inside-convex", on_edge},
      {"locate", {"1 1.5 3 1.5  3 1.5 2 3  2 3 1 1.5", on_edge.queries}},
      {"nearest", {"1 1  3 1", "@2 2"}},
      {"all-nearest", {even}},
      {"closest-pair", {even, "", {}, Harm::none}},
      {"spanning-tree", {square, "", {}, Harm::none}},
      {"empty-circle", {even, "", {}, Harm::none}},
      {"power", {"1 1 0.25  2 1 0.25  2 2 0.5  1 @2 0.5"}},
      {"disc-components", {"1 1 0.5  @2 1 0.5"}},
      {"voronoi-l1", {"2.25 2.75  2.625 1.625  1.5 1.5  1.25 @2.25"}},
      {"voronoi-linf", {"1 2.25  2.5 1  3 1.75  1.5 @3"}},
      {"voronoi-lp", {square}},
      {"voronoi-seuclidean", {square, "", {{"covariance", "1,0,3"}}}},
      {"voronoi-mahalanobis", {"1 1  2 1  3 2  2 @2", "", {{"covariance", "2,1,1"}}}},
      {"segment-voronoi", {"1.75 1 2.25 1  3 1.75 3 2.25  1.75 @3 2.25 @3  1 1.75 1 2.25"}},
      {"medial-axis", {"1 1 0 0  2 1 0 0  2 @2 0 0  1 @2 0 0", "", {}, Harm::tiny}},
      {"valid-polygon",
       {"1 1.5 0 0  3 1.5 0 0  3 3 0 0  2 @1.5 0 0  1 3 0 0", "", {}, Harm::gross}},
      {"triangulate", {"1.5 1 0 0  3 2 0 0  1.5 3 0 0  @1.5 2 0 0", "", {}, Harm::tie, "/ears"}},
      {"constrained-delaunay", {"1 1 2 1  2 2 1 @2", "", {}, Harm::none}},
      {"noding", {"1 @1.5 1.75 1.25", "", {}, Harm::tiny}},
      {"orientation", {"1 1.5  2 @1.5  3 1.5"}},
      {"incircle", {square}}};
  return all;
}

Rows rows_moved(const std::string& text, Rows rows, std::int64_t ulps) {
  std::vector<double> row;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    row.push_back(word[0] == '@' ? detail::step_ulps(std::stod(word.substr(1)), ulps)
                                 : std::stod(word));
    if (row.size() == rows.width) rows.append(std::exchange(row, {}));
  }
  return rows;
}

Input knife_input(const std::string& problem, std::int64_t ulps) {
  const Knife& knife = knives().at(problem);
  return {rows_moved(knife.rows, detail::find_algorithm(problem).problem->schema().no_rows(), ulps),
          rows_moved(knife.queries, {}, ulps), knife.options};
}

constexpr std::int64_t trillion = 1'000'000'000'000;

class EveryProblem : public testing::TestWithParam<std::string> {
 protected:
  /// Then the fault is gross at any size.
  static bool overlaps() { return GetParam() == "triangulate"; }

  /// The answer to one input, offered for another.
  static Judgement swapped(std::int64_t solved, std::int64_t judged, double tolerance = 1e-6) {
    Input input = knife_input(GetParam(), judged);
    input.tolerance = tolerance;
    return verified(
        GetParam(), input,
        answer_json(GetParam() + knives().at(GetParam()).method, knife_input(GetParam(), solved)));
  }
};
INSTANTIATE_TEST_SUITE_P(, EveryProblem, testing::ValuesIn(all_problems()), test_name);

TEST_P(EveryProblem, GradesAFaultByItsSize) {
  for (const std::int64_t ulps : {std::int64_t{1}, std::int64_t{1000}, trillion}) {
    const std::array both{swapped(-ulps, ulps), swapped(ulps, -ulps)};
    const Judgement& worse = std::ranges::max(both[0], both[1], {}, &Judgement::harm);
    EXPECT_TRUE(is_failure(worse.verdict)) << ulps;
    EXPECT_EQ(worse.well_formed, !overlaps());
    EXPECT_EQ(name_of(worse.harm), ulps == trillion || overlaps() ? "gross" : "tiny")
        << ulps << ": " << worse.message;
    EXPECT_GT(worse.ulps, static_cast<double>(ulps) / 16) << worse.message;
    EXPECT_LT(worse.ulps, static_cast<double>(ulps) * 16) << worse.message;
    EXPECT_EQ(swapped(ulps, ulps).harm, Harm::none);
  }
}

TEST_P(EveryProblem, CallsAnotherResolutionOfADegeneracyATie) {
  const Harm worse = std::max(swapped(-1, 0).harm, swapped(1, 0).harm);
  EXPECT_EQ(name_of(worse), name_of(knives().at(GetParam()).at_degeneracy));
}

TEST_P(EveryProblem, GradesByTheToleranceGiven) {
  const auto worse = [](std::int64_t ulps, double tolerance) {
    return name_of(
        std::max(swapped(-ulps, ulps, tolerance).harm, swapped(ulps, -ulps, tolerance).harm));
  };
  EXPECT_EQ(worse(trillion, 0.1), overlaps() ? "gross" : "tiny");
  EXPECT_EQ(worse(10'000, 1e-15), "gross");
  EXPECT_EQ(worse(1, 0), overlaps() ? "gross" : "tiny");
}

TEST(Harm, APointThatIsMovedHasThatErrorAndIsGrossOnlyBeyondTheTolerance) {
  const std::map<std::string, std::string> places{{"voronoi", "/vertices/0/x"},
                                                  {"voronoi-box", "/cells/0/corners/0/0"},
                                                  {"power", "/vertices/0/x"},
                                                  {"voronoi-l1", "/vertices/0/x"},
                                                  {"voronoi-linf", "/vertices/0/x"},
                                                  {"voronoi-lp", "/vertices/0/x"},
                                                  {"voronoi-seuclidean", "/vertices/0/x"},
                                                  {"voronoi-mahalanobis", "/vertices/0/x"},
                                                  {"crossings", "/crossings/0/x"},
                                                  {"segment-voronoi", "/vertices/0/x"},
                                                  {"half-planes", "/corners/0/0"},
                                                  {"convex-intersection", "/corners/0/0"},
                                                  {"empty-circle", "/x"}};
  for (const auto& [problem, place] : places) {
    SCOPED_TRACE(problem);
    const Input input = knife_input(problem, 0);
    nlohmann::json answer = nlohmann::json::parse(answer_json(problem, input));
    nlohmann::json& x = answer.at(nlohmann::json::json_pointer(place));
    const double right = x;
    for (const std::int64_t ulps : {std::int64_t{1}, std::int64_t{1000}, trillion}) {
      x = detail::step_ulps(right, ulps);
      const Judgement judgement = verified(problem, input, answer.dump());
      EXPECT_EQ(judgement.verdict, Verdict::correct);
      EXPECT_EQ(name_of(judgement.harm), ulps == trillion ? "gross" : "none");
      // The ulp is that of the larger coordinate.
      EXPECT_THAT(judgement.error_ulps,
                  testing::AnyOf(static_cast<double>(ulps), static_cast<double>(ulps) / 2));
    }
    x = nullptr;
    EXPECT_EQ(verified(problem, input, answer.dump()).harm, Harm::gross);
    EXPECT_EQ(verified(problem, input, answer.dump()).error_ulps, HUGE_VAL);
  }
}

TEST(Harm, AFarVertexIsHeldToItsResidualAndNotToItsError) {
  const Input input = input_of({{0, 0}, {1, 0x1p-40}, {2, 0}});
  nlohmann::json answer = nlohmann::json::parse(answer_json("voronoi", input));
  answer["vertices"][0]["y"] = answer["vertices"][0]["y"].get<double>() * 1.5;
  const Judgement judgement = verified("voronoi", input, answer.dump());
  EXPECT_EQ(judgement.harm, Harm::none);
  EXPECT_GT(judgement.error_ulps, 1e15);
}

TEST(Harm, ALostSiteIsTinyOnlyBesideItsTwinAndAllAreCounted) {
  const Input twins = input_of({{0, 0}, {1, 0}, {0, 1}, {1e-9, 1e-9}});
  EXPECT_EQ(verified("delaunay", twins, "0 1 2").harm, Harm::tiny);
  EXPECT_EQ(verified("delaunay", twins, "0 1 2").verdict, Verdict::broken);
  const Judgement most = verified("delaunay", generated("uniform", 99), "0 1 2");
  EXPECT_EQ(most.harm, Harm::gross);
  EXPECT_THAT(most.faults, testing::Contains(testing::Pair("site-lost", 96)));
  EXPECT_THAT(most.message, testing::HasSubstr("worst of 96"));
}

}  // namespace
}  // namespace cocirc::test
