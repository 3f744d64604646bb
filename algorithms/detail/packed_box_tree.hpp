#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// A static tree of finite boxes, balanced and packed into two arrays. It only proposes candidates,
/// in doubles and never too few, so it affects speed alone: the kernel decides about each.
class PackedBoxTree {
 public:
  /// Box i bounds the i-th run of `count` points: 1 for points, 2 for segments. O(n log n).
  PackedBoxTree(std::span<const Point> points, std::size_t count);

  /// Sets `found` to some boxes, in no particular order. Among them is every box with a point that
  /// lies in the bounding box of a and b, and within 2^-52 m + 2^-1074 of the segment in both
  /// coordinates, where m is the largest magnitude among the coordinates of a and b.
  void find_along(Point a, Point b, std::vector<Index>& found) const;

 private:
  struct Entry {
    Box box;
    Index number;
  };

  /// A node holds a range of entries. Its children, 2i + 1 and 2i + 2, hold a half each.
  struct Node {
    [[nodiscard]] bool is_leaf() const { return last - first <= 8; }
    [[nodiscard]] std::size_t middle() const { return (first + last) / 2; }
    [[nodiscard]] Node lower() const { return {2 * number + 1, first, middle()}; }
    [[nodiscard]] Node upper() const { return {2 * number + 2, middle(), last}; }

    std::size_t number;
    std::size_t first;
    std::size_t last;
  };

  class Corridor;

  void build(const Node& node);
  void search(const Node& node, const Corridor& corridor, std::vector<Index>& found) const;

  std::vector<Entry> entries_;
  std::vector<Box> bounds_;  // by node
};

}  // namespace cocirc::detail
