// Right answers are damaged in every way that their JSON allows, and each judge must notice.

#include <algorithm>
#include <array>
#include <map>
#include <regex>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/trials/output.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/input_error.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

using Pointer = nlohmann::json::json_pointer;

struct Damage {
  std::string way;
  Pointer place;
  /// What then stands there.
  nlohmann::json value;

  /// As "drop /edges/#/sites".
  [[nodiscard]] std::string kind() const {
    static const std::regex position("/[0-9]+");
    return way + " " + std::regex_replace(place.to_string(), position, "/#");
  }
};

void list_damage(const nlohmann::json& right, const Pointer& place, double extent,
                 std::vector<Damage>& all) {
  if (right.is_number_float())
    all.push_back(
        {"move", place, right.get<double>() + 0.37 * (extent + std::abs(right.get<double>()))});
  if (right.is_number_integer())
    all.push_back({"rewire", place, right > 0 ? right.get<int>() - 1 : 1});
  if (right.is_boolean()) all.push_back({"reverse", place, !right.get<bool>()});
  if (right.is_string()) {
    for (const char* word :
         {"inside", "outside", "crossing", "disjoint", "empty", "polygon", "nested-holes"})
      all.push_back({"rewire", place, word});
  }
  if (!right.is_structured()) return;
  for (const auto& [key, part] : right.items()) list_damage(part, place / key, extent, all);
  if (!right.is_array()) return;
  all.push_back({"empty", place, nlohmann::json::array()});
  all.push_back({"reverse", place, std::vector(right.rbegin(), right.rend())});
  for (std::size_t i = 0; i < right.size(); ++i) {
    all.emplace_back(Damage{"drop", place, right}).value.erase(i);
    all.emplace_back(Damage{"double", place, right}).value.push_back(right[i]);
  }
}

/// In general position, where few questions have two right answers.
Input plain_input(const detail::Problem& problem, int most) {
  std::vector<std::string> names;
  for (const detail::Family& family : detail::family_catalogue()) {
    const std::string name(family.name);
    const bool is_plain = name == "uniform" || name.ends_with("-random") ||
                          name.ends_with("-round") || name == "segments-short" ||
                          name == "half-planes-tangent" || name == "polygons-lattice";
    if (is_plain && problem.takes(family.schema)) names.push_back(name);
  }
  const Generator generator(*rc::gen::elementOf(names) + ":dx=0.1,dy=0.1" +
                            (problem.takes_queries ? ",aim=uniform" : ""));
  Input input = detail::generated_input(problem, generator,
                                        static_cast<std::size_t>(*between(most / 2, most)),
                                        static_cast<std::uint64_t>(*between(0, 1 << 30)), {});
  RC_PRE(problem.accepts(input));
  return input;
}

/// Damage that leaves a right answer, as a pattern for "PROBLEM WAY PLACE".
bool leaves_it_right(const std::string& problem, const Damage& damage) {
  static const std::regex pattern(
      // Members that repeat the question, and sketches, which claim no accuracy.
      ".* /(box|covariance|grid|edges/#/sketch).*"
      // Sets, in another order or with a member twice.
      "|.* reverse /(pair|clique|circle)|.* (double|reverse) /vertices/#/sites"
      "|(medial-axis|segment-voronoi) reverse /edges.*|medial-axis double /vertices"
      // Rings and paths, backward or with a corner twice in a row.
      "|.* double (/hull|.*/corners|/paths/#|.*/path)|.* reverse /edges/#/path|noding reverse "
      "/paths/#"
      "|(half-planes|convex-intersection) reverse /edges"
      // A direction at another length, and another witness.
      "|.* (rewire|move) /edges/#/rays/#/#|(any-.*|graph-crossing|simple-polygon|polygon-overlap) "
      "rewire /pair/#");
  return std::regex_match(problem + " " + damage.kind(), pattern);
}

class EveryJudge : public testing::TestWithParam<std::string> {
 protected:
  [[nodiscard]] detail::Attempt judged(const Input& input, nlohmann::json answer,
                                       const Damage& damage) const {
    answer[damage.place] = damage.value;
    try {
      return detail::judge_output(problem, {answer.dump(), "the answer"}, input).attempt;
    } catch (const InputError& error) {
      return detail::unanswered({Verdict::broken, "malformed-answer", error.what()});
    }
  }

  /// The kinds of damage that pass for right.
  [[nodiscard]] std::set<std::string> unnoticed(int cases, int rows, int tries) const {
    std::set<std::string> kinds;
    for_all(cases, [&] {
      const Input input = plain_input(problem, rows);
      const std::string text = answer_json(GetParam(), input);
      const nlohmann::json right = nlohmann::json::parse(text);
      std::vector<Damage> all;
      list_damage(right, Pointer(), detail::extent_of(input), all);
      std::erase_if(all, [&](const Damage& one) { return right[one.place] == one.value; });
      std::map<std::string, std::vector<Damage>> by_kind;
      for (const Damage& one : all) by_kind[one.kind()].push_back(one);
      for (const auto& [kind, own] : by_kind) {
        for (int i = 0; i < tries && !leaves_it_right(GetParam(), own[0]); ++i) {
          const Damage& damage =
              own[static_cast<std::size_t>(*between(1, static_cast<int>(own.size())) - 1)];
          const detail::Attempt found = judged(input, right, damage);
          if (found.judgement.harm != Harm::none) continue;
          if (damage.way != "reverse" || detail::answer_text(*found.answer, input) != text)
            kinds.insert(kind);
        }
      }
    });
    return kinds;
  }

  const detail::Problem& problem = *detail::find_algorithm(GetParam()).problem;
};

INSTANTIATE_TEST_SUITE_P(, EveryJudge, testing::ValuesIn(all_problems()), test_name);

TEST_P(EveryJudge, CatchesEachKindOfDamage) {
  EXPECT_THAT(unnoticed(8, 10, 2), testing::IsEmpty());
  EXPECT_THAT(unnoticed(1, 100, 1), testing::IsEmpty());
}

TEST_P(EveryJudge, GradesAnEmptiedListNoMilderThanOneThatLacksAPart) {
  for_all(25, [&] {
    const Input input = *between(0, 1) == 0 ? plain_input(problem, 8) : input_for(problem, 8);
    const nlohmann::json right = nlohmann::json::parse(answer_json(GetParam(), input));
    const auto rank = [&](const Damage& damage) {
      const Judgement judgement = judged(input, right, damage).judgement;
      return std::pair(judgement.harm, detail::Grade::of(judgement).outcome());
    };
    for (const auto& [key, list] : right.items()) {
      if (!list.is_array() || list.empty()) continue;
      Damage drop{"drop", Pointer() / key, list};
      drop.value.erase(static_cast<std::size_t>(*between(1, static_cast<int>(list.size())) - 1));
      RC_LOG(right.dump() + "\nwithout one: " + drop.value.dump());
      RC_ASSERT(rank({"empty", drop.place, nlohmann::json::array()}) >= rank(drop));
    }
  });
}

}  // namespace
}  // namespace cocirc::test
