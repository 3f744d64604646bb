// From a listing, which gives no order, to half-edges. The edges at a vertex chain its sites into
// a cycle. Adjacent vertices must run alike, and the sites' orientation says which way that is.

#include <algorithm>
#include <map>

#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/diagram_listing.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

class DiagramBuilder {
 public:
  DiagramBuilder(const DiagramListing& listing, Points points) : listing_(listing), at_(points) {}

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
      edges_at[vertex] = cycle_of(vertex, edges_at[vertex]);
    make_cycles_agree(edges_at);
    for (Index vertex = 0; vertex < edges_at.size(); ++vertex)
      link_vertex(vertex, edges_at[vertex]);
    link_at_infinity();
    index_cells(diagram_, at_.size());
    return std::move(diagram_);
  }

 private:
  using Cycle = std::vector<Index>;

  /// The half-edges that leave a vertex, clockwise as its own sites have it. None if they make no
  /// cycle.
  [[nodiscard]] Cycle cycle_of(Index vertex, const std::vector<Index>& edges) const {
    std::multimap<Index, Index> by_cell;
    for (const Index h : edges)
      by_cell.insert({{diagram_.cell(h), h}, {diagram_.neighbour(h), twin(h)}});
    const std::vector<Index>& sites = listing_.vertices[vertex];
    if (edges.size() < 3 || sites.size() != edges.size()) return {};
    if (std::ranges::any_of(sites, [&](Index site) { return by_cell.count(site) != 2; })) return {};

    // The other half-edge of the cell that lies across h.
    const auto onward = [&](Index h) {
      const auto found = by_cell.lower_bound(diagram_.neighbour(h));
      return found->second != twin(h) ? found->second : std::next(found)->second;
    };
    Index first = edges[0];
    if (truth.sign(orientation, at_[diagram_.cell(first)], at_[diagram_.neighbour(first)],
                   at_[diagram_.neighbour(onward(first))]) == Sign::positive)
      first = twin(first);
    Cycle cycle{first};
    while (cycle.size() < edges.size()) cycle.push_back(onward(cycle.back()));
    if (onward(cycle.back()) != first) cycle.clear();
    return cycle;
  }

  static void reverse(Cycle& cycle) {
    std::ranges::reverse(cycle);
    for (Index& h : cycle) h = twin(h);
  }

  /// Nearly collinear sites may turn against their neighbours in a diagram that is a subdivision
  /// all the same. So each connected part runs as most of its weight has it, a flat vertex having
  /// none.
  void make_cycles_agree(std::vector<Cycle>& cycles) const {
    std::vector<bool> is_reached(cycles.size());
    for (Index root = 0; root < cycles.size(); ++root) {
      if (is_reached[root] || cycles[root].empty()) continue;
      is_reached[root] = true;
      std::vector<std::pair<Index, bool>> part{{root, false}};
      bool is_any_reversed = false;
      for (std::size_t i = 0; i < part.size(); ++i) {
        const Index vertex = part[i].first;
        for (const Index h : cycles[vertex]) {
          const Pair& ends = listing_.edges[h / 2].ends;
          const Index other = ends[0] == vertex ? ends[1] : ends[0];
          if (other >= cycles.size() || is_reached[other] || cycles[other].empty()) continue;
          is_reached[other] = true;
          part.emplace_back(other, std::ranges::count(cycles[other], h) > 0);
          if (part.back().second) reverse(cycles[other]);
          is_any_reversed = is_any_reversed || part.back().second;
        }
      }
      if (!is_any_reversed) continue;
      double vote = 0;
      for (const auto& [vertex, is_reversed] : part) {
        const auto site = [&own = cycles[vertex], this](std::size_t k) {
          return at_[diagram_.cell(own[k])];
        };
        vote += (is_reversed ? -1 : 1) * from_collinear(site(0), site(1), site(2)).share;
      }
      for (std::size_t i = 0; vote < 0 && i < part.size(); ++i) reverse(cycles[part[i].first]);
    }
  }

  void link_vertex(Index vertex, const Cycle& cycle) {
    for (std::size_t k = 0; k < cycle.size(); ++k) {
      diagram_.vertex_edge[vertex] = cycle[0];
      diagram_.half_edges[cycle[k]].origin = vertex;
      diagram_.half_edges[twin(cycle[k])].next = cycle[(k + 1) % cycle.size()];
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
  Points at_;
  Diagram diagram_;
};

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

/// Equal rows stand for one another, and are renamed to the lowest.
DiagramListing read_listing(const AnswerText& text, const Input& input, GivenDiagram& given) {
  const JsonDocument json(text);
  const std::vector<Index> representative = lowest_equal_rows(input.items);
  const auto site_from = [&](const JsonValue& value) {
    const Index row = text.index(value);
    return row < representative.size() ? representative[row] : row;
  };
  const auto two = [](const JsonValue& value) {
    const std::vector<JsonValue> both = value.elements().listed();
    if (both.size() != 2) value.fail("expected two entries");
    return std::pair(both[0], both[1]);
  };
  const auto end_from = [&](const JsonValue& value) {
    if (!value.is_null() && value.number() < 0)
      value.fail("an end at infinity is null, not a negative number");
    return value.is_null() ? at_infinity : text.index(value);
  };

  DiagramListing listing;
  for (const JsonValue vertex : json.root()["vertices"].elements()) {
    std::vector<Index>& sites = listing.vertices.emplace_back();
    for (const JsonValue site : vertex["sites"].elements()) sites.push_back(site_from(site));
    std::ranges::sort(sites);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    if (const std::optional<Point> place = position_in(vertex))
      given.places.emplace_back(sites, *place);
  }
  for (const JsonValue edge : json.root()["edges"].elements()) {
    const auto [left, right] = two(edge["sites"]);
    const auto [from, to] = two(edge["vertices"]);
    listing.edges.push_back({{site_from(left), site_from(right)}, {end_from(from), end_from(to)}});
  }
  return listing;
}

}  // namespace

GivenDiagram read_straight_diagram(const AnswerText& text, const Input& input) {
  GivenDiagram given;
  DiagramListing listing = read_listing(text, input, given);
  const auto is_row = [&](Index site) { return site < input.items.size(); };
  for (std::vector<Index>& sites : listing.vertices) {
    if (!std::ranges::all_of(sites, is_row)) sites.clear();
  }
  given.diagram = DiagramBuilder(listing, input.points()).build();
  return given;
}

GivenDiagram read_directed_diagram(const AnswerText& text, const Input& input) {
  GivenDiagram given;
  const DiagramListing listing = read_listing(text, input, given);
  Diagram& diagram = given.diagram;
  diagram.vertex_edge.assign(listing.vertices.size(), no_index);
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
  return given;
}

}  // namespace cocirc::detail
