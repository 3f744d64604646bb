#pragma once

#include <numeric>
#include <span>
#include <string>
#include <vector>

#include <cocirc/algorithms/location/detail/subdivision.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc {

/// Shamos and Hoey's slabs: O(log n) a query, and O(n^2) memory and preprocessing.
/// The segments, from ends[2i] to ends[2i + 1], may share ends and nothing else.
template <Kernel K>
class SlabLocator {
 public:
  /// Throws InputError, before it allocates them, if the slabs would take more than `most_bytes`.
  SlabLocator(std::span<const Point> ends, const K& kernel,
              std::size_t most_bytes = std::size_t{2} << 30U)
      : kernel_(kernel),
        map_(detail::make_subdivision(ends, kernel)),
        starts_(map_.vertices.size() + 2) {
    std::size_t entries = 0;
    for (const detail::Span& edge : map_.edges) entries += edge.right - edge.left;
    if (entries > most_bytes / sizeof(Index)) {
      throw InputError("slabs take quadratic memory, here " +
                       std::to_string(entries * sizeof(Index) >> 20U) + " MiB, and the limit is " +
                       std::to_string(most_bytes >> 20U) + "; locate/trapezoids takes O(n log n)");
    }
    for (const detail::Span& edge : map_.edges) {
      for (Index slab = edge.left; slab < edge.right; ++slab) ++starts_[slab + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    edges_.resize(entries);
    for (Index e = 0; e < map_.edges.size(); ++e) {
      for (Index slab = map_.edges[e].left; slab < map_.edges[e].right; ++slab)
        edges_[starts_[slab + 1]++] = e;
    }
  }

  [[nodiscard]] Location locate(const Point& q) const {
    detail::require_finite_query(q);
    Index slab = 0;
    if (const std::optional<Location> settled = map_.find_slab(q, slab, kernel_)) return *settled;
    Location found = outer_face;
    for (std::size_t first = starts_[slab], last = starts_[slab + 1]; first < last;) {
      const std::size_t middle = (first + last) / 2;
      const detail::Span& edge = map_.edges[edges_[middle]];
      const Sign side = map_.side_of(edge, q, kernel_);
      found = edge.location(side);
      if (side != Sign::negative) first = middle + 1;
      if (side != Sign::positive) last = middle;
    }
    return found;
  }

  [[nodiscard]] std::size_t bytes() const {
    return map_.bytes() + detail::bytes_of(starts_) + detail::bytes_of(edges_);
  }

 private:
  K kernel_;
  detail::Subdivision map_;
  std::vector<std::size_t> starts_;
  std::vector<Index> edges_;
};

}  // namespace cocirc
