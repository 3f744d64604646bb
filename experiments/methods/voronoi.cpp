#include <cocirc/algorithms/voronoi/fortune.hpp>
#include <cocirc/algorithms/voronoi/incremental.hpp>
#include <cocirc/experiments/problems/voronoi_answer.hpp>

namespace cocirc::detail {
namespace {

template <class Function>
Solve diagram_by(Function build) {
  return solver<VoronoiAnswer>(
      [build](const Input& input, const auto& kernel) { return build(input.points(), kernel); });
}

}  // namespace

Problem voronoi_problem() {
  return {
      "voronoi",
      point_rows,
      {
          {"voronoi/fortune", "Fortune's sweep", n_log_n,
           diagram_by([](auto& points, auto& k) { return voronoi_fortune(points, k); })},
          {"voronoi/incremental", "find the nearest site, trace the new cell", quadratic,
           diagram_by([](auto& points, auto& k) { return voronoi_incremental(points, k); })},
      },
  };
}

}  // namespace cocirc::detail
