#include <cocirc/algorithms/voronoi/buckets.hpp>
#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/direct.hpp>
#include <cocirc/algorithms/voronoi/divide.hpp>
#include <cocirc/algorithms/voronoi/dual.hpp>
#include <cocirc/algorithms/voronoi/fortune.hpp>
#include <cocirc/algorithms/voronoi/halfplanes.hpp>
#include <cocirc/algorithms/voronoi/incremental.hpp>
#include <cocirc/algorithms/voronoi/topology.hpp>
#include <cocirc/experiments/problems/clipped_answer.hpp>
#include <cocirc/experiments/problems/voronoi_answer.hpp>

namespace cocirc::detail {
namespace {

constexpr auto diagram_by = [](auto build) { return solver_on_points<VoronoiAnswer>(build); };

Solve fortune_with(EventTie tie) {
  return diagram_by([tie](auto& p, auto& k) { return FortuneSweep(p, k, tie).run(); });
}

Solve incremental_with(TieRule rule) {
  return diagram_by([rule](auto& p, auto& k) { return incremental_with_rule(p, k, rule); });
}

std::vector<Method> methods_in_plane() {
  return {
      {"voronoi/dual", "from the Delaunay triangulation", n_log_n,
       solver<VoronoiAnswer>([](const Input& input, const auto& k) {
         return voronoi_dual(input.points(), k, input.threads);
       })},
      {"voronoi/fortune", "Fortune's sweep", n_log_n, fortune_with(EventTie::site_first)},
      {"voronoi/incremental", "find the nearest site, trace the new cell", quadratic,
       incremental_with(TieRule::geometric)},
      {"voronoi/buckets", "incremental, in the order of Ohya, Iri and Murota", linear_on_uniform,
       diagram_by([](auto& p, auto& k) { return voronoi_buckets(p, k); })},
      {"voronoi/topology", "Sugihara and Iri's insertion, consistent under any signs",
       linear_on_uniform, diagram_by([](auto& p, auto& k) { return voronoi_topology(p, k); })},
      {"voronoi/divide", "Shamos and Hoey's divide and conquer", n_log_n,
       diagram_by([](auto& p, auto& k) { return voronoi_divide(p, k); })},
      {"voronoi/halfplanes",
       "each cell as an intersection of half-planes",
       {"O(n^2 log n)", 2, 1},
       diagram_by([](auto& p, auto& k) { return voronoi_halfplanes(p, k); })},
      {"voronoi/direct",
       "each cell cut by every bisector",
       {"O(n^3)", 3, 0},
       diagram_by([](auto& p, auto& k) { return voronoi_direct(p, k); })},
      {"voronoi/fortune-circle-first", "Fortune's sweep, a circle event before a site as low",
       n_log_n, fortune_with(EventTie::circle_first)},
      {"voronoi/incremental-no-rule", "incremental, with no rule for a bisector through a vertex",
       quadratic, incremental_with(TieRule::none), false},
      {"voronoi/incremental-nearer", "incremental, going on from such a vertex to the nearer site",
       quadratic, incremental_with(TieRule::nearer_site), false},
  };
}

std::vector<Method> methods_in_box() {
  return {
      {"voronoi-box/clip", "the diagram in the plane, cut to the box", n_log_n,
       solver<ClippedAnswer>([](const Input& input, const auto& k) {
         return clip(voronoi_dual(input.points(), k), input.points(), box_for(input), k);
       })},
      {"voronoi-box/incremental", "incremental, inside the box from the first site on", quadratic,
       solver<ClippedAnswer>([](const Input& input, const auto& k) {
         return voronoi_incremental(input.points(), box_for(input), k);
       })},
  };
}

}  // namespace

std::vector<Problem> voronoi_problems() {
  const ProblemOption box{"box", "X0,Y0,X1,Y1 to which Voronoi cells are cut"};
  return {
      {"voronoi",
       point_rows,
       methods_in_plane(),
       VoronoiAnswer::read,
       [](const Input& input) {
         if (input.options.contains("box")) require_usable(box_for(input));
       },
       false,
       {box}},
      {"voronoi-box",
       point_rows,
       methods_in_box(),
       ClippedAnswer::read,
       [](const Input& input) { require_inside(box_for(input), input.points()); },
       false,
       {box}},
  };
}

}  // namespace cocirc::detail
