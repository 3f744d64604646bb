#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lost_sites.hpp>
#include <cocirc/experiments/judge/detail/subdivided.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>

namespace cocirc::detail {
namespace {

using Fault = std::optional<Judgement>;

Judgement broken(std::string_view invariant, std::string_view message,
                 std::vector<Index> witness = {}) {
  std::erase_if(witness, is_box_side);
  return fault(Verdict::broken, invariant, message, std::move(witness));
}

/// Each check relies on those before it.
class SubdivisionCheck {
 public:
  SubdivisionCheck(const Diagram& diagram, const PointSet& set, Surface surface)
      : diagram_(diagram), set_(set), surface_(surface) {}

  [[nodiscard]] Judgement run() const {
    for (const auto check :
         {&SubdivisionCheck::indices, &SubdivisionCheck::every_site_has_a_cell,
          &SubdivisionCheck::links, &SubdivisionCheck::cells, &SubdivisionCheck::vertices,
          &SubdivisionCheck::euler, &SubdivisionCheck::connected}) {
      if (Fault found = (this->*check)()) {
        found->caught_by_euler = euler().has_value();
        return *found;
      }
    }
    return {};
  }

 private:
  [[nodiscard]] Index half_count() const { return static_cast<Index>(diagram_.half_edges.size()); }
  [[nodiscard]] std::size_t rows() const { return set_.points.size(); }

  /// The outside of a box is the face after the rows; infinity is the vertex after the others.
  [[nodiscard]] std::size_t face(Index h) const {
    return std::min<std::size_t>(diagram_.cell(h), rows());
  }
  [[nodiscard]] std::size_t vertex(Index h) const {
    return std::min<std::size_t>(diagram_.origin(h), diagram_.vertex_count());
  }

  [[nodiscard]] Judgement at_edge(std::string_view invariant, const std::string& message,
                                  Index h) const {
    if (face(h) == rows()) h = twin(h);
    const bool outer = face(twin(h)) == rows();
    return broken(
        invariant,
        (outer ? "the edge of site {} on the box " : "the edge between sites {} and {} ") + message,
        {diagram_.cell(h), diagram_.neighbour(h)});
  }

  [[nodiscard]] Fault indices() const {
    if (half_count() % 2 != 0) return broken("dcel", "a half-edge has no twin");
    if (diagram_.cell_edge.size() != rows()) return broken("dcel", "the cells are not one a row");
    for (Index h = 0; h < half_count(); ++h) {
      const Index cell = diagram_.cell(h);
      if (surface_ == Surface::box && is_box_side(cell) && !is_box_side(diagram_.neighbour(h)))
        continue;
      if (cell >= rows()) return broken("dcel", "an edge names a site that does not exist");
      if (set_.representative[cell] != cell)
        return broken("duplicate-site", "row {} has a cell, though it repeats row {}",
                      {cell, set_.representative[cell]});
    }
    for (Index h = 0; h < half_count(); ++h) {
      const bool unbounded = surface_ != Surface::box && diagram_.origin(h) == at_infinity;
      if (diagram_.origin(h) >= diagram_.vertex_count() && !unbounded)
        return at_edge("dcel", "ends at a vertex that does not exist", h);
    }
    return {};
  }

  [[nodiscard]] Fault every_site_has_a_cell() const {
    if (surface_ != Surface::box && set_.sorted.size() == 1) return {};
    std::vector<bool> has_edge(rows() + 1);
    for (Index h = 0; h < half_count(); ++h) has_edge[face(h)] = true;
    for (const Index row : set_.sorted) {
      if (!has_edge[row]) return broken("site-lost", "site {} has no cell", {row});
    }
    return {};
  }

  [[nodiscard]] Fault links() const {
    std::vector<bool> reached(half_count());
    for (Index h = 0; h < half_count(); ++h) {
      const Index next = diagram_.next(h);
      if (next >= half_count() || face(next) != face(h) || reached[next])
        return at_edge("dcel", "is not on the boundary of both its cells", h);
      reached[next] = true;
    }
    for (Index h = 0; h < half_count(); ++h) {
      if (diagram_.origin(diagram_.next(h)) != diagram_.target(h))
        return at_edge("dcel", "ends where the next edge does not start", h);
      if (face(h) == face(twin(h))) return at_edge("dcel", "has one cell on both sides", h);
    }
    return {};
  }

