#include <algorithm>
#include <utility>
#include <vector>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/polygon/detail/closed_chains.hpp>
#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/rounded_diagram.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

RoundedDiagram::RoundedDiagram(const Diagram& diagram, const CornerPlacer& place)
    : diagram_(diagram),
      boundaries_(cell_boundaries(diagram)),
      arriving_(diagram.vertex_count(), no_index),
      positions_(diagram.vertex_count()) {
  for (const std::vector<Index>& half_edges : boundaries_) {
    for (const Index h : half_edges) {
      const Index vertex = diagram.target(h);
      if (arriving_[vertex] != no_index) continue;
      arriving_[vertex] = h;
      positions_[vertex] = finite_corner(place(faces_at(vertex)));
    }
  }
  if (std::ranges::count(arriving_, no_index) > 0) throw Aborted("a vertex is on no cell");
}

Triangle RoundedDiagram::faces_at(Index vertex) const {
  return faces_at_target(diagram_, arriving_[vertex]);
}

void RoundedDiagram::set_path(Index h, std::vector<Point> path) {
  COCIRC_ASSERT(!has_path(h));
  paths_[twin(h)].assign(path.rbegin(), path.rend());
  paths_[h] = std::move(path);
}

std::vector<Point> RoundedDiagram::chain_of(Index row) const {
  std::vector<Point> chain;
  chain.reserve(boundaries_[row].size());
  for (const Index h : boundaries_[row]) {
    chain.push_back(positions_[diagram_.origin(h)]);
    if (const auto path = paths_.find(h); path != paths_.end())
      chain.insert(chain.end(), path->second.begin(), path->second.end());
  }
  chain.erase(std::unique(chain.begin(), chain.end()), chain.end());
  if (chain.size() > 1 && chain.front() == chain.back()) chain.pop_back();
  return chain;
}

}  // namespace cocirc::detail
