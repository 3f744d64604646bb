#include <algorithm>
#include <utility>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/nearest_search.hpp>

namespace cocirc::detail {
namespace {

bool splits_by_x(const Box& box) { return box.high.x - box.low.x >= box.high.y - box.low.y; }

}  // namespace

NearestSearch::NearestSearch(std::span<const Point> points, std::vector<Index> rows)
    : points_(points), rows_(std::move(rows)), bounds_(rows_.size()) {
  build(0, rows_.size());
}

void NearestSearch::build(std::size_t first, std::size_t last) {
  if (first == last) return;
  const std::size_t middle = (first + last) / 2;
  Box& box = bounds_[middle] = {points_[rows_[first]], points_[rows_[first]]};
  for (std::size_t i = first; i < last; ++i) box.include(points_[rows_[i]]);
  const bool by_x = splits_by_x(box);
  std::ranges::nth_element(rows_.data() + first, rows_.data() + middle, rows_.data() + last, {},
                           [&](Index row) { return by_x ? points_[row].x : points_[row].y; });
  build(first, middle);
  build(middle + 1, last);
}

void NearestSearch::search(std::size_t first, std::size_t last, Point query, Index excluded,
                           Index& best) const {
  if (first == last) return;
  const std::size_t middle = (first + last) / 2;
  const auto against_best = [&](Point p) {
    return best == no_index ? Sign::negative
                            : truth.sign(compare_distance, query, p, points_[best]);
  };
  const Box& box = bounds_[middle];
  const Point closest{std::clamp(query.x, box.low.x, box.high.x),
                      std::clamp(query.y, box.low.y, box.high.y)};
  if (against_best(closest) == Sign::positive) return;

  const Index row = rows_[middle];
  if (row != excluded) {
    const Sign order = against_best(points_[row]);
    if (order == Sign::negative || (order == Sign::zero && row < best)) best = row;
  }
  const bool low_first = splits_by_x(box) ? query.x < points_[row].x : query.y < points_[row].y;
  if (low_first) search(first, middle, query, excluded, best);
  search(middle + 1, last, query, excluded, best);
  if (!low_first) search(first, middle, query, excluded, best);
}

Index NearestSearch::nearest(Point query, Index excluded) const {
  Index best = no_index;
  search(0, rows_.size(), query, excluded, best);
  return best;
}

}  // namespace cocirc::detail
