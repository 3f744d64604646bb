#include <algorithm>
#include <limits>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/judge/detail/dcel_check.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/pictures/diagram_marks.hpp>
#include <cocirc/experiments/problems/clipped_answer.hpp>
#include <cocirc/experiments/problems/diagram_listing.hpp>
#include <cocirc/experiments/problems/voronoi_answer.hpp>
#include <cocirc/kernels/detail/native_evaluators.hpp>

namespace cocirc::detail {
namespace {

Point position_of(std::span<const Index> sites, std::span<const Point> points,
                  const AnyKernel& kernel) {
  constexpr double nowhere = std::numeric_limits<double>::quiet_NaN();
  if (sites.size() < 3 || sites.back() >= points.size()) return {nowhere, nowhere};
  return circumcentre(points[sites[0]], points[sites[1]], points[sites[2]], kernel);
}

ClippedDiagram clipped_copy(const Diagram& diagram, const Input& input, const AnyKernel& kernel) {
  const Judgement structure = check_subdivision(diagram, PointSet(input.points()), Domain::plane);
  if (structure.verdict != Verdict::correct)
    throw Aborted("the diagram has no cells to cut: " + structure.message);
  return clip(diagram, input.points(), box_for(input), kernel);
}

}  // namespace

Judgement VoronoiAnswer::judge(const Input& input) const {
  return judge_voronoi(input.points(), diagram_);
}

Counts VoronoiAnswer::counts(const Input& input) const {
  const auto rays = std::ranges::count(diagram_.half_edges, at_infinity, &HalfEdge::origin);
  const std::size_t sites =
      std::max<std::size_t>(diagram_.cell_count(), input.points().empty() ? 0 : 1);
  return {{"sites", sites},
          {"vertices", diagram_.vertex_count()},
          {"edges", diagram_.edge_count()},
          {"unbounded", diagram_.vertex_count() == 0 ? sites : static_cast<std::size_t>(rays)}};
}

void VoronoiAnswer::write_json(std::ostream& out, const Input& input,
                               const AnyKernel& kernel) const {
  const DiagramListing listing(diagram_);
  out << "{\n";
  write_json_array(out, "vertices", listing.vertices, [&](const std::vector<Index>& sites) {
    const Point at = position_of(sites, input.points(), kernel);
    return "{\"x\": " + json_number(at.x) + ", \"y\": " + json_number(at.y) +
           ", \"sites\": " + json_indices(sites) + "}";
  });
  out << ",\n";
  const auto end_text = [](Index end) { return end == at_infinity ? "null" : std::to_string(end); };
  write_json_array(out, "edges", listing.edges, [&](const DiagramListing::Edge& edge) {
    return "{\"sites\": " + json_indices(edge.sites) + ", \"vertices\": [" +
           end_text(edge.ends[0]) + ", " + end_text(edge.ends[1]) + "]}";
  });
  if (input.options.contains("box")) {
    out << ",\n";
    ClippedAnswer(clipped_copy(diagram_, input, kernel)).write_members(out, input, kernel);
  }
  out << "\n}\n";
}

void VoronoiAnswer::write_geojson(std::ostream& out, const Input& input,
                                  const AnyKernel& kernel) const {
  ClippedAnswer(clipped_copy(diagram_, input, kernel)).write_geojson(out, input, kernel);
}

std::vector<Mark> VoronoiAnswer::marks(const Input& placed, const Frame& /*frame*/) const {
  const std::vector<Point>& at = placed.points();
  FilteredEvaluator exact;
  return diagram_marks(
      DiagramListing(diagram_), at,
      [&](std::span<const Index> sites) { return position_of(sites, at, AnyKernel(exact)); },
      [&](Index a, Index b) { return Point{(at[a].x + at[b].x) / 2, (at[a].y + at[b].y) / 2}; });
}

std::unique_ptr<Answer> VoronoiAnswer::read(const SourceText& text, const Input& input) {
  const PointSet set(input.points());
  return std::make_unique<VoronoiAnswer>(
      diagram_from(read_listing(text, set.representative), input.points()));
}

}  // namespace cocirc::detail
