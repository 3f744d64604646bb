#pragma once

#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// Union-find with path halving, O(log n) amortised. A set is named by its lowest member.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parent_(count) {
    std::iota(parent_.begin(), parent_.end(), Index{0});
  }

  Index find(Index member) {
    COCIRC_ASSERT(member < parent_.size() && parent_[member] <= member);
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  /// False if the two were in one set already.
  bool unite(Index a, Index b) {
    a = find(a);
    b = find(b);
    if (a > b) std::swap(a, b);
    parent_[b] = a;
    return a != b;
  }

  /// The name of each member's set.
  std::vector<Index> labels() {
    for (Index member = 0; member < parent_.size(); ++member) parent_[member] = find(member);
    return parent_;
  }

 private:
  std::vector<Index> parent_;
};

}  // namespace cocirc::detail
