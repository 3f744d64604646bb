#pragma once

#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/ordered_list.hpp>
#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/failure.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

/// What all sweeps over segments share: their ends in order, and the segments on the sweep line
/// from bottom to top. Points go by x and then y, as if the line leant a little, so a vertical
/// segment is just the steepest.
template <Kernel K>
class SegmentSweep {
 public:
  struct Crossed {
    Point left;
    Point right;
    Index segment;
    Index event = no_index;  // for the sweep's own use
  };
  using Node = typename OrderedList<Crossed>::Node;

  SegmentSweep(std::span<const Point> ends, const K& kernel)
      : ends_(ends), kernel_(kernel), node_of_(ends.size() / 2) {
    require_usable(ends);
    kernel_.note("sorting the ends");
    for (Index end = 0; end < 2 * node_of_.size(); ++end) stops_.push_back({ends[end], end});
    std::ranges::sort(stops_, {}, [](const Site& s) { return std::tuple(s.at.x, s.at.y, s.row); });
    sort_xy(stops_, kernel_);
  }

  /// Moves to the next point at which segments end or start. False if there is none.
  bool advance() {
    ending.clear();
    starting.clear();
    points.clear();
    if (next_stop_ == stops_.size()) return false;
    stop = stops_[next_stop_];
    kernel_.note("at an end of a segment", stop.at);
    for (; next_stop_ < stops_.size() && stops_[next_stop_].at == stop.at; ++next_stop_) {
      const Index end = stops_[next_stop_].row;
      if (ends_[end] == ends_[end ^ 1U]) {
        if (end % 2 == 0) points.push_back(end / 2);
      } else if (node_of_[end / 2] != nullptr) {
        ending.push_back(end / 2);
      } else {
        starting.push_back({stop.at, ends_[end ^ 1U], end / 2});
      }
    }
    return true;
  }

  /// Wrong signs can sort equal ends apart. Their point is then a stop twice, and a caller that
  /// takes off all that reach it may have taken this segment the first time.
  [[nodiscard]] Node* node_of(Index segment) const {
    if (node_of_[segment] == &erased_)
      throw Aborted("a segment left the sweep line before its end");
    return node_of_[segment];
  }

  [[nodiscard]] Sign side_of(const Crossed& segment, const Point& p) const {
    return kernel_.sign(orientation, segment.left, segment.right, p);
  }

  /// The lowest segment that does not pass below the stop, or null.
  [[nodiscard]] Node* first_not_below() const {
    return line_.partition_point(
        [&](const Node& node) { return side_of(node, stop.at) == Sign::positive; });
  }

  [[nodiscard]] Node* below(Node* node) const {
    return node != nullptr ? node->previous : line_.back();
  }
  [[nodiscard]] Node* above(Node* node) const {
    return node != nullptr ? node->next : line_.front();
  }

  void sort_starting_by_slope() {
    merge_sort(starting, [&](const Crossed& a, const Crossed& b) {
      return side_of(a, b.right) == Sign::positive;
    });
  }

  Node* insert_above(Node* place, const Crossed& segment) {
    return node_of_[segment.segment] = line_.insert_after(place, segment);
  }
  void erase(Node* node) {
    node_of_[node->segment] = &erased_;
    line_.erase(node);
  }

  void swap_with_next(Node* node) {
    COCIRC_ASSERT(node->next != nullptr && node->event == no_index &&
                  node->next->event == no_index);
    std::swap(static_cast<Crossed&>(*node), static_cast<Crossed&>(*node->next));
    std::swap(node_of_[node->segment], node_of_[node->next->segment]);
  }

  /// The point, with the lowest number of an end there.
  Site stop{};
  std::vector<Index> ending;
  std::vector<Crossed> starting;
  std::vector<Index> points;  // segments of length zero

 private:
  std::span<const Point> ends_;
  K kernel_;
  std::vector<Site> stops_;
  std::size_t next_stop_ = 0;
  OrderedList<Crossed> line_;
  Node erased_{};
  std::vector<Node*> node_of_;  // null before a segment is on the line, and &erased_ after
};

}  // namespace cocirc::detail
