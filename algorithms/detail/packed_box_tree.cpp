#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/packed_box_tree.hpp>
#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// A strip round a segment, cut to its bounding box. The segment is the graph of a function over
/// the axis u along which it is longer, so its slope is at most 1 and no product overflows.
///
/// With e = 2^-53, a point within 2em in both coordinates is within 4em along the other axis, v.
/// A computed height on the segment is off by at most 5e |rise| + em, and adding the margin costs
/// another em. The margin is 8e (|rise| + m), and a little more for underflow.
class PackedBoxTree::Corridor {
 public:
  Corridor(Point a, Point b) : bounds_{a, a} {
    bounds_.include(b);
    const double largest = std::max({std::abs(a.x), std::abs(a.y), std::abs(b.x), std::abs(b.y)});
    // Quartering keeps differences finite. What it loses to underflow is far below the margin.
    scale_ = largest > 1 ? 0.25 : 1;
    is_steep_ = std::abs(scale_ * b.y - scale_ * a.y) > std::abs(scale_ * b.x - scale_ * a.x);
    start_ = in_frame(a);
    const double run = in_frame(b).x - start_.x;
    const double rise = in_frame(b).y - start_.y;
    slope_ = run == 0 ? 0 : rise / run;
    margin_ = 0x1p-50 * (std::abs(rise) + scale_ * largest) + 0x1p-1071;
  }

  [[nodiscard]] bool may_meet(const Box& box) const {
    const Box common{{std::max(box.low.x, bounds_.low.x), std::max(box.low.y, bounds_.low.y)},
                     {std::min(box.high.x, bounds_.high.x), std::min(box.high.y, bounds_.high.y)}};
    if (common.low.x > common.high.x || common.low.y > common.high.y) return false;
    const Point low = in_frame(common.low);
    const Point high = in_frame(common.high);
    const auto [least, most] = std::minmax({height_at(low.x), height_at(high.x)});
    return low.y <= most + margin_ && high.y >= least - margin_;
  }

 private:
  /// As (u, v), scaled.
  [[nodiscard]] Point in_frame(Point p) const {
    return is_steep_ ? Point{scale_ * p.y, scale_ * p.x} : Point{scale_ * p.x, scale_ * p.y};
  }

  [[nodiscard]] double height_at(double u) const { return start_.y + slope_ * (u - start_.x); }

  Box bounds_;
  double scale_;
  bool is_steep_;
  Point start_;
  double slope_;
  double margin_;
};

PackedBoxTree::PackedBoxTree(std::span<const Point> points, std::size_t count) {
  COCIRC_ASSERT(count > 0 && points.size() % count == 0);
  entries_.reserve(points.size() / count);
  for (std::size_t first = 0; first < points.size(); first += count) {
    Box box{points[first], points[first]};
    for (const Point p : points.subspan(first, count)) box.include(p);
    entries_.push_back({box, static_cast<Index>(entries_.size())});
  }
  if (entries_.empty()) return;
  // An upper half is never the smaller, so the last node is the uppermost leaf.
  const Node root{0, 0, entries_.size()};
  Node last = root;
  while (!last.is_leaf()) last = last.upper();
  bounds_.resize(last.number + 1);
  build(root);
}

void PackedBoxTree::find_along(Point a, Point b, std::vector<Index>& found) const {
  found.clear();
  if (!entries_.empty()) search({0, 0, entries_.size()}, Corridor(a, b), found);
}

// Splitting at the median keeps the tree balanced however the boxes cluster.
void PackedBoxTree::build(const Node& node) {
  const auto centre = [](const Entry& entry) {
    const auto [low, high] = entry.box;
    return Point{low.x / 2 + high.x / 2, low.y / 2 + high.y / 2};
  };
  const std::span own = std::span(entries_).subspan(node.first, node.last - node.first);
  Box bounds = own[0].box;
  Box centres{centre(own[0]), centre(own[0])};
  for (const Entry& entry : own) {
    bounds.include(entry.box.low);
    bounds.include(entry.box.high);
    centres.include(centre(entry));
  }
  COCIRC_ASSERT(node.number < bounds_.size());
  bounds_[node.number] = bounds;
  if (node.is_leaf()) return;
  const bool by_x = centres.high.x - centres.low.x >= centres.high.y - centres.low.y;
  std::nth_element(own.data(), &entries_[node.middle()], own.data() + own.size(),
                   [&](const Entry& a, const Entry& b) {
                     return by_x ? centre(a).x < centre(b).x : centre(a).y < centre(b).y;
                   });
  build(node.lower());
  build(node.upper());
}

void PackedBoxTree::search(const Node& node, const Corridor& corridor,
                           std::vector<Index>& found) const {
  if (!corridor.may_meet(bounds_[node.number])) return;
  if (!node.is_leaf()) {
    search(node.lower(), corridor, found);
    search(node.upper(), corridor, found);
    return;
  }
  for (std::size_t i = node.first; i < node.last; ++i) {
    if (corridor.may_meet(entries_[i].box)) found.push_back(entries_[i].number);
  }
}

}  // namespace cocirc::detail
