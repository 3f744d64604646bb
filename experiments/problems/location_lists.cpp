#include <cocirc/experiments/judge/detail/judges.hpp>
#include <cocirc/experiments/judge/detail/shapes.hpp>
#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/list_problems.hpp>

namespace cocirc::detail {
namespace {

const std::vector<std::string> containment_words{"inside", "outside", "boundary"};
const std::vector<std::string> location_words{"face", "edge", "vertex"};

std::string containment_text(Index answer) { return containment_words[answer]; }
std::string location_text(Index code) {
  return location_words[code % 3] + " " + std::to_string(code / 3);
}

Judgement judge_containments(const Input& input, Numbers answers) {
  const Outline outline(input.points());
  std::vector<Index> due;
  for (const Point q : input.queries.points) due.push_back(static_cast<Index>(outline.locate(q)));
  return judge_each(answers, due, "query", containment_text);
}

Judgement judge_locations(const Input& input, Numbers answers) {
  std::vector<Index> due;
  for (const Location location : true_locations(input.points(), input.queries.points))
    due.push_back(location_code(location));
  return judge_each(answers, due, "query", location_text);
}

}  // namespace

std::vector<Mark> query_labels(const Input& placed, Numbers answers, std::string (*text)(Index)) {
  std::vector<Mark> marks;
  for (Index q = 0; q < std::min(answers.size(), placed.queries.size()); ++q) {
    marks.push_back(
        {Mark::Kind::dot, {placed.queries.points[q]}, {q, answers[q]}, {}, text(answers[q])});
  }
  return marks;
}

const ListProblem containment_list{{"answers", 1, false, containment_words},
                                   judge_containments,
                                   [](const Input& placed, Numbers answers) {
                                     return query_labels(placed, answers, containment_text);
                                   }};

const ListProblem location_list{{"answers", 1, false, location_words, true},
                                judge_locations,
                                [](const Input& placed, Numbers answers) {
                                  return query_labels(placed, answers, location_text);
                                }};

}  // namespace cocirc::detail
