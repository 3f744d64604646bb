#include <algorithm>
#include <cmath>
#include <limits>

#include <cocirc/experiments/problems/diagram_answer.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

bool can_be_vertex(Numbers sites, std::size_t rows) {
  return sites.size() >= 3 && sites.back() < rows;
}

}  // namespace

Point Bisector::end_near(Point end, double if_missing) const {
  const double length = std::hypot(normal.x, normal.y);
  const Point along{-normal.y / length, normal.x / length};
  double reach = dot(end - base, along);
  reach = std::isnan(reach) ? if_missing : std::clamp(reach, -far_away, far_away);
  return {base.x + reach * along.x, base.y + reach * along.y};
}

Counts diagram_counts(const Diagram& diagram, bool has_site) {
  std::vector<bool> is_unbounded(diagram.cell_edge.size());
  for (const HalfEdge& half : diagram.half_edges) {
    if (half.origin == at_infinity && half.cell < is_unbounded.size())
      is_unbounded[half.cell] = true;
  }
  const std::size_t least = has_site ? 1 : 0;
  const auto unbounded =
      static_cast<std::size_t>(std::count(is_unbounded.begin(), is_unbounded.end(), true));
  return {{"sites", std::max(diagram.cell_count(), least)},
          {"vertices", diagram.vertex_count()},
          {"edges", diagram.edge_count()},
          {"unbounded", std::max(unbounded, least)}};
}

Counts DiagramAnswer::counts(const Input& input) const {
  return diagram_counts(diagram_, !input.points().empty());
}

Accuracy PlacedDiagramAnswer::accuracy(const Input& input, AnyKernel kernel) const {
  Accuracy found;
  const VertexPlacer place = placer(input, kernel);
  const VertexGauge measure = gauge(input);
  for_each_vertex(diagram(), [&](Numbers sites) {
    if (can_be_vertex(sites, input.items.size())) measure(found, sites, place(sites));
  });
  return found;
}

void PlacedDiagramAnswer::measure_as_given(const GivenDiagram& given, const Input& input) {
  const VertexGauge measure = gauge(input);
  for (const auto& [sites, place] : given.places) {
    if (can_be_vertex(sites, input.items.size())) measure(as_given, sites, place);
  }
}

VertexPlacer guarded(const Input& input, VertexPlacer place) {
  return [rows = input.items.size(), place = std::move(place)](Numbers sites) {
    constexpr double nowhere = std::numeric_limits<double>::quiet_NaN();
    return can_be_vertex(sites, rows) ? place(sites) : Point{nowhere, nowhere};
  };
}

void write_listing(JsonWriter& json, const DiagramListing& listing, const VertexPlacer& place,
                   const std::function<void(std::size_t)>& more) {
  json.key("vertices").objects(listing.vertices, [&](const std::vector<Index>& sites) {
    if (place) {
      const Point at = place(sites);
      json.member("x", at.x);
      json.member("y", at.y);
    }
    json.member("sites", sites);
  });
  write_edges(json, listing, more);
}

void write_edges(JsonWriter& json, const DiagramListing& listing,
                 const std::function<void(std::size_t)>& more) {
  const auto finite = [](Index end) {
    return end == at_infinity ? std::nullopt : std::optional(end);
  };
  std::size_t number = 0;
  json.key("edges").objects(listing.edges, [&](const DiagramListing::Edge& edge) {
    json.member("sites", edge.sites);
    json.member("vertices", std::array{finite(edge.ends[0]), finite(edge.ends[1])});
    if (more) more(number++);
  });
}

void StraightDiagramAnswer::write_members(JsonWriter& json, const Input& input,
                                          AnyKernel kernel) const {
  write_straight_listing(json, DiagramListing(diagram()), guarded(input, placer(input, kernel)),
                         input);
}

std::vector<Mark> StraightDiagramAnswer::marks(const Input& placed, const Frame& /*frame*/) const {
  FilteredEvaluator exact;
  const DiagramListing listing(diagram());
  const std::vector<Point>& sites = placed.points();
  const VertexPlacer vertex_at = guarded(placed, placer(placed, AnyKernel(exact)));
  const Bisectors line_between = bisectors(placed);
  std::vector<Point> positions;
  for (const std::vector<Index>& around : listing.vertices) positions.push_back(vertex_at(around));

  std::vector<Mark> marks;
  for (const DiagramListing::Edge& edge : listing.edges) {
    const auto [a, b] = edge.sites;
    if (b >= sites.size()) continue;
    const Bisector line = line_between(a, b);
    const auto end = [&](Index vertex, double if_missing) {
      return line.end_near(vertex < positions.size() ? positions[vertex] : Point{NAN, NAN},
                           if_missing);
    };
    marks.push_back({Mark::Kind::path,
                     {end(edge.ends[0], -far_away), end(edge.ends[1], far_away)},
                     {a, b},
                     {sites[a], sites[b]}});
  }
  for (std::size_t v = 0; v < positions.size(); ++v)
    marks.push_back({Mark::Kind::dot, {positions[v]}, listing.vertices[v]});
  return marks;
}

}  // namespace cocirc::detail
