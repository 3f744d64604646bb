#include <cocirc/algorithms/location/inside.hpp>
#include <cocirc/algorithms/proximity/metrics.hpp>
#include <cocirc/algorithms/proximity/nearest.hpp>
#include <cocirc/experiments/judge/nearest.hpp>
#include <cocirc/experiments/problems/delaunay/compiled.hpp>
#include <cocirc/experiments/problems/generalised/metric_options.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

Judgement judge_answers(const Input& input, Numbers answers) {
  return judges::nearest(metric_of(input), input.points(), input.queries.points, answers);
}

std::vector<Mark> nearest_marks(const Input& placed, Numbers answers) {
  std::vector<Mark> marks;
  for (Index q = 0; q < std::min(answers.size(), placed.queries.size()); ++q)
    marks.push_back({Mark::Kind::path,
                     {placed.queries.points[q], placed.points()[answers[q]]},
                     {q, answers[q]}});
  return marks;
}

void write_metric(JsonWriter& json, const Input& input, Numbers /*answers*/, AnyKernel /*kernel*/) {
  const Metric metric = metric_of(input);
  if (!metric.is_exact()) json.member("exact", false);
  if (metric.kind == Metric::Kind::seuclidean || metric.kind == Metric::Kind::mahalanobis)
    write_covariance(json, input, metric.kind == Metric::Kind::seuclidean);
}

const ListProblem nearest_list{
    {"answers"}, judge_answers, nearest_marks, name_representatives, write_metric};

}  // namespace

std::vector<Problem> nearest_problems() {
  const Solve located = list_solver(nearest_list, [](const Input& input, const auto& kernel) {
    const NearestSite sites(std::span(input.points()), kernel);
    return answer_each(input.queries.points, kernel,
                       [&](const Point& q) { return sites.nearest(q); });
  });
  const Solve scanned = list_solver(nearest_list, [](const Input& input, const auto& kernel) {
    const MetricOrder order(metric_of(input), kernel);
    return answer_each(input.queries.points, kernel,
                       [&](const Point& q) { return order.nearest(input.points(), q); });
  });
  const std::vector<Method> methods{
      {"nearest/voronoi", "point location in the diagram", logarithmic_a_query, located, true,
       is_euclidean},
      {"nearest/scan", "try every site, under any --metric", linear_a_query, scanned}};
  Problem nearest = list_problem(nearest_list, "nearest", point_rows, methods, require_distances);
  nearest.options = {&metric_option, &exponent_option, &covariance_option};
  return {with_queries(nearest)};
}

}  // namespace cocirc::detail
