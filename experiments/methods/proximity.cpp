#include <cocirc/algorithms/location/inside.hpp>
#include <cocirc/algorithms/proximity/empty_circle.hpp>
#include <cocirc/algorithms/proximity/nearest.hpp>
#include <cocirc/experiments/methods/shared.hpp>
#include <cocirc/experiments/problems/metric_options.hpp>

namespace cocirc::detail {
namespace {

template <class Function>
Problem from_diagram(const std::string& name, const ListProblem& list, const std::string& summary,
                     Function solve) {
  return {name,
          point_rows,
          {{name + "/voronoi", summary, n_log_n, list_on_points(list, solve)}},
          list_reader(list)};
}

}  // namespace

Method hull_from_voronoi_method() {
  return {"hull/voronoi", "from the unbounded cells", n_log_n,
          list_on_points(hull_list, [](auto& p, auto& k) { return hull_from_voronoi(p, k); })};
}

std::vector<Problem> proximity_problems() {
  const Solve located = list_solver(nearest_list, [](const Input& input, const auto& kernel) {
    const NearestSite sites(std::span(input.points()), kernel);
    return answer_each(input.queries.points, kernel,
                       [&](const Point& q) { return sites.nearest(q); });
  });
  return {
      {"nearest",
       point_rows,
       {{"nearest/voronoi", "point location in the diagram", logarithmic_a_query, located, true,
         is_euclidean},
        nearest_by_scan_method()},
       list_reader(nearest_list),
       require_distances,
       true,
       {metric_option, exponent_option, covariance_option}},
      from_diagram("all-nearest", all_nearest_list, "each site's nearest neighbour",
                   [](auto& p, auto& k) { return all_nearest_neighbours(p, k); }),
      from_diagram("closest-pair", closest_pair_list, "the two nearest distinct sites",
                   [](auto& p, auto& k) { return closest_pair(p, k); }),
      from_diagram("spanning-tree", spanning_tree_list, "Kruskal's method on neighbouring sites",
                   [](auto& p, auto& k) { return spanning_tree(p, k); }),
      from_diagram("empty-circle", empty_circle_list, "the largest with its centre in the hull",
                   [](auto& p, auto& k) { return largest_empty_circle(p, k); }),
  };
}

}  // namespace cocirc::detail
