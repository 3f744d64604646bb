// What holds of every method in the catalogue, whatever its problem.

#include <algorithm>
#include <set>

#include <cocirc/experiments/diagnosis/explain.hpp>
#include <cocirc/experiments/pictures/picture.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

std::vector<std::string> all_sound_methods() {
  std::vector<std::string> names;
  for (const detail::Problem& problem : detail::problem_catalogue())
    std::ranges::copy(sound_methods(problem.name), std::back_inserter(names));
  return names;
}

class EveryMethod : public testing::TestWithParam<std::string> {
 protected:
  detail::Algorithm algorithm = detail::find_algorithm(GetParam());
  const detail::Problem& problem = *algorithm.problem;
};
INSTANTIATE_TEST_SUITE_P(, EveryMethod, testing::ValuesIn(all_sound_methods()), test_name);

TEST_P(EveryMethod, IsCorrectOnDegenerateInput) {
  for_all(500, [&] {
    const Judgement judgement =
        attempt(GetParam(), input_for(problem, 30, algorithm.method->domain)).judgement;
    RC_PRE(algorithm.method->domain == detail::widest_domain || judgement.invariant != "undecided");
    RC_ASSERT(judgement.message == "");
    RC_ASSERT(judgement.error_ulps.value_or(0) == 0);
  });
}

TEST_P(EveryMethod, PrintsOneAnswerThatReadsBack) {
  for_all(40, [&] {
    const Input input = input_for(problem, 10, algorithm.method->domain);
    const detail::Attempt result = attempt(GetParam(), input);
    RC_PRE(result.judgement.verdict == Verdict::correct);
    const std::string json = detail::answer_text(*result.answer, input);
    RC_ASSERT(json == answer_json(GetParam(), input, "exact"));
    const Judgement read_back = verified(problem.name, input, json);
    RC_ASSERT(read_back.message == "");
    RC_ASSERT(read_back.error_ulps == result.judgement.error_ulps);
  });
}

/// The rest accept any of several, or print coordinates or an order that a sign can change.
bool has_one_answer(const std::string& problem) {
  static const std::set<std::string> several{"delaunay",         "constrained-delaunay",
                                             "triangulate",      "any-intersection",
                                             "graph-crossing",   "simple-polygon",
                                             "polygon-overlap",  "any-rectangle-overlap",
                                             "rectangle-clique", "closest-pair",
                                             "spanning-tree",    "empty-circle",
                                             "valid-polygon",    "crossings",
                                             "half-planes",      "convex-intersection",
                                             "segment-voronoi",  "medial-axis"};
  return !several.contains(problem);
}

// Flipped signs plant faults of every kind that the method can make. Where one answer is right, the
// judge must catch every other.
TEST_P(EveryMethod, IsCaughtExplainedAndDrawnUnderNoise) {
  int caught = 0;
  for_all(150, [&] {
    const Input input = input_for(problem, 14, algorithm.method->domain);
    const detail::Attempt result = attempt(GetParam(), input, "noisy:0.1");
    if (!result.answer || result.judgement.verdict == Verdict::unsupported) return;
    const bool differs =
        detail::answer_text(*result.answer, input) != answer_json(GetParam(), input);
    if (has_one_answer(problem.name)) RC_ASSERT(differs == is_failure(result.judgement.verdict));
    if (!is_failure(result.judgement.verdict) || ++caught > 3) return;
    RC_ASSERT(differs);
    RC_ASSERT(detail::explain(*algorithm.method, input, "noisy:0.1").decisive.has_value());
    const std::string svg =
        detail::picture_svg({algorithm, "noisy:0.1", problem.name, input, result});
    RC_ASSERT(svg.find("nan") == std::string::npos);
  });
  EXPECT_GT(caught, 0);
}

}  // namespace
}  // namespace cocirc::test
