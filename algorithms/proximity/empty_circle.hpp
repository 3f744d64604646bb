#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/proximity/neighbours.hpp>
#include <cocirc/kernels/detail/proximity_formulas.hpp>

namespace cocirc {
namespace detail {

/// A circle through sites a and b, with its centre on the bisector of c and d, or on their line.
struct PinnedCircle {
  Index a;
  Index b;
  Index c;
  Index d;
  double on_line;

  /// From the rows that largest_empty_circle returns.
  static PinnedCircle of(std::span<const Index> rows) {
    return rows.size() == 3 ? PinnedCircle{rows[0], rows[1], rows[0], rows[2], 0}
                            : PinnedCircle{rows[0], rows[1], rows[2], rows[3], 1};
  }

  template <class Quantity, Kernel K>
  [[nodiscard]] double value(Quantity quantity, std::span<const Point> at, const K& kernel) const {
    return kernel.value(quantity, at[a], at[b], at[c], at[d], on_line);
  }

  template <class Predicate, Kernel K, class... More>
  [[nodiscard]] Sign sign(Predicate predicate, std::span<const Point> at, const K& kernel,
                          const More&... more) const {
    return kernel.sign(predicate, at[a], at[b], at[c], at[d], on_line, more...);
  }

  template <Kernel K>
  [[nodiscard]] bool is_larger_than(const PinnedCircle& other, std::span<const Point> at,
                                    const K& kernel) const {
    return sign(compare_radii, at, kernel, at[other.a], at[other.b], at[other.c], at[other.d],
                other.on_line) == Sign::positive;
  }
};

/// The distance to the nearest site peaks inside the hull only at a vertex that lies in the
/// polygon of its own sites, and on the hull only where that passes from one cell to the next.
template <Kernel K>
class EmptyCircleSearch {
 public:
  EmptyCircleSearch(std::span<const Point> points, const K& kernel)
      : at_(points), kernel_(kernel), diagram_(voronoi_dual(points, kernel)) {}

  std::vector<Index> run() && {
    kernel_.note("trying the vertices");
    for (const Index first : diagram_.vertex_edge) {
      if (first != no_index && is_among_its_sites(first))
        offer({diagram_.cell(first), diagram_.neighbour(first),
               diagram_.neighbour(diagram_.turn(first))});
    }
    const std::vector<Index> hull = unbounded_cells(diagram_);
    for (std::size_t i = 0; i < hull.size(); ++i) walk(hull[i], hull[(i + 1) % hull.size()]);
    return best_;
  }

 private:
  void offer(std::vector<Index> rows) {
    if (best_.empty() ||
        PinnedCircle::of(rows).is_larger_than(PinnedCircle::of(best_), at_, kernel_))
      best_ = std::move(rows);
  }

  bool is_among_its_sites(Index first) {
    for (Index h = first;; budget_.spend()) {
      const Index third = diagram_.neighbour(diagram_.turn(h));
      if (kernel_.sign(acute_at, at_[third], at_[diagram_.cell(h)], at_[diagram_.neighbour(h)]) ==
          Sign::negative)
        return false;
      h = diagram_.turn(h);
      if (h == first) return true;
    }
  }

  /// Whether the line from p to q leaves the cell through the edge between `before` and the next.
  [[nodiscard]] bool leaves_after(Index before, Index p, Index q) const {
    const Index h = diagram_.next(before);
    const PinnedCircle circle{diagram_.cell(h), diagram_.neighbour(h), p, q, 1};
    const auto is_outside = [&](Index edge) {
      return edge == h || circle.sign(in_pinned_circle, at_, kernel_,
                                      at_[diagram_.neighbour(edge)]) != Sign::positive;
    };
    return kernel_.sign(compare_distance, at_[q], at_[circle.a], at_[circle.b]) == Sign::positive &&
           is_outside(before) && is_outside(diagram_.next(h));
  }

  /// The hull leaves a convex cell by its edges in their order, so each search resumes the last.
  void walk(Index from, Index to) {
    kernel_.note("walking along an edge of the hull", at_[from]);
    for (Index cell = from; cell != to; budget_.spend()) {
      Index& before = diagram_.cell_edge[cell];
      if (before == no_index) throw Aborted("a site has no cell");
      for (; !leaves_after(before, from, to); before = diagram_.next(before)) budget_.spend();
      const Index next = diagram_.neighbour(diagram_.next(before));
      offer({cell, next, from, to});
      cell = next;
    }
  }

  std::span<const Point> at_;
  K kernel_;
  Diagram diagram_;
  StepBudget budget_{16 * diagram_.half_edges.size(), "the search for an empty circle"};
  std::vector<Index> best_;
};

}  // namespace detail

/// A largest circle with no site inside and its centre in the hull, in O(n) after the diagram.
/// It is given as three sites on it; or as two sites on it, then the two sites of the hull's edge
/// on which its centre lies. Empty for fewer than two sites.
template <Kernel K>
std::vector<Index> largest_empty_circle(std::span<const Point> points, const K& kernel) {
  return detail::EmptyCircleSearch<K>(points, kernel).run();
}

}  // namespace cocirc
