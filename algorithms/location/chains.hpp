#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/location/detail/subdivision.hpp>

namespace cocirc {
namespace detail {

/// Monotone chains from the first vertex to the last, numbered upward, that cover every edge. An
/// edge is on a run of them, and is stored once: with the one that a binary search meets first.
struct ChainTree {
  explicit ChainTree(const Subdivision& map);

  struct Entry {
    Index right;  // the edge's vertex, by which a chain is searched
    Index edge;
    Index first_chain;
    Index end_chain;
  };

  Index chain_count = 0;
  std::vector<Index> starts;
  std::vector<Entry> entries;
};

}  // namespace detail

/// Lee and Preparata's separating chains: O(log^2 n) a query, and O(n) memory.
/// The segments, from ends[2i] to ends[2i + 1], may share ends and nothing else.
template <Kernel K>
class ChainLocator {
 public:
  ChainLocator(std::span<const Point> ends, const K& kernel)
      : kernel_(kernel), map_(detail::make_subdivision(ends, kernel)), tree_(map_) {}

  [[nodiscard]] Location locate(const Point& q) const {
    detail::require_finite_query(q);
    Index slab = 0;
    if (const std::optional<Location> settled = map_.find_slab(q, slab, kernel_)) return *settled;
    Location found = outer_face;
    Pair open{0, tree_.chain_count};  // the chains not yet known to pass below or above
    for (Index first = 0, last = tree_.chain_count; open[0] < open[1];) {
      const Index chain = (first + last) / 2;
      if (chain >= open[0] && chain < open[1]) {
        const std::span stored(tree_.entries.data() + tree_.starts[chain],
                               tree_.entries.data() + tree_.starts[chain + 1]);
        const auto entry =
            std::ranges::upper_bound(stored, slab, {}, &detail::ChainTree::Entry::right);
        if (entry == stored.end()) throw Aborted("a chain has a gap");
        const Sign side = map_.side_of(map_.edges[entry->edge], q, kernel_);
        found = map_.edges[entry->edge].location(side);
        if (side != Sign::negative) open[0] = entry->end_chain;
        if (side != Sign::positive) open[1] = entry->first_chain;
      }
      if (chain < open[0]) {
        first = chain + 1;
      } else {
        last = chain;
      }
    }
    return found;
  }

  [[nodiscard]] std::size_t bytes() const {
    return map_.bytes() + detail::bytes_of(tree_.starts) + detail::bytes_of(tree_.entries);
  }

 private:
  K kernel_;
  detail::Subdivision map_;
  detail::ChainTree tree_;
};

}  // namespace cocirc
