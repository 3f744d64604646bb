#include <cocirc/algorithms/generalised/detail/circle_sites.hpp>
#include <cocirc/algorithms/generalised/power.hpp>
#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/valid_cells.hpp>
#include <cocirc/experiments/judge/power.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/problems/delaunay/delaunay.hpp>
#include <cocirc/experiments/problems/diagram_answer.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>
#include <cocirc/experiments/problems/voronoi/cell_features.hpp>

namespace cocirc::detail {
namespace {

const ProblemOption weights_option{"weights", "the third column is a signed weight, not a radius",
                                   stays, &weighted_rows};

Circles circles_of(const Input& input) {
  return {input.points(), input.items.scalars, weights_option.is_in(input.options)};
}

void require_radii(const Input& input) {
  if (weights_option.is_in(input.options) && input.options.at(weights_option.name) != "true")
    throw InputError("the option weights is \"true\", or left out");
  require_usable(circles_of(input));
  if (box_option.is_in(input.options)) require_usable(box_for(input));
}

class PowerAnswer final : public StraightDiagramAnswer {
 public:
  using StraightDiagramAnswer::StraightDiagramAnswer;

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::power(circles_of(input), diagram());
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    StraightDiagramAnswer::write_members(json, input, kernel);
    if (box_option.is_in(input.options))
      write_cells(json, checked_and_clipped(input, kernel), corner_placer(input, kernel));
  }

  void write_geojson(std::ostream& out, const Printing& printing) const {
    const Input& input = printing.input;
    write_cell_features(
        out, printing,
        [&] { return valid_cells(diagram(), circles_of(input), box_for(input), truth); },
        [&] {
          write_features(out, checked_and_clipped(input, printing.kernel),
                         corner_placer(input, printing.kernel));
        });
  }

  /// The regular triangulation: a fan for each vertex.
  void write_triangles(std::ostream& out, const Printing& printing) const {
    require_subdivision();
    std::vector<Triangle> triangles;
    for (Index vertex = 0; vertex < diagram().vertex_count(); ++vertex) {
      const std::vector<Index> sites = diagram().sites_around(vertex);
      for (std::size_t i = 2; i < sites.size(); ++i)
        triangles.push_back({sites[0], sites[i - 1], sites[i]});
    }
    DelaunayAnswer(std::move(triangles)).write_triangles(out, printing);
  }

 private:
  /// An inexact kernel may leave links that cannot be followed.
  void require_subdivision() const {
    if (diagram().half_edges.empty()) return;
    std::vector<Point> stand_ins;
    std::vector<bool> has_cell;
    for (const Index h : diagram().cell_edge) {
      stand_ins.push_back({static_cast<double>(stand_ins.size()), 0});
      has_cell.push_back(h != no_index);
    }
    const Judgement structure =
        check_subdivision(diagram(), PointSet(stand_ins, has_cell), Surface::plane);
    if (is_failure(structure.verdict))
      throw Aborted("the diagram has no cells: " + structure.message);
  }

  [[nodiscard]] ClippedDiagram checked_and_clipped(const Input& input, AnyKernel kernel) const {
    require_subdivision();
    const Box box = box_for(input);
    return {box,
            Clipper<AnyKernel, CircleSites>(diagram(), CircleSites(circles_of(input)), box, kernel)
                .run()};
  }

  static CornerPlacer corner_placer(const Input& input, AnyKernel kernel) {
    return [box = box_for(input), sites = CircleSites(circles_of(input)), kernel](Triangle faces) {
      return corner_position(box, faces, sites, kernel);
    };
  }

  [[nodiscard]] VertexPlacer placer(const Input& input, AnyKernel kernel) const override {
    return [circles = circles_of(input), kernel](Numbers s) {
      return power_centre(circles, s[0], s[1], s[2], kernel);
    };
  }

  [[nodiscard]] VertexGauge gauge(const Input& input) const override {
    return [circles = circles_of(input)](Accuracy& found, Numbers sites, Point given) {
      measure_vertex(found, circles, sites, given);
    };
  }

  [[nodiscard]] Bisectors bisectors(const Input& placed) const override {
    return [circles = circles_of(placed)](Index a, Index b) {
      const auto weight = [&](Index row) {
        return circles.sizes[row] * (circles.sizes_are_weights ? 1 : circles.sizes[row]);
      };
      const Point from = circles.centres[a];
      const Point gap = circles.centres[b] - from;
      const double share = (1 + (weight(a) - weight(b)) / squared_length(gap)) / 2;
      return Bisector{{from.x + share * gap.x, from.y + share * gap.y}, gap};
    };
  }
};

Judgement judge_discs(const Input& input, Numbers labels) {
  return judges::disc_components(circles_of(input), labels);
}

const ListProblem disc_list{{"components"}, judge_discs, component_labels, name_representatives};

}  // namespace

std::vector<Problem> power_problems() {
  const Method incremental{"power/incremental", "the Laguerre diagram, by randomised insertion",
                           n_log_n, solver<PowerAnswer>([](const Input& input, const auto& k) {
                             return power_diagram(circles_of(input), k);
                           })};
  const Method discs{"disc-components/power", "from neighbours in the power diagram", n_log_n,
                     list_solver(disc_list, [](const Input& input, const auto& k) {
                       return disc_components(input.points(), input.items.scalars, k);
                     })};
  Problem power{"power",
                {{circle_rows, require_radii}},
                {incremental},
                read_straight<PowerAnswer>,
                {format_by("geojson", &PowerAnswer::write_geojson),
                 format_by("triangles", &PowerAnswer::write_triangles)},
                {&weights_option, &box_option}};
  power.cells = [](const Input& input, const Box& view) {
    const Circles circles = circles_of(input);
    return cell_marks(
        valid_cells(power_diagram(circles, truth), circles, box_beyond(view, input), truth));
  };
  return {power, list_problem(disc_list, "disc-components", circle_rows, {discs}, require_radii)};
}

}  // namespace cocirc::detail
