#include <algorithm>

#include <cocirc/experiments/judge/detail/judges.hpp>
#include <cocirc/experiments/judge/detail/shapes.hpp>
#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/list_problems.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {
namespace {

/// An outside program may start anywhere, go either way, and close its ring.
void tidy_hull(const Input& input, std::vector<Index>& hull) {
  const Points at = input.points();
  if (hull.size() > 1 && hull.front() == hull.back()) hull.pop_back();
  std::ranges::rotate(
      hull, std::ranges::min_element(hull, is_left_of, [&](Index row) { return at[row]; }));
  if (hull.size() > 2 && turn_of(at[hull.back()], at[hull[0]], at[hull[1]]) == Sign::negative)
    std::reverse(hull.begin() + 1, hull.end());
}

std::vector<Mark> hull_marks(const Input& placed, Numbers hull) {
  std::vector<Index> edges;
  for (std::size_t i = 0; i < hull.size(); ++i)
    edges.insert(edges.end(), {hull[i], hull[(i + 1) % hull.size()]});
  return lines_between(placed, edges);
}

}  // namespace

const ListProblem hull_list{
    {"hull"},
    [](const Input& input, Numbers hull) { return judge_hull(input.points(), hull); },
    hull_marks,
    tidy_hull};

const ListProblem outer_tangent_list{{"pairs", 2},
                                     [](const Input& input, Numbers pairs) {
                                       return judge_outer_tangents(polygons_in(input)[0],
                                                                   polygons_in(input)[1], pairs);
                                     },
                                     lines_between};

const ListProblem inner_tangent_list{{"pairs", 2},
                                     [](const Input& input, Numbers pairs) {
                                       return judge_inner_tangents(polygons_in(input)[0],
                                                                   polygons_in(input)[1], pairs);
                                     },
                                     lines_between,
                                     order_pairs};

}  // namespace cocirc::detail