  /// A convex cell is one cycle, and meets another cell, or a vertex, once at most.
  [[nodiscard]] Fault cells() const {
    std::vector<bool> visited(half_count());
    std::vector<bool> face_seen(rows() + 1);
    std::vector<Index> met_by(rows() + 1, no_index);
    std::vector<Index> touched_by(diagram_.vertex_count() + 1, no_index);
    const bool strips = diagram_.vertex_count() == 0;
    for (Index first = 0; first < half_count(); ++first) {
      if (visited[first]) continue;
      if (face_seen[face(first)])
        return at_edge("dcel", "is on a second boundary of a cell", first);
      face_seen[face(first)] = true;
      std::size_t length = 0;
      for (Index h = first; !visited[h]; h = diagram_.next(h), ++length) {
        visited[h] = true;
        if (surface_ == Surface::curved) continue;
        if (std::exchange(touched_by[vertex(h)], first) == first && !strips)
          return at_edge("simple-cells", "returns to a vertex, or to infinity, a second time", h);
        if (face(h) == rows() || face(twin(h)) == rows()) continue;
        if (std::exchange(met_by[face(twin(h))], first) == first)
          return at_edge("simple-cells", "occurs twice", h);
      }
      const bool bounded = touched_by.back() != first;
      if (surface_ != Surface::curved && (strips ? length > 2 : length < (bounded ? 3U : 2U)))
        return at_edge("simple-cells", "is on a cell that no straight edges can bound", first);
    }
    for (Index row = 0; row < rows(); ++row) {
      const Index h = diagram_.cell_edge[row];
      if (face_seen[row] ? h >= half_count() || face(h) != row : h != no_index)
        return broken("dcel", "the cell of row {} names an edge that is not its own", {row});
    }
    return {};
  }

  [[nodiscard]] Fault vertices() const {
    std::vector<bool> visited(half_count());
    std::vector<bool> vertex_seen(diagram_.vertex_count() + 1);
    for (Index first = 0; first < half_count(); ++first) {
      if (visited[first]) continue;
      if (vertex_seen[vertex(first)]) return at_edge("dcel", "ends at a vertex used twice", first);
      vertex_seen[vertex(first)] = true;
      std::size_t faces = 0;  // each side of a box counts, so a corner has three
      for (Index h = first; !visited[h]; h = diagram_.turn(h), ++faces) {
        visited[h] = true;
        const Index arriving = twin(h);
        if (face(arriving) == rows() && diagram_.cell(arriving) != diagram_.cell(diagram_.turn(h)))
          ++faces;
      }
      if (faces < 3 && diagram_.origin(first) != at_infinity)
        return at_edge("vertex-degree", "ends at a vertex of fewer than three cells", first);
    }
    for (Index v = 0; v < diagram_.vertex_count(); ++v) {
      const Index h = diagram_.vertex_edge[v];
      if (h >= half_count() || diagram_.origin(h) != v)
        return broken("dcel", "vertex " + std::to_string(v) + " names no edge that leaves it");
    }
    return {};
  }

  /// The plane has one more vertex, infinity; the box has one more face, the outside.
  [[nodiscard]] Fault euler() const {
    const std::size_t n = set_.sorted.size();
    const std::size_t v = diagram_.vertex_count();
    const std::size_t e = diagram_.edge_count();
    const bool bounded = surface_ == Surface::box ? v <= 2 * n + 2 && e <= 3 * n + 1
                         : n >= 3                 ? v <= 2 * n - 5 && e <= 3 * n - 6
                                                  : v == 0;
    if (n == 0 ? v + e == 0 : (bounded || surface_ == Surface::curved) && v + 1 + n == e + 2)
      return {};
    return broken("euler", std::to_string(v) + " vertices and " + std::to_string(e) +
                               " edges break Euler's relation or bounds for " + std::to_string(n) +
                               " sites");
  }

  /// Without this, a sphere beside a torus would satisfy Euler's relation.
  [[nodiscard]] Fault connected() const {
    if (half_count() == 0) return {};
    std::vector<bool> reached(half_count());
    std::vector<Index> waiting{0};
    while (!waiting.empty()) {
      Index h = waiting.back();
      waiting.pop_back();
      for (; !reached[h]; h = diagram_.next(h)) {
        reached[h] = true;
        if (!reached[twin(h)]) waiting.push_back(twin(h));
      }
    }
    const auto apart = std::find(reached.begin(), reached.end(), false);
    if (apart == reached.end()) return {};
    return at_edge("connected", "is apart from the rest",
                   static_cast<Index>(apart - reached.begin()));
  }

  const Diagram& diagram_;
  const PointSet& set_;
  Surface surface_;
};

}  // namespace

Judgement check_subdivision(const Diagram& diagram, const PointSet& set, Surface surface) {
  return SubdivisionCheck(diagram, set, surface).run();
}

Judgement judge_subdivision(Points points, const Diagram& diagram, Surface surface,
                            const std::function<void(const PointSet&, Findings&)>& check) {
  const PointSet all(points);
  Judgement structure = check_subdivision(diagram, all, surface);
  if (diagram.half_edges.empty() && structure.verdict == Verdict::correct) return structure;
  Findings findings;
  if (structure.verdict == Verdict::correct) {
    check(all, findings);
    return findings.result();
  }
  if (structure.invariant != "site-lost" || diagram.half_edges.empty()) return structure;
  std::vector<bool> has_cell(points.size());
  for (const HalfEdge& half : diagram.half_edges) {
    if (half.cell < points.size()) has_cell[half.cell] = true;
  }

  const PointSet kept(points, has_cell);
  report_lost_sites(all, kept, "site {} has no cell", findings);
  const Judgement rest = check_subdivision(diagram, kept, surface);
  findings.add(rest);
  if (rest.verdict == Verdict::correct) check(kept, findings);
  Judgement judgement = findings.result();
  judgement.caught_by_euler = structure.caught_by_euler;
  return judgement;
}

}  // namespace cocirc::detail
