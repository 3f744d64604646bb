#include <cocirc/algorithms/voronoi/buckets.hpp>
#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/detail/positions.hpp>
#include <cocirc/algorithms/voronoi/direct.hpp>
#include <cocirc/algorithms/voronoi/divide.hpp>
#include <cocirc/algorithms/voronoi/dual.hpp>
#include <cocirc/algorithms/voronoi/fortune.hpp>
#include <cocirc/algorithms/voronoi/halfplanes.hpp>
#include <cocirc/algorithms/voronoi/incremental.hpp>
#include <cocirc/algorithms/voronoi/topology.hpp>
#include <cocirc/algorithms/voronoi/valid_cells.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/answer_text.hpp>
#include <cocirc/experiments/problems/delaunay/compiled.hpp>
#include <cocirc/experiments/problems/voronoi/cell_features.hpp>
#include <cocirc/experiments/problems/voronoi/lean.hpp>
#include <cocirc/experiments/problems/voronoi/steps.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi_box.hpp>

namespace cocirc::detail {
namespace {

constexpr auto diagram_by = [](auto build) { return solver_on_points<VoronoiAnswer>(build); };

Method traced(Method sweep, SweepRules rules, bool queues_left_turns = false) {
  sweep.trace = [=](const Input& input, AnyKernel kernel, const StepSink& tell) {
    trace_sweep(input, kernel, rules, queues_left_turns, tell);
  };
  return sweep;
}

Method traced(Method insertion, TieRule rule) {
  insertion.trace = [=](const Input& input, AnyKernel kernel, const StepSink& tell) {
    trace_insertion(input, kernel, rule, tell);
  };
  return insertion;
}

Method sweep_method(const char* name, const char* summary, SweepRules rules, bool sound = true) {
  return traced({name, summary, n_log_n, sweep_solver(rules), sound}, rules);
}

Method insertion_method(const char* name, const char* summary, TieRule rule) {
  return traced({name, summary, quadratic, insertion_solver(rule), false}, rule);
}

/// `lean` holds Fortune's sweep and the incremental method.
std::vector<Method> methods_in_plane(const std::vector<Method>& lean) {
  const Solve with_left_turns = diagram_by(
      []<class K>(auto& p, const K& k) { return FortuneSweep<K, true>(p, k, {}).run(); });
  return {
      {"voronoi/dual", "from the Delaunay triangulation", n_log_n,
       solver<VoronoiAnswer>([](const Input& input, const auto& k) {
         return voronoi_dual(input.points(), k, input.threads);
       })},
      traced(lean[0], SweepRules()),
      traced(lean[1], TieRule::geometric),
      {"voronoi/buckets", "incremental, in the order of Ohya, Iri and Murota", linear_on_uniform,
       diagram_by([](auto& p, auto& k) { return voronoi_buckets(p, k); })},
      {"voronoi/topology", "Sugihara and Iri's insertion, consistent under any signs",
       linear_on_uniform, diagram_by([](auto& p, auto& k) { return voronoi_topology(p, k); })},
      {"voronoi/divide", "Shamos and Hoey's divide and conquer", n_log_n,
       diagram_by([](auto& p, auto& k) { return voronoi_divide(p, k); })},
      {"voronoi/halfplanes", "each cell as an intersection of half-planes",
       Complexity{"O(n^2 log n)", 2, 1},
       diagram_by([](auto& p, auto& k) { return voronoi_halfplanes(p, k); })},
      {"voronoi/direct", "each cell cut by every bisector", Complexity{"O(n^3)", 3, 0},
       diagram_by([](auto& p, auto& k) { return voronoi_direct(p, k); })},
      sweep_method("voronoi/fortune-circle-first",
                   "Fortune's sweep, a circle event before a site as low",
                   {EventTie::circle_first}),
      sweep_method("voronoi/fortune-any-order",
                   "Fortune's sweep, with sites of equal y in input order below the top row",
                   {EventTie::site_first, true, true}),
      sweep_method("voronoi/fortune-raw", "Fortune's sweep, with its edges of length zero left in",
                   {EventTie::site_first, false}, false),
      sweep_method("voronoi/fortune-circle-first-raw",
                   "the same, a circle event before a site as low", {EventTie::circle_first, false},
                   false),
      traced(
          {"voronoi/fortune-left-turns", "Fortune's sweep, with events for arcs that turn left too",
           n_log_n, with_left_turns, false},
          {}, true),
      insertion_method("voronoi/incremental-no-rule",
                       "incremental, with no rule for a bisector through a vertex", TieRule::none),
      insertion_method("voronoi/incremental-nearer",
                       "incremental, going on from such a vertex to the nearer site",
                       TieRule::nearer_site)};
}

const Diagram& diagram_in(const Printing& printing) {
  return dynamic_cast<const VoronoiAnswer&>(printing.answer).diagram();
}

Tiling valid_cells_in(const Box& box, const Diagram& diagram, Points sites) {
  return valid_cells(clip(diagram, sites, box, truth), sites, truth);
}

void write_geojson(std::ostream& out, const Printing& printing) {
  const Input& input = printing.input;
  const Diagram& diagram = diagram_in(printing);
  const Box box = box_for(input);
  if (printing.clip == nullptr && !diagram.half_edges.empty() && printing.is_true()) {
    if (const std::optional<FlatCells> cells =
            flat_cells(diagram, input.points(),
                       vertex_positions(diagram, input.points(), input.threads), box, truth))
      return write_features(out, *cells, printing);
  }
  write_cell_features(
      out, printing, [&] { return valid_cells_in(box, diagram, input.points()); },
      [&] {
        write_features(out, clipped_copy(diagram, input, printing.kernel),
                       corner_placer(box, input.points(), printing.kernel));
      });
}

/// Without the option, the box holds every vertex.
void write_edge_list(std::ostream& out, const Printing& printing) {
  Input boxed = printing.input;
  if (!box_option.is_in(boxed.options)) {
    Input all{boxed.items};
    const VertexPlacer place = guarded(boxed, [&at = boxed.points(), &printing](Numbers sites) {
      return circumcentre(at[sites[0]], at[sites[1]], at[sites[2]], printing.kernel);
    });
    for_each_vertex(diagram_in(printing),
                    [&](Numbers sites) { all.items.points.push_back(place(sites)); });
    if (!std::ranges::all_of(all.points(), is_finite))
      throw InputError("no box holds every vertex, as one is not finite; give --box");
    boxed = with_box(std::move(boxed), box_for(all));
  }
  write_dcel(out, clipped_copy(diagram_in(printing), boxed, printing.kernel), boxed,
             printing.kernel);
}

}  // namespace

std::vector<Problem> voronoi_problems() {
  Problem problem = lean_voronoi_problem();
  problem.methods = methods_in_plane(problem.methods);
  problem.read_answer = [](const AnswerText& text, const Input& input) {
    if (is_dcel(text)) return read_dcel(text, input);
    if (text.text().find("\"edges\"") == std::string_view::npos) {
      if (std::unique_ptr<Answer> cells = read_cells(text, input)) return cells;
    }
    return read_straight<VoronoiAnswer>(text, input);
  };
  problem.formats = {{"geojson", write_geojson}, {"dcel", write_edge_list}};
  problem.cells = [](const Input& input, const Box& view) {
    return cell_marks(valid_cells_in(box_beyond(view, input), voronoi_dual(input.points(), truth),
                                     input.points()));
  };
  return {problem};
}

}  // namespace cocirc::detail
