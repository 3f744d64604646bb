#pragma once

// Insertion on the Voronoi side. Starting in the cell of the nearest site, the new site's bisector
// is followed across that cell, into the next, and so on until it returns.
//
// The outside is a face like any other, so the trace always closes: one face at_infinity in the
// plane, or four faces beyond the sides of a box.

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/editable_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>

namespace cocirc::detail {

/// What to do when the bisector leaves a cell exactly through a vertex, where two cells adjoin.
enum class TieRule : std::uint8_t {
  /// Cross the edge that lies on the new site's side of the bisector. The sites at the vertex are
  /// cocircular with the new one, and that edge leads to its neighbour on the circle.
  geometric,
  /// Have no such case: a vertex is cut off or it is not.
  none,
  /// Enter the cell whose site is nearer to the new site.
  nearer_site,
};

template <Kernel K>
class CellTracer {
 public:
  CellTracer(std::span<const Site> sites, const K& kernel, TieRule rule)
      : sites_(sites), kernel_(kernel), rule_(rule), edges_(sites.size()) {
    cell_edge_.reserve(sites.size());
    vertices_.reserve(2 * sites.size() + 8);
  }

  /// Starts from sites 0, 1 and 2, which make this turn.
  void start_in_plane(Sign turn) {
    const Index second = turn == Sign::positive ? 1 : 2;
    start_from_wheel(std::array<Index, 3>{0, second, 3 - second}, at_infinity);
  }

  /// Starts from site 0, whose cell is the box.
  void start_in_box(const Box& box) {
    box_ = box;
    start_from_wheel(std::array{box_side(3), box_side(2), box_side(1), box_side(0)}, 0);
  }

  [[nodiscard]] Index inserted() const { return static_cast<Index>(cell_edge_.size()); }

  /// Calls visit(site) for each site whose cell adjoins this one.
  template <class Visit>
  void for_each_neighbour(Index cell, const Visit& visit) const {
    StepBudget budget(edges_.size(), "the boundary of a cell");
    Index h = cell_edge_[cell];
    do {
      budget.spend();
      if (edges_.neighbour(h) < inserted()) visit(edges_.neighbour(h));
      h = edges_[h].next;
    } while (h != cell_edge_[cell]);
  }

  /// Inserts the next site, which lies in the cell of `nearest`.
  void insert(Index nearest) {
    const Point p = sites_[inserted()].at;
    kernel_.note("tracing the cell of a new site", p);
    trace(nearest, p);
    cut_out_cell();
  }

  [[nodiscard]] Diagram finish(std::size_t rows) const {
    Diagram diagram = edges_.freeze(cell_edge_);
    number_by_row(diagram, sites_, rows);
    return diagram;
  }

 private:
  /// Three of the faces at a vertex, counter-clockwise, any face of the outside last.
  struct Vertex {
    std::array<Index, 3> faces;
    bool removed = false;
  };

  /// Where the bisector leaves a face: on this half-edge, or exactly at its target.
  struct Exit {
    Index half_edge;
    bool at_target;
    Index vertex = no_index;
    Index before = no_index;  // in the next face, the half-edge that will end at the exit
    Index after = no_index;   // in this face, the half-edge that will start there
  };

  [[nodiscard]] bool is_site(Index face) const { return face < sites_.size(); }
  [[nodiscard]] Index target(Index h) const { return edges_[twin(h)].origin; }

  Index add_vertex(std::array<Index, 3> faces) {
    for (int turns = 0; turns < 3; ++turns) {
      if (is_site(faces[0]) && (is_site(faces[1]) || !is_site(faces[2]))) break;
      faces = {faces[1], faces[2], faces[0]};
    }
    if (spare_vertices_.empty()) {
      vertices_.push_back({faces});
      return static_cast<Index>(vertices_.size() - 1);
    }
    const Index vertex = spare_vertices_.back();
    spare_vertices_.pop_back();
    vertices_[vertex] = {faces};
    return vertex;
  }

  /// Faces counter-clockwise round a hub, and one more beyond the rim. In the plane the hub is the
  /// first Voronoi vertex; with a box it is a point far outside, and the rim is the box.
  void start_from_wheel(std::span<const Index> faces, Index beyond_rim) {
    const std::size_t count = faces.size();
    const Index hub = add_vertex({faces[0], faces[1], faces[2]});
    std::array<Index, 4> spokes{};
    std::array<Index, 4> rim{};
    for (std::size_t i = 0; i < count; ++i) {
      const Index previous = faces[(i + count - 1) % count];
      spokes[i] = edges_.add_edge(faces[i], previous);
      rim[i] = edges_.add_edge(faces[i], beyond_rim);
      edges_[spokes[i]].origin = hub;
      edges_[twin(spokes[i])].origin = edges_[rim[i]].origin =
          add_vertex({faces[i], previous, beyond_rim});
    }
    cell_edge_.resize(is_site(beyond_rim) ? 1 : count);
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t following = (i + 1) % count;
      edges_[twin(rim[i])].origin = edges_[rim[following]].origin;
      edges_.link(spokes[i], rim[i]);
      edges_.link(rim[i], twin(spokes[following]));
      edges_.link(twin(spokes[following]), spokes[i]);
      edges_.link(twin(rim[following]), twin(rim[i]));
      if (is_site(faces[i])) cell_edge_[faces[i]] = spokes[i];
    }
    if (is_site(beyond_rim)) cell_edge_[beyond_rim] = twin(rim[0]);
  }

