#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

constexpr bool boxes_meet(const Box& a, const Box& b) {
  return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

/// The bounds of each run of `count` points.
std::vector<Box> boxes_of(std::span<const Point> points, std::size_t count);

/// Nested bounding boxes, which let a search try every pair that could matter and few others.
/// It only compares coordinates, so it is exact.
class BoxTree {
 public:
  explicit BoxTree(std::vector<Box> boxes);

  /// Calls visit(i) for each box that passes, those on the side of `near` first. A box that holds
  /// one that passes must pass too.
  void search(Point near, const auto& passes, const auto& visit) const {
    search(0, order_.size(), near, passes, visit);
  }

  /// Calls visit(i) for each box that shares a point with the window.
  void for_each_in(const Box& window, const auto& visit) const {
    search({-HUGE_VAL, -HUGE_VAL}, [&](const Box& box) { return boxes_meet(box, window); }, visit);
  }

  /// Calls visit(i, j), i < j, for each two that share a point.
  void for_each_pair(const auto& visit) const {
    for (const Index i : order_) {
      for_each_in(boxes_[i], [&](Index j) {
        if (i < j) visit(i, j);
      });
    }
  }

  /// For each box, the lowest that a chain of links leads to. Two are linked if they meet and pass
  /// the test. Parts of the tree whose boxes all have their label are passed over, so the time does
  /// not grow with the number of links.
  [[nodiscard]] std::vector<Index> components(const std::function<bool(Index, Index)>& link) const;

  /// The lowest of those pairs that passes the test.
  [[nodiscard]] std::optional<Pair> first_pair(const auto& test) const {
    std::optional<Pair> found;
    for_each_pair([&](Index i, Index j) {
      if ((!found || Pair{i, j} < *found) && test(i, j)) found = {i, j};
    });
    return found;
  }

 private:
  void build(std::size_t first, std::size_t last);

  void search(std::size_t first, std::size_t last, Point near, const auto& passes,
              const auto& visit) const {
    const std::size_t middle = (first + last) / 2;
    if (first == last || !passes(bounds_[middle])) return;
    const Box& own = boxes_[order_[middle]];
    if (passes(own)) visit(order_[middle]);
    const bool low_first = by_x_[middle] ? near.x < own.low.x : near.y < own.low.y;
    if (low_first) search(first, middle, near, passes, visit);
    search(middle + 1, last, near, passes, visit);
    if (!low_first) search(first, middle, near, passes, visit);
  }

  std::vector<Box> boxes_;
  std::vector<Index> order_;  // the root of a range is its middle
  std::vector<Box> bounds_;   // of the range whose root stands here
  std::vector<bool> by_x_;    // how that range is split
};

}  // namespace cocirc::detail
