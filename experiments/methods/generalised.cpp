#include <cocirc/algorithms/generalised/power.hpp>
#include <cocirc/algorithms/generalised/square_sweep.hpp>
#include <cocirc/experiments/methods/shared.hpp>
#include <cocirc/experiments/problems/generalised_answers.hpp>
#include <cocirc/experiments/problems/metric_options.hpp>

namespace cocirc::detail {
namespace {

Problem mahalanobis_problem(const std::string& name, const std::string& summary, bool is_diagonal) {
  const Solve solve = for_each_kernel([=](const Input& input, const auto& kernel) {
    return mahalanobis_answer(
        voronoi_mahalanobis(input.points(), covariance_of(input, is_diagonal), kernel),
        is_diagonal);
  });
  return {name,
          point_rows,
          {{name + "/dual", summary, n_log_n, solve}},
          [=](const SourceText& text, const Input& input) {
            return mahalanobis_answer(read_straight_diagram(text, input), is_diagonal);
          },
          [=](const Input& input) { covariance_of(input, is_diagonal); },
          false,
          {covariance_option}};
}

template <class Build>
Problem square_problem(const std::string& name, const std::string& summary, Point direction,
                       Build build) {
  const Solve solve = for_each_kernel([=](const Input& input, const auto& kernel) {
    return square_answer(build(input.points(), kernel), direction);
  });
  return {name,
          point_rows,
          {{name + "/sweep", summary, n_log_n, solve}},
          [=](const SourceText& text, const Input& input) {
            return square_answer(read_directed_diagram(text, input), direction);
          }};
}

}  // namespace

Method nearest_by_scan_method() {
  return {"nearest/scan", "try every site, under any --metric", linear_a_query,
          list_solver(nearest_list, [](const Input& input, const auto& kernel) {
            const MetricOrder order(metric_of(input), kernel);
            std::vector<Index> answers;
            for (const Point q : input.queries.points) {
              kernel.note("answering a query", q);
              answers.push_back(order.nearest(input.points(), q));
            }
            return answers;
          })};
}

std::vector<Problem> generalised_problems() {
  const Solve power = for_each_kernel([](const Input& input, const auto& kernel) {
    return power_answer(power_diagram(circles_of(input), kernel));
  });
  const Solve discs = list_solver(disc_component_list, [](const Input& input, const auto& kernel) {
    return disc_components(input.points(), input.items.scalars, kernel);
  });
  return {
      {"power",
       circle_rows,
       {{"power/incremental", "the Laguerre diagram, by randomised insertion", n_log_n, power}},
       [](const SourceText& text, const Input& input) {
         return power_answer(read_straight_diagram(text, input));
       },
       require_radii,
       false,
       {weights_option}},
      {"disc-components",
       circle_rows,
       {{"disc-components/power", "from neighbours in the power diagram", n_log_n, discs}},
       list_reader(disc_component_list),
       require_radii},
      square_problem("voronoi-l1", "under the city-block distance", diagonal_squares,
                     [](auto& p, auto& k) { return voronoi_l1(p, k); }),
      square_problem("voronoi-linf", "under the chessboard distance", upright_squares,
                     [](auto& p, auto& k) { return voronoi_linf(p, k); }),
      mahalanobis_problem("voronoi-seuclidean", "under the standardised Euclidean distance", true),
      mahalanobis_problem("voronoi-mahalanobis", "under the Mahalanobis distance", false),
  };
}

}  // namespace cocirc::detail
