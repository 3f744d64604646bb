#include <algorithm>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/voronoi/printed_cells.hpp>

namespace cocirc::detail {

void write_cells(JsonWriter& json, const ClippedDiagram& clipped, const CornerPlacer& place) {
  json.member("box", std::array{clipped.box.low, clipped.box.high});
  Index row = 0;
  json.key("cells").objects(cell_boundaries(clipped.diagram), [&](const std::vector<Index>& ring) {
    json.member("site", row++);
    json.key("borders").short_array([&] {
      for (const Index h : ring) {
        const Index face = clipped.diagram.neighbour(h);
        is_box_side(face) ? json.value(side_names[side_number(face)]) : json.value(face);
      }
    });
    json.member("corners", boundary_corners(clipped.diagram, ring, place));
  });
}

ClippedDiagram clipped_copy(const Diagram& diagram, const Input& input, AnyKernel kernel) {
  const Judgement structure = check_subdivision(diagram, PointSet(input.points()), Surface::plane);
  if (structure.verdict != Verdict::correct)
    throw Aborted("the diagram has no cells to cut: " + structure.message);
  return clip(diagram, input.points(), box_for(input), kernel);
}

}  // namespace cocirc::detail
