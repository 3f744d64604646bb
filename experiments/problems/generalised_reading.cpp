#include <algorithm>
#include <map>

#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/experiments/judge/detail/point_set.hpp>
#include <cocirc/experiments/problems/generalised_answers.hpp>

namespace cocirc::detail {
namespace {

/// Only rows that are points stand for one another.
DiagramListing listing_in(const SourceText& text, const Input& input) {
  if (input.items.width == 2) return read_listing(text, PointSet(input.points()).representative);
  return read_listing(text, {});
}

/// A cell that reaches infinity several times has a chain of edges between each two visits. Any
/// cyclic order of those chains is planar.
void link_chains(Diagram& diagram) {
  std::map<Index, std::vector<Pair>> chains;
  for (Index first = 0; first < diagram.half_edges.size(); ++first) {
    if (diagram.origin(first) != at_infinity) continue;
    Index last = first;
    while (diagram.next(last) != no_index) last = diagram.next(last);
    if (diagram.target(last) == at_infinity) chains[diagram.cell(first)].push_back({first, last});
  }
  for (const auto& [cell, own] : chains) {
    for (std::size_t i = 0; i < own.size(); ++i)
      diagram.half_edges[own[i][1]].next = own[(i + 1) % own.size()][0];
  }
}

}  // namespace

Diagram read_straight_diagram(const SourceText& text, const Input& input) {
  return diagram_from(listing_in(text, input), input.points());
}

// What does not fit together is left unlinked, for the judge to find.
Diagram read_directed_diagram(const SourceText& text, const Input& input) {
  const DiagramListing listing = listing_in(text, input);
  Diagram diagram{{}, std::vector<Index>(listing.vertices.size(), no_index), {}};
  std::map<Pair, Index> leaving;  // by vertex and cell
  for (const auto& [sites, ends] : listing.edges) {
    for (std::size_t k = 0; k < 2; ++k) {
      const auto h = static_cast<Index>(diagram.half_edges.size());
      diagram.half_edges.push_back({ends[k], no_index, sites[k]});
      if (ends[k] >= diagram.vertex_count() ||
          !std::ranges::binary_search(listing.vertices[ends[k]], sites[k]))
        continue;
      leaving[{ends[k], sites[k]}] = diagram.vertex_edge[ends[k]] = h;
    }
  }
  for (Index h = 0; h < diagram.half_edges.size(); ++h) {
    if (const auto taken = leaving.extract({diagram.target(h), diagram.cell(h)}))
      diagram.half_edges[h].next = taken.mapped();
  }
  std::vector<std::size_t> degree(diagram.vertex_count());
  for (const HalfEdge& half : diagram.half_edges) {
    if (half.origin < degree.size()) ++degree[half.origin];
  }
  for (std::size_t vertex = 0; vertex < degree.size(); ++vertex) {
    if (degree[vertex] != listing.vertices[vertex].size()) diagram.vertex_edge[vertex] = no_index;
  }
  link_chains(diagram);
  index_cells(diagram, input.items.size());
  return diagram;
}

}  // namespace cocirc::detail
