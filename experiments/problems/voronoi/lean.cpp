#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/problems/voronoi/lean.hpp>
#include <cocirc/experiments/problems/voronoi/printed_cells.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi.hpp>

namespace cocirc::detail {

Judgement VoronoiAnswer::judge(const Input& input) const {
  return judge_voronoi(input.points(), diagram());
}

void VoronoiAnswer::write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const {
  StraightDiagramAnswer::write_members(json, input, kernel);
  if (!box_option.is_in(input.options)) return;
  const ClippedDiagram clipped = clipped_copy(diagram(), input, kernel);
  write_cells(json, clipped, corner_placer(clipped.box, input.points(), kernel));
}

VertexPlacer VoronoiAnswer::placer(const Input& input, AnyKernel kernel) const {
  return [&at = input.points(), kernel](Numbers sites) {
    return circumcentre(at[sites[0]], at[sites[1]], at[sites[2]], kernel);
  };
}

VertexGauge VoronoiAnswer::gauge(const Input& input) const {
  return [&at = input.points()](Accuracy& found, Numbers sites, Point given) {
    measure_vertex(found, at, sites, given);
  };
}

Bisectors VoronoiAnswer::bisectors(const Input& placed) const {
  return [&at = placed.points()](Index a, Index b) { return bisector_of(at[a], at[b]); };
}

Solve sweep_solver(SweepRules rules) {
  return solver_on_points<VoronoiAnswer>(
      [=]<class K>(auto& p, const K& k) { return FortuneSweep<K>(p, k, rules).run(); });
}

Solve insertion_solver(TieRule rule) {
  return solver_on_points<VoronoiAnswer>(
      [=](auto& p, auto& k) { return incremental_with_rule(p, k, rule); });
}

Problem lean_voronoi_problem() {
  const auto require_box = [](const Input& input) {
    if (const std::optional<Box> box = box_option.in(input.options)) require_usable(*box);
  };
  Problem problem{"voronoi",
                  {{point_rows, require_box}},
                  {{"voronoi/fortune", "Fortune's sweep", n_log_n, sweep_solver({})},
                   {"voronoi/incremental", "find the nearest site, trace the new cell", quadratic,
                    insertion_solver(TieRule::geometric)}},
                  {},
                  {},
                  {&box_option}};
  problem.view = [](const Input& input) {
    return box_option.in(input.options).value_or(bounds_of(input));
  };
  return problem;
}

}  // namespace cocirc::detail
