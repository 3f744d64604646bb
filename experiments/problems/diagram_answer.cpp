#include <algorithm>
#include <limits>

#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/problems/diagram_answer.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

Counts DiagramAnswer::counts(const Input& input) const {
  std::vector<bool> is_unbounded(input.items.size());
  for (const HalfEdge& half : diagram_.half_edges) {
    if (half.origin == at_infinity && half.cell < is_unbounded.size())
      is_unbounded[half.cell] = true;
  }
  const std::size_t least = input.points().empty() ? 0 : 1;
  const auto unbounded =
      static_cast<std::size_t>(std::count(is_unbounded.begin(), is_unbounded.end(), true));
  return {{"sites", std::max(diagram_.cell_count(), least)},
          {"vertices", diagram_.vertex_count()},
          {"edges", diagram_.edge_count()},
          {"unbounded", std::max(unbounded, least)}};
}

void DiagramAnswer::write_geojson(std::ostream& /*out*/, const Input& /*input*/,
                                  const AnyKernel& /*kernel*/) const {
  throw InputError("of the diagrams, only voronoi and voronoi-box are written as GeoJSON");
}

VertexPlacer guarded(const Input& input, VertexPlacer place) {
  return [rows = input.items.size(), place = std::move(place)](std::span<const Index> sites) {
    constexpr double nowhere = std::numeric_limits<double>::quiet_NaN();
    return sites.size() < 3 || sites.back() >= rows ? Point{nowhere, nowhere} : place(sites);
  };
}

void write_listing(std::ostream& out, const DiagramListing& listing, const VertexPlacer& place,
                   const std::function<std::string(std::size_t)>& more) {
  write_json_array(out, "vertices", listing.vertices, [&](const std::vector<Index>& sites) {
    std::string text = "{";
    if (place) {
      const Point at = place(sites);
      text += "\"x\": " + json_number(at.x) + ", \"y\": " + json_number(at.y) + ", ";
    }
    return text + "\"sites\": " + json_indices(sites) + "}";
  });
  out << ",\n";
  const auto end_text = [](Index end) { return end == at_infinity ? "null" : std::to_string(end); };
  std::size_t number = 0;
  write_json_array(out, "edges", listing.edges, [&](const DiagramListing::Edge& edge) {
    return "{\"sites\": " + json_indices(edge.sites) + ", \"vertices\": [" +
           end_text(edge.ends[0]) + ", " + end_text(edge.ends[1]) + "]" +
           (more ? more(number++) : "") + "}";
  });
}

std::string json_path(std::span<const Point> points) {
  std::string text;
  for (const auto [x, y] : points)
    text += (text.empty() ? "[" : ", [") + json_number(x) + ", " + json_number(y) + "]";
  return "[" + text + "]";
}

}  // namespace cocirc::detail
