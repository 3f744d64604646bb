#include <utility>

#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/cell_rings.hpp>

namespace cocirc::detail {
namespace {

/// Links the outer half-edges into one cycle round the box.
void link_outside(Diagram& diagram) {
  for (Index h = 0; h < diagram.half_edges.size(); ++h) {
    if (!is_box_side(diagram.neighbour(h))) continue;
    // `next` is one to one and nothing leads to twin(h) yet, so this cannot cycle.
    Index onward = diagram.next(h);
    while (onward != no_index && !is_box_side(diagram.neighbour(onward))) {
      onward = diagram.turn(onward);
    }
    if (onward != no_index) diagram.half_edges[twin(onward)].next = twin(h);
  }
}

/// A vertex is an orbit of `turn`.
void find_vertices(Diagram& diagram) {
  for (Index first = 0; first < diagram.half_edges.size(); ++first) {
    if (diagram.origin(first) != no_index) continue;
    const auto vertex = static_cast<Index>(diagram.vertex_count());
    diagram.vertex_edge.push_back(first);
    for (Index h = first; h != no_index && diagram.origin(h) == no_index; h = diagram.turn(h)) {
      diagram.half_edges[h].origin = vertex;
    }
  }
}

}  // namespace

/// The lower cell makes each edge and queues it for the higher one. Returns each border's
/// half-edge.
std::vector<Index> CellRings::pair_borders(Diagram& diagram) const {
  std::vector<Index> half_edge_of(borders_.size(), no_index);
  std::vector<Index> first_waiting(cell_count(), no_index);
  std::vector<Index> next_waiting;
  std::vector<Index> offered_by(cell_count(), no_index);
  diagram.half_edges.reserve(borders_.size());
  next_waiting.reserve(borders_.size() / 2);

  for (Index cell = 0; cell < cell_count(); ++cell) {
    for (Index h = first_waiting[cell]; h != no_index; h = next_waiting[h / 2]) {
      offered_by[diagram.neighbour(h)] = h;
    }
    for (std::size_t slot = starts_[cell]; slot < starts_[cell + 1]; ++slot) {
      const Index other = borders_[slot];
      if (other == at_infinity) continue;
      if (other < cell && offered_by[other] != no_index &&
          diagram.cell(offered_by[other]) == cell) {
        half_edge_of[slot] = std::exchange(offered_by[other], no_index);
        continue;
      }
      const Index h = half_edge_of[slot] = static_cast<Index>(diagram.half_edges.size());
      diagram.half_edges.push_back({no_index, no_index, cell});
      diagram.half_edges.push_back({no_index, no_index, other});
      next_waiting.push_back(is_box_side(other) ? no_index
                                                : std::exchange(first_waiting[other], twin(h)));
    }
  }
  return half_edge_of;
}

void CellRings::link_cells(Diagram& diagram, std::span<const Index> half_edge_of) const {
  for (Index cell = 0; cell < cell_count(); ++cell) {
    const std::span ring = half_edge_of.subspan(starts_[cell], starts_[cell + 1] - starts_[cell]);
    Index previous = no_index;
    for (const Index h : ring) {
      if (h != no_index) previous = h;
    }
    bool after_infinity = !ring.empty() && ring.back() == no_index;
    for (const Index h : ring) {
      if (h != no_index) {
        if (after_infinity) diagram.half_edges[h].origin = at_infinity;
        diagram.half_edges[std::exchange(previous, h)].next = h;
      }
      after_infinity = h == no_index;
    }
  }
}

Diagram CellRings::assemble() const {
  Diagram diagram;
  link_cells(diagram, pair_borders(diagram));
  link_outside(diagram);
  find_vertices(diagram);
  return diagram;
}

}  // namespace cocirc::detail
