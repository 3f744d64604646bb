#include <algorithm>
#include <cmath>

#include <cocirc/experiments/pictures/diagram_marks.hpp>

namespace cocirc::detail {

std::vector<Mark> diagram_marks(const DiagramListing& listing, std::span<const Point> sites,
                                const std::function<Point(std::span<const Index>)>& vertex_at,
                                const Bisectors& bisectors) {
  std::vector<Point> positions;
  for (const std::vector<Index>& around : listing.vertices) positions.push_back(vertex_at(around));

  std::vector<Mark> marks;
  for (const DiagramListing::Edge& edge : listing.edges) {
    const auto [a, b] = edge.sites;
    if (b >= sites.size()) continue;
    const Bisector line = bisectors(a, b);
    const Point base = line.base;
    const Point gap = line.normal;
    const double length = std::hypot(gap.x, gap.y);
    const Point along{-gap.y / length, gap.x / length};
    // An end is placed by how far along the edge it lies, so a remote one keeps its direction.
    const auto end = [&](Index vertex, double if_missing) {
      double reach = vertex < positions.size() ? dot(positions[vertex] - base, along) : if_missing;
      reach = std::isnan(reach) ? if_missing : std::clamp(reach, -far_away, far_away);
      return Point{base.x + reach * along.x, base.y + reach * along.y};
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
