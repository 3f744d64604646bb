#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// A binary heap from which any event can be withdrawn. `Event::position()` is a reference to
/// where the event's owner keeps its place in the heap, no_index while it is not queued.
/// Every operation stays in bounds even if `earlier` contradicts itself.
template <class Event, class Earlier>
class EventQueue {
 public:
  explicit EventQueue(Earlier earlier) : earlier_(std::move(earlier)) {}

  [[nodiscard]] bool empty() const { return heap_.empty(); }
  [[nodiscard]] const Event& first() const {
    COCIRC_ASSERT(!heap_.empty());
    return heap_.front();
  }

  void push(const Event& event) {
    COCIRC_ASSERT(event.position() == no_index);
    heap_.push_back(event);
    place(rise(heap_.size() - 1, event), event);
  }

  /// Does nothing for no_index.
  void remove(std::size_t position) {
    if (position == no_index) return;
    COCIRC_ASSERT(position < heap_.size() && heap_[position].position() == position);
    heap_[position].position() = no_index;
    const Event last = heap_.back();
    heap_.pop_back();
    if (position == heap_.size()) return;
    const std::size_t risen = rise(position, last);
    place(risen != position ? risen : sink(position, last), last);
  }

 private:
  void place(std::size_t position, const Event& event) {
    heap_[position] = event;
    event.position() = static_cast<Index>(position);
  }

  std::size_t rise(std::size_t hole, const Event& event) {
    while (hole > 0 && earlier_(event, heap_[(hole - 1) / 2])) {
      place(hole, heap_[(hole - 1) / 2]);
      hole = (hole - 1) / 2;
    }
    return hole;
  }

  std::size_t sink(std::size_t hole, const Event& event) {
    for (std::size_t child = 2 * hole + 1; child < heap_.size(); child = 2 * hole + 1) {
      if (child + 1 < heap_.size() && earlier_(heap_[child + 1], heap_[child])) ++child;
      if (!earlier_(heap_[child], event)) break;
      place(hole, heap_[child]);
      hole = child;
    }
    return hole;
  }

  Earlier earlier_;
  std::vector<Event> heap_;
};

}  // namespace cocirc::detail
