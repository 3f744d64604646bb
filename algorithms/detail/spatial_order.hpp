#pragma once

// Insertion orders. They affect speed alone, so they use plain arithmetic and no kernel.

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>

namespace cocirc::detail {

/// The distinct points in random rounds of growing size, each round along a Hilbert curve: the
/// biased randomised order of Amenta, Choi and Rote. A point's round is a hash of its coordinates,
/// so the order does not depend on that of the rows.
struct BiasedOrder {
  explicit BiasedOrder(std::span<const Point> points);

  std::vector<Site> sites;
};

/// The order of Ohya, Iri and Murota: breadth first through a quaternary tree of about n buckets,
/// each node standing for one site below it.
struct BucketOrder {
  explicit BucketOrder(std::span<const Point> points);

  std::vector<Site> sites;
  /// By row: the row that stands for the parent node, which is near and comes earlier.
  std::vector<Index> parent_row;

  /// For each site the position of its parent. Call it once `sites` has its final order.
  [[nodiscard]] std::vector<Index> parents() const;
};

}  // namespace cocirc::detail
