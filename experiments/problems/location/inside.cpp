#include <cocirc/algorithms/location/inside.hpp>
#include <cocirc/experiments/judge/location.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {
namespace {

const ListProblem containment_list{
    {"answers", 1, false, judges::containment_words},
    [](const Input& input, Numbers answers) {
      return judges::containments(rings_in(input), input.queries.points, answers);
    },
    [](const Input& placed, Numbers answers) {
      return labelled_dots(placed.queries, answers, judges::containment_text);
    }};

Solve contained_by(auto test) {
  return list_solver(containment_list, [test](const Input& input, const auto& kernel) {
    return test(input.points(), input.queries.points, kernel);
  });
}

}  // namespace

std::vector<Problem> inside_problems() {
  const Method parity{"inside/parity", "by the parity of crossings", linear_a_query,
                      list_solver(containment_list, [](const Input& input, const auto& k) {
                        return inside_polygons(rings_in(input), input.queries.points, k);
                      })};
  const Method by_segments{
      "inside/parity-segments",
      "the same by a test of two segments for each edge, with no case for ties", linear_a_query,
      list_solver(containment_list,
                  [](const Input& input, const auto& k) {
                    return inside_by_segment_tests(rings_in(input), input.queries.points, k);
                  }),
      false};
  const std::vector<Method> convex{
      {"inside-convex/wedges", "by searching the wedges", logarithmic_a_query,
       contained_by([](auto& p, auto& q, auto& k) { return inside_convex_by_wedges(p, q, k); })},
      {"inside-convex/edges", "by testing each edge", linear_a_query,
       contained_by([](auto& p, auto& q, auto& k) { return inside_convex_by_edges(p, q, k); })}};
  return {with_queries(list_problem(containment_list, "inside",
                                    {{simple_polygon_rows, require_simple_polygon},
                                     {valid_ring_rows, require_valid_polygons, "holes"}},
                                    {parity, by_segments})),
          with_queries(list_problem(containment_list, "inside-convex", convex_polygon_rows, convex,
                                    require_convex_polygon))};
}

}  // namespace cocirc::detail
