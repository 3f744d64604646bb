#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/detail/event_queue.hpp>
#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/algorithms/intersection/detail/segment_sweep.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>

// Crossings inside two segments are swaps of neighbours on the sweep line; k segments through one
// point are reversed by one swap for each pair. Every other contact involves an end, and is
// reported there.

namespace cocirc {
namespace detail {

template <Kernel K>
class BentleyOttmann {
 public:
  BentleyOttmann(std::span<const Point> ends, const K& kernel)
      : kernel_(kernel),
        sweep_(ends, kernel),
        budget_(ends.size() * ends.size() / 8 + 1, "the run of crossings") {}

  std::vector<Pair> run() && {
    while (sweep_.advance()) {
      swap_while(Sign::negative);
      remove_ending();
      swap_while(Sign::zero);  // those that an ending segment kept apart, too
      report_and_insert();
    }
    return std::move(pairs_);
  }

 private:
  using Crossed = typename SegmentSweep<K>::Crossed;
  using Node = typename SegmentSweep<K>::Node;

  /// Where a segment crosses the one above it. It is withdrawn before that neighbour changes.
  struct Event {
    typename K::Estimate x;
    Node* lower;
    [[nodiscard]] Index& position() const { return lower->event; }
  };

  struct Earlier {
    K kernel;
    bool operator()(const Event& first, const Event& second) const {
      const Node& a = *first.lower;
      const Node& b = *second.lower;
      Sign order =
          kernel.compare(first.x, second.x, CompareCrossings<Axis::x>(), a.left, a.right,
                         a.next->left, a.next->right, b.left, b.right, b.next->left, b.next->right);
      if (order == Sign::zero)
        order = kernel.sign(CompareCrossings<Axis::y>(), a.left, a.right, a.next->left,
                            a.next->right, b.left, b.right, b.next->left, b.next->right);
      return order == Sign::negative;
    }
  };

  void report(Index a, Index b) { pairs_.push_back({std::min(a, b), std::max(a, b)}); }

  void withdraw(Node* node) {
    if (node != nullptr) events_.remove(node->event);
  }

  void schedule(Node* lower) {
    if (lower == nullptr || lower->next == nullptr) return;
    const Node& upper = *lower->next;
    if (sweep_.side_of(upper, lower->right) != Sign::positive ||
        sweep_.side_of(*lower, upper.right) != Sign::negative)
      return;
    events_.push(
        {kernel_.estimate(Crossing<Axis::x>(), lower->left, lower->right, upper.left, upper.right),
         lower});
  }

  [[nodiscard]] Sign against_stop(const Event& event) const {
    const Node& a = *event.lower;
    const Point p = sweep_.stop.at;
    const Sign by_x = kernel_.compare(event.x, kernel_.estimate(Coordinate<Axis::x>(), p),
                                      CrossingBeyondPoint<Axis::x>(), a.left, a.right, a.next->left,
                                      a.next->right, p);
    return by_x != Sign::zero ? by_x
                              : kernel_.sign(CrossingBeyondPoint<Axis::y>(), a.left, a.right,
                                             a.next->left, a.next->right, p);
  }

  void swap_while(Sign latest) {
    while (!events_.empty() && against_stop(events_.first()) <= latest) {
      budget_.spend();
      Node* const lower = events_.first().lower;
      for (Node* const node : {lower, lower->previous, lower->next}) withdraw(node);
      report(lower->segment, lower->next->segment);
      sweep_.swap_with_next(lower);
      schedule(lower->previous);
      schedule(lower->next);
    }
  }

  void remove_ending() {
    ended_.clear();
    for (const Index segment : sweep_.ending) {
      Node* const node = sweep_.node_of(segment);
      Node* const below = node->previous;
      ended_.push_back(*node);
      withdraw(node);
      withdraw(below);
      sweep_.erase(node);
      schedule(below);
    }
  }

  /// Two segments that arrive along one line overlap, and were reported where the later began.
  void report_at_stop(const std::vector<Crossed>& passing) {
    for (std::size_t i = 0; i < ended_.size(); ++i) {
      const auto meet = [&](const Crossed& other) {
        if (sweep_.side_of(other, ended_[i].left) != Sign::zero)
          report(ended_[i].segment, other.segment);
      };
      std::for_each_n(ended_.begin(), i, meet);
      std::ranges::for_each(passing, meet);
    }
    std::vector<Index>& fresh = sweep_.points;
    for (const Crossed& segment : sweep_.starting) fresh.push_back(segment.segment);
    for (std::size_t i = 0; i < fresh.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) report(fresh[i], fresh[j]);
      for (const Crossed& other : ended_) report(fresh[i], other.segment);
      for (const Crossed& other : passing) report(fresh[i], other.segment);
    }
  }

  void report_and_insert() {
    Node* const first = sweep_.first_not_below();
    std::vector<Crossed> passing;
    for (Node* node = first; node != nullptr && sweep_.side_of(*node, sweep_.stop.at) == Sign::zero;
         node = node->next)
      passing.push_back(*node);
    report_at_stop(passing);

    sweep_.sort_starting_by_slope();
    Node* place = sweep_.below(first);
    std::size_t passed = 0;
    for (const Crossed& segment : sweep_.starting) {
      for (; passed < passing.size() &&
             sweep_.side_of(passing[passed], segment.right) == Sign::positive;
           ++passed)
        place = sweep_.above(place);
      withdraw(place);
      place = sweep_.insert_above(place, segment);
      schedule(place->previous);
      schedule(place);
    }
  }

  K kernel_;
  SegmentSweep<K> sweep_;
  StepBudget budget_;
  EventQueue<Event, Earlier> events_{Earlier{kernel_}};
  std::vector<Crossed> ended_;
  std::vector<Pair> pairs_;
};

}  // namespace detail

/// Every pair of closed segments that share a point, once, in no set order. Segment i runs from
/// ends[2i] to ends[2i + 1]. O((n + k) log n) for k pairs, with O(n) memory beside them.
template <Kernel K>
std::vector<Pair> intersections_bentley_ottmann(std::span<const Point> ends, const K& kernel) {
  return detail::BentleyOttmann<K>(ends, kernel).run();
}

}  // namespace cocirc
