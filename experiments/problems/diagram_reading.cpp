// From a listing, which gives no order, to half-edges. The edges at a vertex chain its sites into
// a cycle, and the sites' exact orientation says which way that runs.

#include <algorithm>
#include <map>

#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/experiments/judge/detail/point_set.hpp>
#include <cocirc/experiments/problems/diagram_listing.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

class DiagramBuilder {
 public:
  DiagramBuilder(const DiagramListing& listing, std::span<const Point> points)
      : listing_(listing), at_(points) {}

  /// What does not fit together is left unlinked, for the judge to find.
  Diagram build() && {
    std::vector<std::vector<Index>> edges_at(listing_.vertices.size());
    for (const auto& [sites, ends] : listing_.edges) {
      for (const Index end : ends) {
        if (end < edges_at.size())
          edges_at[end].push_back(static_cast<Index>(diagram_.half_edges.size()));
      }
      diagram_.half_edges.push_back({at_infinity, no_index, sites[0]});
      diagram_.half_edges.push_back({at_infinity, no_index, sites[1]});
    }
    diagram_.vertex_edge.assign(edges_at.size(), no_index);
    for (Index vertex = 0; vertex < edges_at.size(); ++vertex)
      link_vertex(vertex, edges_at[vertex]);
    link_at_infinity();
    index_cells(diagram_, at_.size());
    return std::move(diagram_);
  }

 private:
  void link_vertex(Index vertex, const std::vector<Index>& edges) {
    std::multimap<Index, Index> by_cell;
    for (const Index h : edges)
      by_cell.insert({{diagram_.cell(h), h}, {diagram_.neighbour(h), twin(h)}});
    const std::vector<Index>& sites = listing_.vertices[vertex];
    if (edges.size() < 3 || sites.size() != edges.size()) return;
    if (std::ranges::any_of(sites, [&](Index site) { return by_cell.count(site) != 2; })) return;

    // The other half-edge of the cell that lies across h.
    const auto onward = [&](Index h) {
      const auto found = by_cell.lower_bound(diagram_.neighbour(h));
      return found->second != twin(h) ? found->second : std::next(found)->second;
    };
    Index first = edges[0];
    if (truth.sign(orientation, at_[diagram_.cell(first)], at_[diagram_.neighbour(first)],
                   at_[diagram_.neighbour(onward(first))]) == Sign::positive) {
      first = twin(first);
    }
    diagram_.vertex_edge[vertex] = first;
    Index h = first;
    for (std::size_t step = 0; step < edges.size(); ++step, h = onward(h)) {
      diagram_.half_edges[h].origin = vertex;
      diagram_.half_edges[twin(h)].next = onward(h);
    }
  }

  /// A strip has two half-edges that come from infinity; each follows the other.
  void link_at_infinity() {
    std::multimap<Index, Index> incoming;
    for (Index h = 0; h < diagram_.half_edges.size(); ++h) {
      if (diagram_.origin(h) == at_infinity) incoming.emplace(diagram_.cell(h), h);
    }
    for (Index h = 0; h < diagram_.half_edges.size(); ++h) {
      const auto& ends = listing_.edges[h / 2].ends;
      if (diagram_.target(h) != at_infinity || std::ranges::count(ends, at_infinity) == 0) continue;
      auto [found, last] = incoming.equal_range(diagram_.cell(h));
      if (found == last) continue;
      if (found->second == h && std::next(found) != last) ++found;
      diagram_.half_edges[h].next = found->second;
    }
  }

  const DiagramListing& listing_;
  std::span<const Point> at_;
  Diagram diagram_;
};

}  // namespace

DiagramListing read_listing(const SourceText& text, std::span<const Index> representative) {
  const JsonTape tape(text);
  const auto site_from = [&](const JsonValue& value) {
    const Index row = index_from(value);
    return row < representative.size() ? representative[row] : row;
  };
  const auto two = [](const JsonValue& value) {
    const std::vector<JsonValue> both = value.elements();
    if (both.size() != 2) value.fail("expected two entries");
    return std::pair(both[0], both[1]);
  };
  const auto end_from = [](const JsonValue& value) {
    if (!value.is_null() && value.number() < 0)
      value.fail("an end at infinity is null, not a negative number");
    return value.is_null() ? at_infinity : index_from(value);
  };

  DiagramListing listing;
  for (const JsonValue vertex : tape.root()["vertices"]) {
    std::vector<Index>& sites = listing.vertices.emplace_back();
    for (const JsonValue site : vertex["sites"]) sites.push_back(site_from(site));
    std::ranges::sort(sites);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
  }
  for (const JsonValue edge : tape.root()["edges"]) {
    const auto [left, right] = two(edge["sites"]);
    const auto [from, to] = two(edge["vertices"]);
    listing.edges.push_back({{site_from(left), site_from(right)}, {end_from(from), end_from(to)}});
  }
  return listing;
}

Diagram diagram_from(DiagramListing listing, std::span<const Point> points) {
  const auto is_row = [&](Index site) { return site < points.size(); };
  for (std::vector<Index>& sites : listing.vertices) {
    if (!std::ranges::all_of(sites, is_row)) sites.clear();
  }
  return DiagramBuilder(listing, points).build();
}

}  // namespace cocirc::detail
