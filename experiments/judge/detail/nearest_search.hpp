#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// A k-d tree that compares distances exactly.
class NearestSearch {
 public:
  NearestSearch(std::span<const Point> points, std::vector<Index> rows);

  /// The row nearest to the query, the lowest on a tie, leaving out `excluded`.
  /// no_index if there is none.
  [[nodiscard]] Index nearest(Point query, Index excluded = no_index) const;

 private:
  void build(std::size_t first, std::size_t last);
  void search(std::size_t first, std::size_t last, Point query, Index excluded, Index& best) const;

  std::span<const Point> points_;
  std::vector<Index> rows_;  // the root of a range is its middle
  std::vector<Box> bounds_;  // of the range whose root stands here
};

}  // namespace cocirc::detail
