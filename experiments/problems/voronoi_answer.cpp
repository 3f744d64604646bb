#include <ostream>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/experiments/judge/detail/dcel_check.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/pictures/diagram_marks.hpp>
#include <cocirc/experiments/problems/clipped_answer.hpp>
#include <cocirc/experiments/problems/generalised_answers.hpp>
#include <cocirc/experiments/problems/voronoi_answer.hpp>
#include <cocirc/kernels/detail/native_evaluators.hpp>

namespace cocirc::detail {
namespace {

VertexPlacer circumcentres(const Input& input, const AnyKernel& kernel) {
  return guarded(input, [&at = input.points(), kernel](std::span<const Index> sites) {
    return circumcentre(at[sites[0]], at[sites[1]], at[sites[2]], kernel);
  });
}

ClippedDiagram clipped_copy(const Diagram& diagram, const Input& input, const AnyKernel& kernel) {
  const Judgement structure = check_subdivision(diagram, PointSet(input.points()), Domain::plane);
  if (structure.verdict != Verdict::correct)
    throw Aborted("the diagram has no cells to cut: " + structure.message);
  return clip(diagram, input.points(), box_for(input), kernel);
}

}  // namespace

Judgement VoronoiAnswer::judge(const Input& input) const {
  return judge_voronoi(input.points(), diagram());
}

void VoronoiAnswer::write_json(std::ostream& out, const Input& input,
                               const AnyKernel& kernel) const {
  out << "{\n";
  write_listing(out, DiagramListing(diagram()), circumcentres(input, kernel));
  if (input.options.contains("box")) {
    out << ",\n";
    ClippedAnswer(clipped_copy(diagram(), input, kernel)).write_members(out, input, kernel);
  }
  out << "\n}\n";
}

void VoronoiAnswer::write_geojson(std::ostream& out, const Input& input,
                                  const AnyKernel& kernel) const {
  ClippedAnswer(clipped_copy(diagram(), input, kernel)).write_geojson(out, input, kernel);
}

std::vector<Mark> VoronoiAnswer::marks(const Input& placed, const Frame& /*frame*/) const {
  const std::vector<Point>& at = placed.points();
  FilteredEvaluator exact;
  return diagram_marks(DiagramListing(diagram()), at, circumcentres(placed, AnyKernel(exact)),
                       [&](Index a, Index b) { return bisector_of(at[a], at[b]); });
}

std::unique_ptr<Answer> VoronoiAnswer::read(const SourceText& text, const Input& input) {
  return std::make_unique<VoronoiAnswer>(read_straight_diagram(text, input));
}

}  // namespace cocirc::detail
