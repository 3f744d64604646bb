#include <algorithm>
#include <numeric>
#include <utility>

#include <cocirc/experiments/problems/diagram_listing.hpp>

namespace cocirc::detail {

DiagramListing::DiagramListing(const Diagram& diagram) {
  std::vector<std::vector<Index>> sites(diagram.vertex_count());
  for (Index h = 0; h < diagram.half_edges.size(); ++h) {
    if (diagram.origin(h) >= sites.size()) continue;
    std::vector<Index>& around = sites[diagram.origin(h)];
    around.reserve(6);
    around.insert(around.end(), {diagram.cell(h), diagram.neighbour(h)});
  }
  for (std::vector<Index>& around : sites) {
    std::ranges::sort(around);
    around.erase(std::unique(around.begin(), around.end()), around.end());
  }

  std::vector<Index> order(sites.size());
  std::iota(order.begin(), order.end(), Index{0});
  std::ranges::stable_sort(order, [&](Index a, Index b) { return sites[a] < sites[b]; });
  std::vector<Index> rank(sites.size());
  for (const Index vertex : order) {
    rank[vertex] = static_cast<Index>(vertices.size());
    vertices.push_back(std::move(sites[vertex]));
  }

  const auto end_of = [&](Index vertex) {
    return vertex < rank.size() ? rank[vertex] : at_infinity;
  };
  std::vector<std::pair<Edge, Index>> listed;
  for (Index first = 0; first < diagram.half_edges.size(); first += 2) {
    const Index h = diagram.cell(first) < diagram.neighbour(first) ? first : twin(first);
    listed.emplace_back(Edge{{diagram.cell(h), diagram.neighbour(h)},
                             {end_of(diagram.origin(h)), end_of(diagram.target(h))}},
                        h);
  }
  std::ranges::sort(listed);
  for (const auto& [edge, h] : listed) {
    edges.push_back(edge);
    half_edges.push_back(h);
  }
}

}  // namespace cocirc::detail