  /// Positive when the vertex is nearer to p than to its own sites, and so is cut off.
  [[nodiscard]] Sign claim(Index vertex, Point p) const {
    const auto [a, b, c] = vertices_[vertex].faces;
    if (is_site(c)) return kernel_.sign(incircle, sites_[a].at, sites_[b].at, sites_[c].at, p);
    if (!is_site(a)) return Sign::negative;
    if (!is_site(b)) {
      if (!is_box_side(b) || !is_box_side(c)) throw Aborted("an edge runs wholly at infinity");
      return kernel_.sign(compare_distance, corner_between(box_, b, c), sites_[a].at, p);
    }
    if (is_box_side(c)) {
      return nearer_on_side(kernel_, box_, side_number(c), sites_[a].at, sites_[b].at, p);
    }
    return beyond_hull_edge(kernel_, sites_[a].at, sites_[b].at, p) ? Sign::positive
                                                                    : Sign::negative;
  }

  /// The half-edge on which the boundary of a face passes into the new cell.
  [[nodiscard]] Index find_entry(Index first, Point p) const {
    StepBudget budget(edges_.size(), "the boundary of a cell");
    const bool first_is_cut = claim(edges_[first].origin, p) == Sign::positive;
    bool origin_is_cut = first_is_cut;
    Index h = first;
    do {
      budget.spend();
      const Index next = edges_[h].next;
      const bool target_is_cut =
          next == first ? first_is_cut : claim(target(h), p) == Sign::positive;
      if (target_is_cut && !origin_is_cut) return h;
      origin_is_cut = target_is_cut;
      h = next;
    } while (h != first);
    throw Aborted("the new site's bisector does not cross the cell that it should enter");
  }

  /// The half-edge on which the trace goes on, after it left a face through the target of h.
  [[nodiscard]] Index entry_after_tie(Index h, Point p) const {
    const Index across = edges_.neighbour(h);
    const Index other = twin(edges_[h].next);
    if (rule_ == TieRule::nearer_site && is_site(across) && is_site(edges_[other].cell) &&
        kernel_.sign(compare_distance, p, sites_[across].at, sites_[edges_[other].cell].at) ==
            Sign::positive) {
      return find_entry(other, p);
    }
    return twin(h);
  }

  void trace(Index nearest, Point p) {
    exits_.clear();
    inside_.clear();
    StepBudget budget(2 * edges_.size(), "the boundary of the new cell");
    const Index first_entry = find_entry(cell_edge_[nearest], p);
    Index h = first_entry;
    do {
      Sign claimed = Sign::positive;
      while (claimed == Sign::positive) {
        budget.spend();
        h = edges_[h].next;
        if (edges_[h].cell == no_index) throw Aborted("the trace met an edge that was removed");
        claimed = claim(target(h), p);
        if (claimed == Sign::positive) inside_.push_back(h);
      }
      const bool tie = claimed == Sign::zero && rule_ != TieRule::none;
      exits_.push_back({h, tie});
      h = tie ? entry_after_tie(h, p) : twin(h);
    } while (edges_[h].cell != nearest);
    if (h != first_entry) throw Aborted("the trace returned to the first cell on another edge");
  }

  void remove_vertex(Index vertex) {
    if (!std::exchange(vertices_[vertex].removed, true)) spare_vertices_.push_back(vertex);
  }

  void cut_out_cell() {
    const Index site = inserted();
    for (const Index h : inside_) remove_vertex(edges_[h].origin);
    for (const Exit& exit : exits_) remove_vertex(edges_[exit.half_edge].origin);
    for (Exit& exit : exits_) {
      const Index h = exit.half_edge;
      exit.before = exit.at_target ? edges_[twin(h)].previous : twin(h);
      exit.after = exit.at_target ? edges_[h].next : h;
      if (exit.at_target) inside_.push_back(h);
      exit.vertex =
          exit.at_target ? target(h) : add_vertex({edges_.neighbour(h), edges_[h].cell, site});
    }

    const Exit* entry = &exits_.back();
    Index first = no_index;
    Index previous = no_index;
    for (const Exit& exit : exits_) {
      const Index face = edges_[exit.half_edge].cell;
      const Index border = edges_.add_edge(face, site);
      edges_[border].origin = entry->vertex;
      edges_[twin(border)].origin = edges_[exit.after].origin = exit.vertex;
      edges_.link(entry->before, border);
      edges_.link(border, exit.after);
      if (is_site(face)) cell_edge_[face] = border;
      if (previous == no_index) {
        first = border;
      } else {
        edges_.link(twin(border), twin(previous));
      }
      previous = border;
      entry = &exit;
    }
    edges_.link(twin(first), twin(previous));
    cell_edge_.push_back(twin(first));
    for (const Index h : inside_) edges_.remove_edge(h);
  }

  std::span<const Site> sites_;
  K kernel_;
  TieRule rule_;
  Box box_{};
  EditableDiagram edges_;
  std::vector<Index> cell_edge_;
  std::vector<Vertex> vertices_;
  std::vector<Index> spare_vertices_;
  std::vector<Exit> exits_;
  std::vector<Index> inside_;  // half-edges that lie wholly in the new cell
};

}  // namespace cocirc::detail
