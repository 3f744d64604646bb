#include <cocirc/algorithms/intersection/rectangles.hpp>
#include <cocirc/experiments/judge/rectangles.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

constexpr auto rectangle_pairs = shapes_of<rectangle_rows>;

const ListProblem some_overlap{
    {"pair", 2, true}, on_points<judges::any_rectangle_overlap>, rectangle_pairs};
const ListProblem overlap_list{
    {"pairs", 2}, on_points<judges::rectangle_overlaps>, rectangle_pairs, order_pairs};
const ListProblem component_list{{"components"},
                                 on_points<judges::rectangle_components>,
                                 component_labels,
                                 name_representatives};
const ListProblem clique_list{{"clique"}, on_points<judges::clique>, shapes_of<rectangle_rows, 1>};

}  // namespace

std::vector<Problem> rectangle_problems() {
  return {list_problem(some_overlap, "any-rectangle-overlap/sweep", rectangle_rows,
                       "two rectangles that share a point",
                       [](auto& p, auto& k) { return any_rectangle_overlap(p, k); }),
          list_problem(overlap_list, "rectangle-overlaps/sweep", rectangle_rows,
                       "all such pairs, each in O(1) more",
                       [](auto& p, auto& k) { return rectangle_overlaps(p, k); }),
          list_problem(component_list, "rectangle-components/sweep", rectangle_rows,
                       "however many pairs overlap",
                       [](auto& p, auto& k) { return rectangle_components(p, k); }),
          list_problem(clique_list, "rectangle-clique/sweep", rectangle_rows,
                       "the most rectangles that share a point",
                       [](auto& p, auto& k) { return rectangle_clique(p, k); })};
}

}  // namespace cocirc::detail
