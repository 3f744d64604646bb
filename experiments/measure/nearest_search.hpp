#pragma once

#include <algorithm>
#include <vector>

#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

inline Point nearest_in(const Box& box, Point p) {
  return {std::clamp(p.x, box.low.x, box.high.x), std::clamp(p.y, box.low.y, box.high.y)};
}

/// Finds the nearest of some rows, comparing distances exactly.
class NearestSearch {
 public:
  NearestSearch(Points points, std::vector<Index> rows)
      : points_(points), rows_(std::move(rows)), tree_(boxes()) {}

  /// The lowest row on a tie, leaving out `excluded`; no_index if there is none.
  [[nodiscard]] Index nearest(Point query, Index excluded = no_index) const {
    Index best = no_index;
    const auto against_best = [&](Point p) {
      return best == no_index ? Sign::negative
                              : truth.sign(compare_distance, query, p, points_[best]);
    };
    const auto may_hold_one = [&](const Box& box) {
      return against_best(nearest_in(box, query)) != Sign::positive;
    };
    tree_.search(query, may_hold_one, [&](Index i) {
      if (rows_[i] != excluded &&
          (rows_[i] < best || against_best(points_[rows_[i]]) == Sign::negative))
        best = rows_[i];
    });
    return best;
  }

 private:
  [[nodiscard]] std::vector<Box> boxes() const {
    std::vector<Box> all;
    for (const Index row : rows_) all.push_back({points_[row], points_[row]});
    return all;
  }

  Points points_;
  std::vector<Index> rows_;
  BoxTree tree_;
};

/// Finds the nearest of the segments from ends[2i] to ends[2i + 1], up to rounding.
class SegmentSearch {
 public:
  /// The ends must outlive this.
  explicit SegmentSearch(Points ends) : ends_(ends), tree_(boxes_of(ends, 2)) {}

  struct Found {
    Index segment = no_index;
    Real distance = HUGE_VAL;
  };

  /// Among those that pass the test.
  [[nodiscard]] Found nearest(Point p, const auto& passes) const {
    Found best;
    const auto may_be_nearer = [&](const Box& box) {
      return distance_between(p, nearest_in(box, p)) < best.distance;
    };
    tree_.search(p, may_be_nearer, [&](Index i) {
      if (!passes(i)) return;
      const Real distance =
          distance_to_segment(ends_[2 * std::size_t{i}], ends_[2 * std::size_t{i} + 1], p);
      if (distance < best.distance) best = {i, distance};
    });
    return best;
  }

  [[nodiscard]] Found nearest(Point p) const {
    return nearest(p, [](Index) { return true; });
  }

  /// For p to lie on the segment found; nothing if there is none.
  [[nodiscard]] std::optional<Size> size_from(Found found, Point p) const {
    if (found.segment == no_index) return std::nullopt;
    return from_segment(ends_[2 * std::size_t{found.segment}],
                        ends_[2 * std::size_t{found.segment} + 1], p);
  }

 private:
  Points ends_;
  BoxTree tree_;
};

}  // namespace cocirc::detail
