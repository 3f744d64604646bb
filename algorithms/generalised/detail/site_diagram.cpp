#include <algorithm>

#include <cocirc/algorithms/delaunay/detail/constrained_mesh.hpp>
#include <cocirc/algorithms/detail/disjoint_sets.hpp>
#include <cocirc/algorithms/generalised/detail/site_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {
namespace {

void require_paired_sides(const SegmentMesh& whole) {
  const Mesh& mesh = whole.mesh;
  for (const Index side : mesh.all_sides()) {
    const Index other = mesh.across(side);
    if (other == side || mesh.across(other) != side ||
        whole.site_of(mesh.from(side)) != whole.site_of(mesh.to(other)))
      throw Aborted("the faces of the diagram do not fit together");
  }
}

/// A circle that touches a segment is kept before one that does not, as it tells the side.
void note_circle(const SegmentMesh& whole, Index face, TouchedThree& circle, bool is_first) {
  TouchedThree sites = whole.touched_by(face);
  if (!is_first && !std::ranges::all_of(circle, &Touched::is_point)) return;
  if (const Index apex = SegmentMesh::apex_of(sites); apex != no_index) sites.fill({apex, apex});
  for (Touched& site : sites) site = {whole.points[site.from].row, whole.points[site.to].row};
  circle = sites;
}

}  // namespace

Pair ends_of_site(Index site, std::span<const Point> ends) {
  const auto rows = static_cast<Index>(ends.size() / 2);
  if (site >= rows) return {site - rows, site - rows};
  const Index first = 2 * site;
  return {first, ends[first] == ends[first + 1] ? first : first + 1};
}

SegmentSites::SegmentSites(std::span<const Point> ends, SegmentMesh& whole)
    : count(ends.size() / 2 * 3) {
  const auto rows = static_cast<Index>(ends.size() / 2);
  const std::vector<Index> point_at = sites_of_rows(ends, whole.points);
  for (const Site& point : whole.points) of_points.push_back(rows + point.row);
  // In random rounds of growing size, each along the curve, as the points are.
  struct Turn {
    std::uint64_t time;
    Pair ends;
    Index row;
    auto operator<=>(const Turn&) const = default;
  };
  std::vector<Turn> turns;
  for (Index row = 0; row < rows; ++row) {
    const auto [a, b] =
        std::minmax(point_at[2 * std::size_t{row}], point_at[2 * std::size_t{row} + 1]);
    const auto round =
        static_cast<std::uint64_t>(63 - std::countr_zero(combine(a, b) | 1ULL << 63U) / 2);
    if (a != b) turns.push_back({round << 32U | whole.points[a].place, {a, b}, row});
    if (a == b) of_points[a] = std::min(of_points[a], row);
  }
  std::ranges::sort(turns);
  for (const Turn& turn : turns) {
    if (!whole.segments.empty() && whole.segments.back() == turn.ends) continue;
    whole.segments.push_back(turn.ends);
    of_segments.push_back(turn.row);
  }
}

SiteDiagram site_diagram_of(const SegmentMesh& whole, const SegmentSites& sites,
                            const std::function<bool(Index side)>& has_no_length) {
  require_paired_sides(whole);
  const Mesh& mesh = whole.mesh;
  const auto faces = static_cast<Index>(mesh.corners.size());
  std::vector<bool> is_infinite(faces);
  for (Index face = 0; face < faces; ++face)
    is_infinite[face] = whole.is_infinite(whole.touched_by(face));
  // Half-edge half_of[side] leaves the side's face across it, and so has the side's end on its
  // left.
  BySide<Index> half_of(faces, no_index);
  std::vector<Index> kept;
  kept.reserve(3 * std::size_t{faces});
  DisjointSets merged(faces);
  for (const Index side : mesh.all_sides()) {
    const Index other = mesh.across(side);
    const Index near = Mesh::triangle_of(side);
    const Index far = Mesh::triangle_of(other);
    if (other < side || (is_infinite[near] && is_infinite[far])) continue;
    if (!is_infinite[near] && !is_infinite[far] && has_no_length(side)) {
      merged.unite(near, far);
      continue;
    }
    for (const Index half : {side, other}) {
      half_of[half] = static_cast<Index>(kept.size());
      kept.push_back(half);
    }
  }
  SiteDiagram result;
  Diagram& diagram = result.diagram;
  result.circles.reserve(faces);
  std::vector<Index> vertex_of(faces, at_infinity);
  for (Index face = 0; face < faces; ++face) {
    if (is_infinite[face]) continue;
    const Index first = merged.find(face);
    vertex_of[face] = first == face ? static_cast<Index>(result.circles.size()) : vertex_of[first];
    if (first == face) result.circles.emplace_back();
    note_circle(whole, face, result.circles[vertex_of[face]], first == face);
  }
  diagram.vertex_edge.assign(result.circles.size(), no_index);
  diagram.half_edges.reserve(kept.size());
  for (const Index side : kept) {
    Index next = Mesh::previous(mesh.across(side));
    while (half_of[next] == no_index) next = Mesh::previous(mesh.across(next));
    const Index corner = mesh.to(side);
    const Index face = Mesh::triangle_of(side);
    diagram.half_edges.push_back({vertex_of[face], half_of[next],
                                  corner < mesh.ghost
                                      ? sites.of_points[corner]
                                      : sites.of_segments[(corner - mesh.ghost - 1) / 2]});
    if (!is_infinite[face]) diagram.vertex_edge[vertex_of[face]] = half_of[side];
  }
  if (std::ranges::count(diagram.vertex_edge, no_index) > 0) throw Aborted("a vertex has no edge");
  index_cells(diagram, sites.count);
  return result;
}

