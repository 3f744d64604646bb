#pragma once

// Milenkovic's shortest path rounding. Each vertex goes to the nearest doubles, and each edge
// becomes the shortest path that keeps every vertex on its true side, or on the path. So paths may
// touch but never cross, no point is made up, and an edge bends only where it must, by an ulp of
// its ends.

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/merge_sort.hpp>
#include <cocirc/algorithms/detail/packed_box_tree.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc::detail {

template <Kernel K>
class ShortestPathRounder {
 public:
  /// The side of a true vertex from the true edge: positive on its left.
  using TrueSide = std::function<Sign(Index vertex)>;

  /// Every vertex of the subdivision, correctly rounded and finite. They must outlive the rounder.
  ShortestPathRounder(std::span<const Point> vertices, const K& kernel)
      : vertices_(vertices), tree_(vertices, 1), kernel_(kernel) {}

  /// The points strictly between the rounded ends of an edge, in order: its bends, and every vertex
  /// that lies on it.
  [[nodiscard]] std::vector<Point> path_between(Point from, Point to, const TrueSide& true_side) {
    kernel_.note("rounding an edge", from);
    find_obstacles(from, to, true_side);
    if (obstacles_.empty()) return {};
    sort_obstacles(from, to);
    return taut_path(from, to);
  }

 private:
  struct Obstacle {
    Point at;
    Sign true_side;
  };

  [[nodiscard]] Sign turn(Point a, Point b, Point c) const {
    return kernel_.sign(orientation, a, b, c);
  }

  /// Rounding keeps the order of coordinates, so the path is monotone and stays in the bounding box
  /// of its ends. Rounding moves the edge and a vertex by half an ulp each, so a vertex that the
  /// tree leaves out is clear of the path, on its true side.
  void find_obstacles(Point from, Point to, const TrueSide& true_side) {
    const auto is_between = [&](auto compare, Point p) {
      return kernel_.sign(compare, p, from) * kernel_.sign(compare, p, to) != Sign::positive;
    };
    tree_.find_along(from, to, candidates_);
    obstacles_.clear();
    for (const Index vertex : candidates_) {
      const Point p = vertices_[vertex];
      if (p != from && p != to && is_between(compare_x, p) && is_between(compare_y, p))
        obstacles_.push_back({p, true_side(vertex)});
    }
  }

  /// By x and then y, each in the direction of the edge.
  void sort_obstacles(Point from, Point to) {
    const auto way = [](Sign sign) { return sign == Sign::zero ? Sign::positive : sign; };
    const Sign way_x = way(kernel_.sign(compare_x, to, from));
    const Sign way_y = way(kernel_.sign(compare_y, to, from));
    merge_sort(obstacles_, [&](const Obstacle& a, const Obstacle& b) {
      const Sign by_x = kernel_.sign(compare_x, b.at, a.at);
      return by_x != Sign::zero ? by_x == way_x : kernel_.sign(compare_y, b.at, a.at) == way_y;
    });
  }

  /// Of the obstacles from `first` to before `last`, one that the path must touch: the farthest on
  /// a wrong side of the straight way. Returns `last` if that way is clear.
  [[nodiscard]] std::size_t worst_obstacle(Point from, Point to, std::size_t first,
                                           std::size_t last) const {
    std::size_t worst = last;
    Sign wrong_side = Sign::zero;
    for (std::size_t i = first; i < last; ++i) {
      const Point p = obstacles_[i].at;
      const Sign side = turn(from, to, p);
      if (side == Sign::zero || side == obstacles_[i].true_side) continue;
      if (worst == last) wrong_side = side;
      if (worst == last || (side == wrong_side && kernel_.sign(compare_directions, from, to,
                                                               obstacles_[worst].at, p) == side))
        worst = i;
    }
    return worst;
  }

  /// Each obstacle becomes a goal at most once, so this ends whatever the signs.
  [[nodiscard]] std::vector<Point> taut_path(Point from, Point to) {
    obstacles_.push_back({to, Sign::zero});
    std::vector<Point> path;
    std::vector<std::size_t> goals{obstacles_.size() - 1};
    for (std::size_t next = 0; !goals.empty();) {
      const std::size_t goal = goals.back();
      const Point at = obstacles_[goal].at;
      if (const std::size_t worst = worst_obstacle(from, at, next, goal); worst != goal) {
        goals.push_back(worst);
        continue;
      }
      for (; next < goal; ++next) {
        if (turn(from, at, obstacles_[next].at) == Sign::zero) path.push_back(obstacles_[next].at);
      }
      path.push_back(at);
      from = at;
      next = goal + 1;
      goals.pop_back();
    }
    path.pop_back();
    path.erase(std::unique(path.begin(), path.end()), path.end());
    return path;
  }

  std::span<const Point> vertices_;
  PackedBoxTree tree_;
  K kernel_;
  std::vector<Index> candidates_;
  std::vector<Obstacle> obstacles_;
};

}  // namespace cocirc::detail
