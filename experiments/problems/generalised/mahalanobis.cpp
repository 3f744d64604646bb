#include <cocirc/algorithms/generalised/mahalanobis.hpp>
#include <cocirc/experiments/judge/mahalanobis.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/problems/diagram_answer.hpp>
#include <cocirc/experiments/problems/generalised/metric_options.hpp>

namespace cocirc::detail {
namespace {

/// With `is_diagonal`, under the standardised Euclidean distance.
template <bool is_diagonal>
class MahalanobisAnswer final : public StraightDiagramAnswer {
 public:
  using StraightDiagramAnswer::StraightDiagramAnswer;

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::mahalanobis(input.points(), covariance_of(input, is_diagonal), diagram());
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    write_covariance(json, input, is_diagonal);
    StraightDiagramAnswer::write_members(json, input, kernel);
  }

 private:
  [[nodiscard]] VertexPlacer placer(const Input& input, AnyKernel kernel) const override {
    return
        [&at = input.points(), kernel, covariance = covariance_of(input, is_diagonal)](Numbers s) {
          return mahalanobis_centre(at[s[0]], at[s[1]], at[s[2]], covariance, kernel);
        };
  }

  [[nodiscard]] VertexGauge gauge(const Input& input) const override {
    return [&at = input.points(), covariance = covariance_of(input, is_diagonal)](
               Accuracy& found, Numbers sites, Point given) {
      measure_vertex(found, at, covariance, sites, given);
    };
  }

  [[nodiscard]] Bisectors bisectors(const Input& placed) const override {
    return [&at = placed.points(), v = covariance_of(placed, is_diagonal)](Index a, Index b) {
      const auto [middle, gap] = bisector_of(at[a], at[b]);
      return Bisector{middle, {v.yy * gap.x - v.xy * gap.y, v.xx * gap.y - v.xy * gap.x}};
    };
  }
};

template <bool is_diagonal>
Problem problem_under(const std::string& name, const std::string& summary) {
  using Found = MahalanobisAnswer<is_diagonal>;
  const Solve solve = solver<Found>([](const Input& input, const auto& kernel) {
    return voronoi_mahalanobis(input.points(), covariance_of(input, is_diagonal), kernel);
  });
  const auto require = [](const Input& input) { covariance_of(input, is_diagonal); };
  return {name,
          {{point_rows, require}},
          {{name + "/dual", summary, n_log_n, solve}},
          read_straight<Found>,
          {},
          {&covariance_option}};
}

}  // namespace

std::vector<Problem> mahalanobis_problems() {
  return {problem_under<true>("voronoi-seuclidean", "under the standardised Euclidean distance"),
          problem_under<false>("voronoi-mahalanobis", "under the Mahalanobis distance")};
}

}  // namespace cocirc::detail
