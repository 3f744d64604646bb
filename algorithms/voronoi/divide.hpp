#pragma once

// Divide and conquer after Shamos and Hoey. The diagrams of the left and the right half are
// joined by a chain of bisectors, which comes from infinity across the lower common support line
// of the two hulls and leaves across the upper one. Each cell is scanned in one direction only,
// discarding the edges that lie beyond the chain, so a merge takes linear time.

#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/algorithms/voronoi/detail/editable_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>

namespace cocirc {
namespace detail {

template <Kernel K>
class DiagramMerger {
 public:
  DiagramMerger(std::span<const Site> sites, const K& kernel)
      : sites_(sites), kernel_(kernel), edges_(sites.size()) {}

  Diagram run() && {
    const Index first = build(0, static_cast<Index>(sites_.size())).leftmost;
    StepBudget budget(edges_.size(), "the way round the hull");
    Index h = first;
    do {
      budget.spend();
      edges_[h].origin = at_infinity;
      h = next(twin(h));
    } while (h != first);
    remove_zero_length_edges();
    std::vector<Index> cell_edges(sites_.size(), no_index);
    for (h = 0; h < edges_.size(); ++h) {
      if (edges_[h].cell != no_index) cell_edges[edges_[h].cell] = h;
    }
    return edges_.freeze(cell_edges);
  }

 private:
  /// The leftmost cell's half-edge that comes from infinity, and the rightmost cell's that goes
  /// there.
  struct Ends {
    Index leftmost;
    Index rightmost;
  };

  [[nodiscard]] Index next(Index h) const { return edges_[h].next; }
  [[nodiscard]] Index previous(Index h) const { return edges_[h].previous; }

  [[nodiscard]] Point own(Index h) const {
    if (edges_[h].cell == no_index)
      throw Aborted("the merge chain met an edge that it had discarded");
    return sites_[edges_[h].cell].at;
  }
  [[nodiscard]] Point across(Index h) const { return own(twin(h)); }
  [[nodiscard]] Sign side_of(Index h, Point p) const {
    return kernel_.sign(orientation, own(h), across(h), p);
  }

  void insert_after(Index place, Index h) {
    edges_.link(h, next(place));
    edges_.link(place, h);
  }

  /// A new edge between two cells, following the given half-edge in each.
  Index add_edge_after(Index place, Index other_place) {
    if (own(place) == own(other_place)) throw Aborted("the merge chain has one cell on both sides");
    const Index h = edges_.add_edge(edges_[place].cell, edges_[other_place].cell);
    insert_after(place, h);
    insert_after(other_place, twin(h));
    return h;
  }

  void discard(Index h) {
    for (const Index half : {h, twin(h)}) edges_.link(previous(half), next(half));
    edges_.remove_edge(h);
  }

  Ends build(Index first, Index last) {
    if (last - first > 3) {
      const Index middle = (first + last) / 2;
      const Ends left = build(first, middle);
      const Ends right = build(middle, last);
      kernel_.note("merging two diagrams, the right one from this site on", sites_[middle].at);
      return merge(left, right);
    }
    const Index a = edges_.add_edge(first, first + 1);
    if (last - first == 2) return {a, twin(a)};
    kernel_.note("making the diagram of three sites", sites_[first].at);
    const Index b = edges_.add_edge(first + 1, first + 2);
    insert_after(twin(a), b);
    const Sign turn = side_of(a, across(b));
    if (turn == Sign::zero) return {a, twin(b)};
    const Index c = add_edge_after(twin(b), a);
    return turn == Sign::positive ? Ends{a, twin(b)} : Ends{twin(c), c};
  }

  /// The first edge of the chain, as a half-edge of its right cell.
  Index lower_support(Index left, Index right, StepBudget& budget) {
    for (;; budget.spend()) {
      if (side_of(left, own(right)) == Sign::positive) {
        left = previous(twin(left));
      } else if (side_of(right, own(left)) == Sign::negative) {
        right = next(twin(right));
      } else {
        return add_edge_after(previous(right), left);
      }
    }
  }

  /// The edge through which the chain would leave a cell, or no_index if it meets none. The left
  /// cell is scanned by `next`, the right by `previous`. An edge is discarded if the vertex at its
  /// far end is nearer to the site on the chain's other side.
  Index exit_edge(Index chain, Index from, Index EditableDiagram::Half::* step,
                  StepBudget& budget) {
    Index edge = edges_[from].*step;
    if (edge == from || side_of(chain, across(edge)) != Sign::negative) return no_index;
    for (Index following = edges_[edge].*step;
         following != from && kernel_.sign(incircle, across(chain), own(chain), across(edge),
                                           across(following)) == Sign::positive;
         following = edges_[edge].*step) {
      budget.spend();
      discard(std::exchange(edge, following));
    }
    return edge;
  }

  Ends merge(Ends left, Ends right) {
    StepBudget budget(2 * edges_.size(), "the merge chain");
    Index chain = lower_support(left.rightmost, right.leftmost, budget);
    Ends ends{left.leftmost, right.rightmost};
    if (edges_.neighbour(chain) == edges_[ends.leftmost].cell) ends.leftmost = twin(chain);
    if (edges_[chain].cell == edges_[ends.rightmost].cell) ends.rightmost = chain;
    for (;; budget.spend()) {
      const Index out_left = exit_edge(chain, twin(chain), &EditableDiagram::Half::next, budget);
      const Index out_right = exit_edge(chain, chain, &EditableDiagram::Half::previous, budget);
      if (out_left == no_index && out_right == no_index) return ends;  // the upper support line
      const bool right_first =
          out_left == no_index ||
          (out_right != no_index && kernel_.sign(incircle, across(out_left), across(chain),
                                                 own(chain), across(out_right)) == Sign::positive);
      chain = right_first ? add_edge_after(previous(twin(out_right)), twin(chain))
                          : add_edge_after(previous(chain), twin(out_left));
    }
  }

  void remove_zero_length_edges() {
    kernel_.note("merging coincident vertices");
    std::vector<Index> flat;
    for (Index h = 0; h < edges_.size(); h += 2) {
      if (edges_[h].cell == no_index || edges_[h].origin == at_infinity ||
          edges_[twin(h)].origin == at_infinity)
        continue;
      if (kernel_.sign(incircle, own(h), across(h), across(next(h)), across(previous(h))) ==
          Sign::zero)
        flat.push_back(h);
    }
    for (const Index h : flat) discard(h);
  }

  std::span<const Site> sites_;
  K kernel_;
  EditableDiagram edges_;
};

}  // namespace detail

/// O(n log n) time and O(n) memory.
template <Kernel K>
Diagram voronoi_divide(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  std::vector<Site> sites = sites_left_to_right(points);
  kernel.note("sorting the sites");
  sort_xy(sites, kernel);
  Diagram diagram = sites.size() < 2 ? Diagram() : DiagramMerger<K>(sites, kernel).run();
  number_by_row(diagram, sites, points.size());
  return diagram;
}

}  // namespace cocirc
