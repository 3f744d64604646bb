#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

constexpr bool boxes_meet(const Box& a, const Box& b) {
  return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

/// The bounds of each run of `count` points.
std::vector<Box> boxes_of(std::span<const Point> points, std::size_t count);

/// Nested bounding boxes, which let the judge try every pair that could matter and few others.
/// It only compares coordinates, so it is exact.
class BoxTree {
 public:
  explicit BoxTree(std::vector<Box> boxes);

  /// Calls visit(i) for each box that shares a point with the window.
  template <class Visit>
  void for_each_in(const Box& window, const Visit& visit) const {
    search(0, order_.size(), window, visit);
  }

  /// Calls visit(i, j), i < j, for each two that share a point.
  template <class Visit>
  void for_each_pair(const Visit& visit) const {
    for (const Index i : order_) {
      for_each_in(boxes_[i], [&](Index j) {
        if (i < j) visit(i, j);
      });
    }
  }

 private:
  void build(std::size_t first, std::size_t last);

  template <class Visit>
  void search(std::size_t first, std::size_t last, const Box& window, const Visit& visit) const {
    const std::size_t middle = (first + last) / 2;
    if (first == last || !boxes_meet(bounds_[middle], window)) return;
    if (boxes_meet(boxes_[order_[middle]], window)) visit(order_[middle]);
    search(first, middle, window, visit);
    search(middle + 1, last, window, visit);
  }

  std::vector<Box> boxes_;
  std::vector<Index> order_;  // the root of a range is its middle
  std::vector<Box> bounds_;   // of the range whose root stands here
};

}  // namespace cocirc::detail
