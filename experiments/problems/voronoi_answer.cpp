#include <algorithm>
#include <limits>

#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/problems/diagram_listing.hpp>
#include <cocirc/experiments/problems/voronoi_answer.hpp>

namespace cocirc::detail {
namespace {

Point position_of(std::span<const Index> sites, std::span<const Point> points,
                  const AnyKernel& kernel) {
  constexpr double nowhere = std::numeric_limits<double>::quiet_NaN();
  if (sites.size() < 3) return {nowhere, nowhere};
  return circumcentre(points[sites[0]], points[sites[1]], points[sites[2]], kernel);
}

}  // namespace

Judgement VoronoiAnswer::judge(const Input& input) const {
  return judge_voronoi(input.points(), diagram_);
}

Counts VoronoiAnswer::counts(const Input& input) const {
  const auto cells =
      std::ranges::count_if(diagram_.cell_edge, [](Index h) { return h != no_index; });
  const auto rays = std::ranges::count(diagram_.half_edges, at_infinity, &HalfEdge::origin);
  const std::size_t sites =
      std::max<std::size_t>(static_cast<std::size_t>(cells), input.points().empty() ? 0 : 1);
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
  out << "\n}\n";
}

}  // namespace cocirc::detail
