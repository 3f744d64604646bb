#include <cocirc/algorithms/delaunay/incremental.hpp>
#include <cocirc/experiments/problems/delaunay_answer.hpp>

namespace cocirc::detail {

std::vector<Problem> delaunay_problems() {
  const Method incremental{"delaunay/incremental", "randomised incremental, along a Hilbert curve",
                           n_log_n, solver<DelaunayAnswer>([](const Input& input, const auto& k) {
                             return delaunay(input.points(), k, input.threads);
                           })};
  return {{"delaunay", point_rows, {incremental}, DelaunayAnswer::read}};
}

}  // namespace cocirc::detail