SiteDiagram site_strips(const SegmentMesh& whole, const SegmentSites& sites,
                        std::span<const Index> order) {
  std::vector<Index> rank(order.size());
  for (Index i = 0; i < order.size(); ++i) rank[order[i]] = i;
  std::vector<Index> following(order.size(), no_index);
  for (std::size_t i = 0; i < whole.segments.size(); ++i)
    following[std::min(rank[whole.segments[i][0]], rank[whole.segments[i][1]])] =
        sites.of_segments[i];
  std::vector<Site> strips;
  for (std::size_t i = 0; i < order.size(); ++i) {
    strips.push_back({{}, sites.of_points[order[i]]});
    if (following[i] != no_index) strips.push_back({{}, following[i]});
  }
  return {parallel_strips(strips, sites.count)};
}

RowDiagram::RowDiagram(const Diagram& of_sites, std::size_t rows) {
  const auto row_of = [&](Index h) {
    return static_cast<Index>(of_sites.cell(h) < rows ? of_sites.cell(h)
                                                      : (of_sites.cell(h) - rows) / 2);
  };
  const auto is_kept = [&](Index h) { return row_of(h) != row_of(twin(h)); };
  const auto next_kept = [&](Index h) {
    for (h = of_sites.next(h); !is_kept(h);) h = of_sites.turn(h);
    return h;
  };
  const auto halves = static_cast<Index>(of_sites.half_edges.size());
  std::vector<Index> number(of_sites.vertex_count());
  for (Index h = 0; h < halves; ++h) {
    if (of_sites.origin(h) != at_infinity && is_kept(h)) ++number[of_sites.origin(h)];
  }
  for (Index vertex = 0; vertex < number.size(); ++vertex) {
    const bool stays = number[vertex] != 0 && number[vertex] != 2;
    number[vertex] = stays ? static_cast<Index>(vertices.size()) : no_index;
    if (stays) vertices.push_back(vertex);
  }
  const auto origin_of = [&](Index h) {
    return of_sites.origin(h) == at_infinity ? at_infinity : number[of_sites.origin(h)];
  };
  std::vector<Index> starting(halves, no_index);
  diagram.vertex_edge.resize(vertices.size());
  for (Index first = 0; first < halves; ++first) {
    if (!is_kept(first) || origin_of(first) == no_index || starting[first] != no_index) continue;
    std::vector<Index>& chain = pieces.emplace_back(1, first);
    while (origin_of(twin(chain.back())) == no_index) chain.push_back(next_kept(chain.back()));
    for (const auto [start, last] :
         {Pair{first, chain.back()}, Pair{twin(chain.back()), twin(first)}}) {
      starting[start] = static_cast<Index>(diagram.half_edges.size());
      if (origin_of(start) != at_infinity) diagram.vertex_edge[origin_of(start)] = starting[start];
      diagram.half_edges.push_back({origin_of(start), next_kept(last), row_of(start)});
    }
  }
  for (HalfEdge& half : diagram.half_edges) half.next = starting[half.next];
  index_cells(diagram, rows);
}

}  // namespace cocirc::detail
