#include <algorithm>
#include <numeric>
#include <utility>

#include <cocirc/experiments/measure/box_tree.hpp>

namespace cocirc::detail {

std::vector<Box> boxes_of(std::span<const Point> points, std::size_t count) {
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (i % count == 0) boxes.push_back({points[i], points[i]});
    boxes.back().include(points[i]);
  }
  return boxes;
}

BoxTree::BoxTree(std::vector<Box> boxes)
    : boxes_(std::move(boxes)),
      order_(boxes_.size()),
      bounds_(boxes_.size()),
      by_x_(boxes_.size()) {
  std::iota(order_.begin(), order_.end(), Index{0});
  build(0, order_.size());
}

std::vector<Index> BoxTree::components(const std::function<bool(Index, Index)>& link) const {
  std::vector<Index> labels(boxes_.size(), no_index);
  std::vector<bool> is_spent(boxes_.size());
  std::vector<Index> waiting;
  // Returns whether every box of the range has its label.
  const auto spread = [&](const auto& self, Index from, std::size_t first,
                          std::size_t last) -> bool {
    const std::size_t middle = (first + last) / 2;
    if (first == last || is_spent[middle]) return true;
    if (!boxes_meet(boxes_[from], bounds_[middle])) return false;
    const Index own = order_[middle];
    if (labels[own] == no_index && boxes_meet(boxes_[from], boxes_[own]) && link(from, own)) {
      labels[own] = labels[from];
      waiting.push_back(own);
    }
    const bool low = self(self, from, first, middle);
    const bool high = self(self, from, middle + 1, last);
    return is_spent[middle] = low && high && labels[own] != no_index;
  };
  for (Index seed = 0; seed < labels.size(); ++seed) {
    if (labels[seed] == no_index) waiting.push_back(labels[seed] = seed);
    while (!waiting.empty()) {
      const Index from = waiting.back();
      waiting.pop_back();
      spread(spread, from, 0, order_.size());
    }
  }
  return labels;
}

void BoxTree::build(std::size_t first, std::size_t last) {
  if (first == last) return;
  const auto centre = [&](Index i) {
    return Point{boxes_[i].low.x / 2 + boxes_[i].high.x / 2,
                 boxes_[i].low.y / 2 + boxes_[i].high.y / 2};
  };
  const std::size_t middle = (first + last) / 2;
  Box& bounds = bounds_[middle] = boxes_[order_[first]];
  Box centres{centre(order_[first]), centre(order_[first])};
  for (std::size_t i = first; i < last; ++i) {
    bounds.include(boxes_[order_[i]].low);
    bounds.include(boxes_[order_[i]].high);
    centres.include(centre(order_[i]));
  }
  const bool by_x = by_x_[middle] =
      centres.high.x - centres.low.x >= centres.high.y - centres.low.y;
  std::ranges::nth_element(order_.data() + first, order_.data() + middle, order_.data() + last, {},
                           [&](Index i) { return by_x ? centre(i).x : centre(i).y; });
  build(first, middle);
  build(middle + 1, last);
}

}  // namespace cocirc::detail
