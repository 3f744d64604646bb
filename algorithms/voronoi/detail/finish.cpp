#include <cocirc/algorithms/detail/disjoint_sets.hpp>
#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

void link_round_infinity(Diagram& diagram, std::span<const Index> leaving) {
  for (std::size_t i = 0; i < leaving.size(); ++i) {
    COCIRC_ASSERT(diagram.origin(leaving[i]) == at_infinity &&
                  diagram.next(twin(leaving[i])) == no_index);
    diagram.half_edges[twin(leaving[i])].next = leaving[(i + 1) % leaving.size()];
  }
}

void contract_edges(Diagram& diagram, std::span<const Index> edges) {
  if (edges.empty()) return;
  std::vector<HalfEdge>& halves = diagram.half_edges;

  DisjointSets merged(diagram.vertex_count());
  std::vector<Index> new_edge = large_vector<Index>(diagram.edge_count());
  for (const Index edge : edges) {
    COCIRC_ASSERT(edge < new_edge.size());
    new_edge[edge] = no_index;
    merged.unite(diagram.origin(2 * edge), diagram.target(2 * edge));
  }
  Index edge_count = 0;
  for (Index& edge : new_edge) {
    if (edge != no_index) edge = edge_count++;
  }
  std::vector<Index> new_vertex(diagram.vertex_count());
  Index vertex_count = 0;
  for (Index v = 0; v < new_vertex.size(); ++v) {
    const Index lowest = merged.find(v);
    new_vertex[v] = lowest == v ? vertex_count++ : new_vertex[lowest];
  }

  // Links are mended before anything moves, since they are followed through removed edges.
  const auto renamed = [&](Index h) { return 2 * new_edge[h / 2] + h % 2; };
  for (Index h = 0; h < halves.size(); ++h) {
    if (new_edge[h / 2] == no_index) continue;
    Index next = halves[h].next;
    while (new_edge[next / 2] == no_index) next = halves[next].next;
    halves[h].next = renamed(next);
  }
  diagram.vertex_edge.assign(vertex_count, no_index);
  for (Index h = 0; h < halves.size(); ++h) {
    if (new_edge[h / 2] == no_index) continue;
    HalfEdge& half = halves[renamed(h)] = halves[h];
    if (half.origin == at_infinity) continue;
    half.origin = new_vertex[half.origin];
    diagram.vertex_edge[half.origin] = renamed(h);
  }
  halves.resize(2 * std::size_t{edge_count});
}

void index_cells(Diagram& diagram, std::size_t rows) {
  diagram.cell_edge.assign(rows, no_index);
  for (Index h = 0; h < diagram.half_edges.size(); ++h) {
    if (diagram.cell(h) < rows) diagram.cell_edge[diagram.cell(h)] = h;
  }
}

void number_by_row(Diagram& diagram, std::span<const Site> sites, std::size_t rows) {
  // Rows are in no useful order, so `cell_edge` is written once a site, and not once a half-edge.
  std::vector<Index> edge_of_site(sites.size(), no_index);
  for (Index h = 0; h < diagram.half_edges.size(); ++h) {
    Index& cell = diagram.half_edges[h].cell;
    if (cell >= sites.size()) continue;  // a side of a box
    edge_of_site[cell] = h;
    cell = sites[cell].row;
  }
  diagram.cell_edge.assign(rows, no_index);
  for (std::size_t site = 0; site < sites.size(); ++site)
    diagram.cell_edge[sites[site].row] = edge_of_site[site];
}

// The half-edge of a side is in the cell of the side's start, and ends at the side's triangle.
Diagram dual_of(const Mesh& mesh) {
  const auto triangles = static_cast<Index>(mesh.corners.size());
  const auto is_real = [&](Index side) {
    return mesh.from(side) != mesh.ghost && mesh.to(side) != mesh.ghost;
  };
  BySide<Index> half_edge_of(triangles);
  Diagram diagram;
  reserve_large(diagram.half_edges, 3 * std::size_t{triangles});
  reserve_large(diagram.vertex_edge, triangles);

  for (Index triangle = 0; triangle < triangles; ++triangle) {
    for (const Index later : mesh.sides_across(std::min(triangle + 16, triangles - 1))) {
      __builtin_prefetch(&mesh.sides_across(Mesh::triangle_of(later)));
      __builtin_prefetch(&mesh.corners[Mesh::triangle_of(later)]);
      __builtin_prefetch(&half_edge_of.of_triangle(Mesh::triangle_of(later)));
    }
    for (Index k = 0; k < 3; ++k) {
      const Index side = Mesh::side_of(triangle, k);
      const Index other = mesh.across(side);
      if (mesh.across(other) != side || other == side || mesh.from(other) != mesh.to(side))
          [[unlikely]] {
        throw Aborted("two triangles disagree about the side between them");
      }
      if (other < side || !is_real(side)) continue;
      half_edge_of[side] = static_cast<Index>(diagram.half_edges.size());
      half_edge_of[other] = twin(half_edge_of[side]);
      diagram.half_edges.push_back({at_infinity, no_index, mesh.from(side)});
      diagram.half_edges.push_back({at_infinity, no_index, mesh.to(side)});
    }
    if (!mesh.is_finite(triangle)) continue;
    const auto vertex = static_cast<Index>(diagram.vertex_count());
    const std::array<Index, 3>& arriving = half_edge_of.of_triangle(triangle);
    diagram.vertex_edge.push_back(twin(arriving[0]));
    for (Index k = 0; k < 3; ++k) {
      diagram.half_edges[twin(arriving[k])].origin = vertex;
      diagram.half_edges[arriving[k]].next = twin(arriving[Mesh::preceding(k)]);
    }
  }

  for (Index triangle = 0; triangle < triangles; ++triangle) {
    if (mesh.is_finite(triangle)) continue;
    for (const Index side : Mesh::sides_of(triangle)) {
      if (!is_real(side)) continue;
      const Index onward = Mesh::previous(mesh.across(Mesh::previous(side)));
      if (!is_real(onward)) throw Aborted("a triangle has two corners at infinity");
      diagram.half_edges[half_edge_of[side]].next = twin(half_edge_of[onward]);
    }
  }
  return diagram;
}

Diagram parallel_strips(std::span<const Site> sites, std::size_t rows) {
  Diagram diagram;
  for (Index i = 0; i + 1 < sites.size(); ++i) {
    const Index h = 2 * i;
    diagram.half_edges.push_back({at_infinity, i == 0 ? h : h - 1, i});
    diagram.half_edges.push_back({at_infinity, i + 2 == sites.size() ? h + 1 : h + 2, i + 1});
  }
  number_by_row(diagram, sites, rows);
  return diagram;
}

}  // namespace cocirc::detail
