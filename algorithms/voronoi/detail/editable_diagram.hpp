#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

/// Half-edges that can be added, relinked and removed. Removed ones are reused, and every link
/// always names a slot that exists, so following a stale link stays in bounds.
class EditableDiagram {
 public:
  struct Half {
    Index origin;
    Index next;
    Index previous;
    Index cell;  // no_index once removed
  };

  explicit EditableDiagram(std::size_t sites) { halves_.reserve(6 * sites + 16); }

  Half& operator[](Index h) { return halves_[h]; }
  const Half& operator[](Index h) const { return halves_[h]; }
  [[nodiscard]] std::size_t size() const { return halves_.size(); }
  [[nodiscard]] Index neighbour(Index h) const { return halves_[twin(h)].cell; }

  /// Returns the half-edge of `left`. Each half starts as a cycle by itself.
  Index add_edge(Index left, Index right) {
    auto h = static_cast<Index>(halves_.size());
    if (spare_.empty()) {
      halves_.resize(halves_.size() + 2);
    } else {
      h = spare_.back();
      spare_.pop_back();
    }
    halves_[h] = {0, h, h, left};
    halves_[twin(h)] = {0, twin(h), twin(h), right};
    return h;
  }

  /// Leaves the links of its neighbours as they are. Removing twice does nothing.
  void remove_edge(Index h) {
    COCIRC_ASSERT(h < size());
    if (halves_[h].cell == no_index) return;
    halves_[h].cell = halves_[twin(h)].cell = no_index;
    spare_.push_back(h);
  }

  void link(Index from, Index to) {
    COCIRC_ASSERT(from < size() && to < size());
    halves_[from].next = to;
    halves_[to].previous = from;
  }

  /// The finished diagram, given a half-edge of each cell that has one. A half-edge whose origin is
  /// at_infinity, or whose neighbour is, marks the open part of its cell.
  [[nodiscard]] Diagram freeze(std::span<const Index> cell_edges) const;

 private:
  std::vector<Half> halves_;
  std::vector<Index> spare_;
};

}  // namespace cocirc::detail
