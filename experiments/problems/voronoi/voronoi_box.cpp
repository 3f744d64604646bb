#include <algorithm>
#include <array>
#include <cmath>

#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/dual.hpp>
#include <cocirc/algorithms/voronoi/incremental.hpp>
#include <cocirc/algorithms/voronoi/valid_cells.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/measure/matching.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/delaunay/compiled.hpp>
#include <cocirc/experiments/problems/list_format.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/voronoi/cell_features.hpp>
#include <cocirc/experiments/problems/voronoi/printed_cells.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi_box.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

template <Kernel K>
std::vector<Point> corners_of(const ClippedDiagram& clipped, Numbers ring, Points points,
                              const K& kernel) {
  return boundary_corners(clipped.diagram, ring, corner_placer(clipped.box, points, kernel));
}

void measure_cell(Accuracy& accuracy, Points at, const Box& box, Index site, Numbers borders,
                  Points given, bool is_in_step) {
  const auto between = [&](std::size_t i) {
    return Pair{borders[(i + borders.size() - 1) % borders.size()], borders[i]};
  };
  std::vector<Point> right;
  for (std::size_t i = 0; i < borders.size(); ++i)
    right.push_back(true_corner(at, box, site, between(i)));
  for (const auto [own, due] : is_in_step ? in_step(right.size()) : match_round(given, right))
    measure_corner(accuracy, at, box, site, between(due), given[own], right[due]);
  if (!borders.empty()) accuracy.hold_ring(given, right, std::array{site});
}

std::vector<Method> methods_in_box() {
  return {{"voronoi-box/clip", "the diagram in the plane, cut to the box", n_log_n,
           solver<ClippedAnswer>([](const Input& input, const auto& k) {
             return clip(voronoi_dual(input.points(), k), input.points(), box_for(input), k);
           })},
          {"voronoi-box/incremental", "incremental, inside the box from the first site on",
           quadratic, solver<ClippedAnswer>([](const Input& input, const auto& k) {
             return voronoi_incremental(input.points(), box_for(input), k);
           })}};
}

}  // namespace

std::unique_ptr<Answer> ClippedAnswer::read(const AnswerText& text, const Input& input) {
  if (is_dcel(text)) return read_dcel(text, input);
  if (std::unique_ptr<Answer> cells = read_cells(text, input)) return cells;
  const Box box = box_for(input);
  Accuracy accuracy;
  const PointSet set(input.points());
  const auto site_from = [&](const JsonValue& value) {
    if (text.index(value) >= set.points.size()) value.fail("there is no such row");
    return set.representative[text.index(value)];
  };
  const JsonDocument json(text);
  std::vector<std::vector<Index>> borders(set.points.size());
  for (const JsonValue cell : json.root()["cells"].elements()) {
    std::vector<Index> ring;
    for (const JsonValue border : cell["borders"].elements()) {
      const auto* const side =
          border.is_text() ? std::ranges::find(side_names, border.view()) : side_names.end();
      ring.push_back(side != side_names.end()
                         ? box_side(static_cast<Index>(side - side_names.begin()))
                         : site_from(border));
    }
    if (ring.empty()) continue;
    if (!std::exchange(borders[site_from(cell["site"])], ring).empty())
      cell.fail("a second cell for one site");
    if (const std::optional<std::vector<Point>> corners = positions_in(cell, "corners"))
      measure_cell(accuracy, set.points, box, site_from(cell["site"]), ring, *corners, false);
  }
  CellRings rings;
  for (const std::vector<Index>& ring : borders) {
    for (const Index border : ring) rings.add_border(border);
    rings.end_cell();
  }
  Diagram diagram = rings.assemble();
  index_cells(diagram, borders.size());
  auto answer = std::make_unique<ClippedAnswer>(ClippedDiagram{box, std::move(diagram)});
  answer->as_given = std::move(accuracy);
  return answer;
}

Judgement ClippedAnswer::judge(const Input& input) const {
  return judge_voronoi(input.points(), clipped_);
}

Counts ClippedAnswer::counts(const Input& /*input*/) const {
  const Diagram& diagram = clipped_.diagram;
  return {{"sites", diagram.cell_count()},
          {"vertices", diagram.vertex_count()},
          {"edges", diagram.edge_count()}};
}

Accuracy ClippedAnswer::accuracy(const Input& input, AnyKernel kernel) const {
  Accuracy found;
  Index site = 0;
  for (const std::vector<Index>& ring : cell_boundaries(clipped_.diagram)) {
    std::vector<Index> borders;
    for (const Index h : ring) borders.push_back(clipped_.diagram.neighbour(h));
    measure_cell(found, input.points(), clipped_.box, site++, borders,
                 corners_of(clipped_, ring, input.points(), kernel), true);
  }
  return found;
}

std::optional<double> ClippedAnswer::distance_from_true(const Input& input,
                                                        AnyKernel kernel) const {
  std::vector<std::vector<Point>> cells;
  for (const std::vector<Index>& ring : cell_boundaries(clipped_.diagram))
    cells.push_back(corners_of(clipped_, ring, input.points(), kernel));
  return distance_from_true_cells(input.points(), clipped_.box, cells);
}

void ClippedAnswer::write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const {
  write_cells(json, clipped_, corner_placer(clipped_.box, input.points(), kernel));
}

void ClippedAnswer::write_geojson(std::ostream& out, const Printing& printing) const {
  const Points sites = printing.input.points();
  write_cell_features(
      out, printing, [&] { return valid_cells(clipped_, sites, truth); },
      [&] { write_features(out, clipped_, corner_placer(clipped_.box, sites, printing.kernel)); });
}

void ClippedAnswer::write_edge_list(std::ostream& out, const Printing& printing) const {
  write_dcel(out, clipped_, printing.input, printing.kernel);
}

std::vector<Mark> ClippedAnswer::marks(const Input& placed, const Frame& frame) const {
  const ClippedDiagram framed{frame(clipped_.box), clipped_.diagram};
  const std::vector<Point>& at = placed.points();
  std::vector<Mark> all;
  for (const std::vector<Index>& ring : cell_boundaries(clipped_.diagram)) {
    const std::vector<Point> corners = corners_of(framed, ring, at, truth);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Index cell = framed.diagram.cell(ring[i]);
      const Index other = framed.diagram.neighbour(ring[i]);
      all.push_back(
          {Mark::Kind::path, {corners[i], corners[(i + 1) % ring.size()]}, {cell, other}});
      if (!is_box_side(other)) all.back().link = {at[cell], at[other]};
    }
  }
  return all;
}

std::vector<Problem> voronoi_box_problems() {
  const auto require_box = [](const Input& input) {
    require_inside(box_for(input), input.points());
  };
  Problem problem{"voronoi-box",
                  {{point_rows, require_box}},
                  methods_in_box(),
                  ClippedAnswer::read,
                  {format_by("geojson", &ClippedAnswer::write_geojson),
                   format_by("dcel", &ClippedAnswer::write_edge_list)},
                  {&box_option}};
  problem.view = box_for;
  problem.cells = [](const Input& input, const Box& /*view*/) {
    const Points sites = input.points();
    return cell_marks(
        valid_cells(clip(voronoi_dual(sites, truth), sites, box_for(input), truth), sites, truth));
  };
  return {problem};
}

}  // namespace cocirc::detail
