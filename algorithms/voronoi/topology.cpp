#include <cocirc/algorithms/voronoi/topology.hpp>

namespace cocirc::detail {

std::vector<Index> safely_contractible(const Diagram& diagram, std::size_t sites,
                                       std::span<const Index> edges) {
  std::vector<Index> chosen;
  if (edges.empty()) return chosen;
  std::vector<bool> is_candidate(diagram.edge_count());
  for (const Index edge : edges) is_candidate[edge] = true;
  std::vector<Index> borders(sites);  // infinity counts as one
  for (const HalfEdge& half : diagram.half_edges)
    borders[half.cell] += half.origin == at_infinity ? 2 : 1;

  std::vector<bool> grouped(diagram.vertex_count());
  std::vector<Index> touched_by(sites, no_index);
  std::vector<Index> leaving;
  for (Index root = 0; root < diagram.vertex_count(); ++root) {
    if (grouped[root]) continue;
    grouped[root] = true;
    const Index first = diagram.vertex_edge[root];
    leaving = {first, diagram.turn(first), diagram.turn(diagram.turn(first))};
    for (const Index h : leaving) touched_by[diagram.cell(h)] = root;
    while (!leaving.empty()) {
      const Index h = leaving.back();
      leaving.pop_back();
      if (!is_candidate[h / 2] || grouped[diagram.target(h)]) continue;
      const Index ahead = diagram.neighbour(diagram.next(h));
      if (touched_by[ahead] == root || borders[diagram.cell(h)] == 3 ||
          borders[diagram.neighbour(h)] == 3)
        continue;
      touched_by[ahead] = root;
      --borders[diagram.cell(h)];
      --borders[diagram.neighbour(h)];
      grouped[diagram.target(h)] = true;
      chosen.push_back(h / 2);
      leaving.insert(leaving.end(), {diagram.next(h), diagram.turn(diagram.next(h))});
    }
  }
  return chosen;
}

}  // namespace cocirc::detail
