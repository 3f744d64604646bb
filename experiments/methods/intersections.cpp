#include <cocirc/algorithms/intersection/bentley_ottmann.hpp>
#include <cocirc/algorithms/intersection/half_planes.hpp>
#include <cocirc/algorithms/intersection/rectangles.hpp>
#include <cocirc/algorithms/intersection/shamos_hoey.hpp>
#include <cocirc/experiments/methods/shared.hpp>
#include <cocirc/experiments/problems/region_answer.hpp>

namespace cocirc::detail {
namespace {

/// Each segment against the next.
template <class Test>
Solve contacts_by(Test test) {
  return list_on_points(contact_list, [test](const std::vector<Point>& ends, const auto& kernel) {
    std::vector<Contact> contacts;
    for (std::size_t i = 0; i + 3 < ends.size(); i += 2) {
      kernel.note("testing a segment against the next", ends[i]);
      contacts.push_back(test(ends[i], ends[i + 1], ends[i + 2], ends[i + 3], kernel));
    }
    return contacts;
  });
}

/// A problem with one method, a sweep.
template <class Function>
Problem swept(
    const std::string& name, const RowShape& shape, const ListProblem& list,
    const std::string& summary, Function solve,
    void (*require_valid)(const Input&) = [](const Input&) {}) {
  return {name,
          shape,
          {{name + "/sweep", summary, n_log_n, list_on_points(list, solve)}},
          list_reader(list),
          require_valid};
}

}  // namespace

std::vector<Problem> segment_problems() {
  const Solve polygons = list_solver(some_polygon_overlap, [](const Input& input, const auto& k) {
    return polygon_overlap(outlines(input.items, Layout::polygons), k);
  });
  return {
      {"contacts",
       segment_rows,
       {
           {"contacts/eight", "each segment against the next, by four orientations", linear,
            contacts_by([](auto... ends_and_kernel) { return contact(ends_and_kernel...); })},
           {"contacts/six", "by Cramer's rule: six multiplications", linear,
            contacts_by([](auto... ends_and_kernel) {
              return contact_by_shares<ShareBySix>(ends_and_kernel...);
            })},
           {"contacts/five", "by Yoshida's five multiplications", linear,
            contacts_by([](auto... ends_and_kernel) {
              return contact_by_shares<ShareByFive>(ends_and_kernel...);
            })},
       },
       list_reader(contact_list)},
      {"intersections",
       segment_rows,
       {
           {"intersections/sweep",
            "Bentley and Ottmann's sweep",
            {"O((n + k) log n)", 1, 1},
            list_on_points(intersection_list,
                           [](auto& p, auto& k) { return intersections_bentley_ottmann(p, k); })},
           {"intersections/brute", "every pair", quadratic,
            list_on_points(intersection_list,
                           [](auto& p, auto& k) { return intersections_brute(p, k); })},
       },
       list_reader(intersection_list)},
      swept("any-intersection", segment_rows, some_intersection, "Shamos and Hoey's sweep",
            [](auto& p, auto& k) { return any_intersection(p, k); }),
      swept("graph-crossing", segment_rows, some_graph_crossing,
            "two edges that share more than an end",
            [](auto& p, auto& k) { return graph_crossing(p, k); }),
      swept(
          "simple-polygon", polygon_rows, some_self_contact,
          "two edges that keep a polygon from being simple",
          [](auto& p, auto& k) { return polygon_self_contact(p, k); }, require_corners),
      {"polygon-overlap",
       simple_polygons_rows,
       {{"polygon-overlap/sweep", "two of any number of simple polygons that share a point",
         n_log_n, polygons}},
       list_reader(some_polygon_overlap),
       require_simple_polygons},
  };
}

std::vector<Problem> area_problems() {
  return {
      swept("any-rectangle-overlap", rectangle_rows, some_rectangle_overlap,
            "two rectangles that share a point",
            [](auto& p, auto& k) { return any_rectangle_overlap(p, k); }),
      swept("rectangle-overlaps", rectangle_rows, rectangle_overlap_list,
            "all such pairs, each in O(1) more",
            [](auto& p, auto& k) { return rectangle_overlaps(p, k); }),
      swept("rectangle-components", rectangle_rows, rectangle_component_list,
            "however many pairs overlap",
            [](auto& p, auto& k) { return rectangle_components(p, k); }),
      swept("rectangle-clique", rectangle_rows, rectangle_clique_list,
            "the most rectangles that share a point",
            [](auto& p, auto& k) { return rectangle_clique(p, k); }),
      {"half-planes",
       half_plane_rows,
       {{"half-planes/envelopes", "sort by direction, and trim two envelopes", n_log_n,
         solver_on_points<RegionAnswer>(
             [](auto& p, auto& k) { return half_plane_intersection(p, k); })}},
       RegionAnswer::read,
       require_two_points_a_row},
      {"convex-intersection",
       two_convex_rows,
       {{"convex-intersection/envelopes", "merge the edges by direction, and trim two envelopes",
         linear, solver<RegionAnswer>(on_two_polygons([](auto p, auto q, auto& k) {
           return convex_intersection(p, q, k);
         }))}},
       RegionAnswer::read,
       require_two_convex_polygons},
  };
}

}  // namespace cocirc::detail
