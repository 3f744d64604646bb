#include <cocirc/experiments/judge/signs.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

template <Index count>
std::vector<Mark> sign_marks(const Input& placed, Numbers signs) {
  std::vector<Mark> marks;
  for (Index i = 0; i < signs.size() && i < placed.items.size() / count; ++i) {
    const Points group = Points(placed.points()).subspan(std::size_t{i} * count, count);
    marks.push_back({Mark::Kind::path, {group.begin(), group.end()}, {i, signs[i]}});
    marks.push_back(
        {Mark::Kind::dot, {group.back()}, {i, signs[i]}, {}, judges::sign_words[signs[i]]});
  }
  return marks;
}

template <Index count>
Problem sign_problem(const std::string& name, const char* rows, const char* summary, auto sign) {
  static const ListProblem list{
      {"signs", 1, false, judges::sign_words, false, true},
      [](const Input& input, Numbers signs) { return judges::signs(count, input.points(), signs); },
      sign_marks<count>};
  const Solve solve =
      list_on_points(list, [sign](const std::vector<Point>& points, const auto& kernel) {
        std::vector<int> signs;
        for (std::size_t i = 0; i + count <= points.size(); i += count) {
          kernel.note("taking a sign", points[i]);
          signs.push_back(static_cast<int>(sign(&points[i], kernel)) + 1);
        }
        return signs;
      });
  const Schema groups{rows, point_rows.columns, Element::point, {}, count};
  return list_problem(list, name, groups, {{name + "/determinant", summary, linear, solve}});
}

}  // namespace

std::vector<Problem> sign_problems() {
  return {sign_problem<3>(
              "orientation", "points, in threes", "1 for a left turn, -1 for a right turn",
              [](const Point* p, auto& k) { return k.sign(orientation, p[0], p[1], p[2]); }),
          sign_problem<4>(
              "incircle", "points, in fours",
              "1 if the fourth is inside the circle of three that turn left",
              [](const Point* p, auto& k) { return k.sign(incircle, p[0], p[1], p[2], p[3]); })};
}

}  // namespace cocirc::detail
