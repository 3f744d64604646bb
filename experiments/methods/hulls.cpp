#include <cocirc/algorithms/hull/akl_toussaint.hpp>
#include <cocirc/algorithms/hull/divide.hpp>
#include <cocirc/algorithms/hull/graham.hpp>
#include <cocirc/algorithms/hull/incremental.hpp>
#include <cocirc/algorithms/hull/jarvis.hpp>
#include <cocirc/algorithms/hull/polygon.hpp>
#include <cocirc/algorithms/hull/tangents.hpp>
#include <cocirc/experiments/methods/shared.hpp>

namespace cocirc::detail {

std::vector<Problem> hull_problems() {
  const auto hull_by = [](auto find) { return list_on_points(hull_list, find); };
  return {
      {"hull",
       point_rows,
       {
           {"hull/akl-toussaint", "throw away inner points, then the monotone chain",
            linear_on_uniform, hull_by([](auto& p, auto& k) { return hull_akl_toussaint(p, k); })},
           {"hull/monotone", "Andrew's monotone chain", n_log_n,
            hull_by([](auto& p, auto& k) { return hull_monotone(p, k); })},
           {"hull/graham", "Graham's scan", n_log_n,
            hull_by([](auto& p, auto& k) { return hull_graham(p, k); })},
           {"hull/divide", "Shamos's random split and linear merge", n_log_n,
            hull_by([](auto& p, auto& k) { return hull_divide(p, k); })},
           {"hull/jarvis", "Jarvis's march", {"O(nh)", 2, 0}, hull_by([](auto& p, auto& k) {
              return hull_jarvis(p, k);
            })},
           {"hull/incremental", "as in the classroom examples of Kettner and others", quadratic,
            hull_by([](auto& p, auto& k) { return hull_incremental(p, k); })},
           hull_from_voronoi_method(),
       },
       list_reader(hull_list)},
      {"polygon-hull",
       simple_polygon_rows,
       {
           {"polygon-hull/melkman", "Melkman's deque", linear,
            hull_by([](auto& p, auto& k) { return polygon_hull_melkman(p, k); })},
           {"polygon-hull/sklansky", "Sklansky's scan", linear,
            hull_by([](auto& p, auto& k) { return polygon_hull_sklansky(p, k); }), false},
       },
       list_reader(hull_list),
       require_simple_polygon},
      {"outer-tangents",
       two_convex_rows,
       {{"outer-tangents/merge", "from the merged hull of two convex polygons", linear,
         list_solver(outer_tangent_list, on_two_polygons([](auto p, auto q, auto& k) {
                       return outer_tangents(p, q, k);
                     }))}},
       list_reader(outer_tangent_list),
       require_two_convex_polygons},
      {"inner-tangents",
       two_convex_rows,
       {{"inner-tangents/calipers", "by rotating calipers", linear,
         list_solver(inner_tangent_list, on_two_polygons([](auto p, auto q, auto& k) {
                       return inner_tangents(p, q, k);
                     }))}},
       list_reader(inner_tangent_list),
       require_two_convex_polygons},
  };
}

}  // namespace cocirc::detail
