#pragma once

// A closed chain is a cycle of finite points in which no point follows itself. Rounding may have
// made it touch or cross itself; a ring is a closed chain that does neither.

#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/intersection/shamos_hoey.hpp>
#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc::detail {

/// A corner that a kernel has constructed. Throws Aborted unless it is finite, as operands must be.
Point finite_corner(Point constructed);

/// Cuts a chain that touches itself only at corners into rings, and drops its spikes.
std::vector<std::vector<Point>> split_into_rings(std::span<const Point> chain);

/// A ring is convex at its lexicographically least corner, so the turn there tells.
template <Kernel K>
bool is_counter_clockwise_ring(std::span<const Point> ring, const K& kernel) {
  const std::size_t size = ring.size();
  COCIRC_ASSERT(size >= 3);
  std::size_t least = 0;
  for (std::size_t i = 1; i < size; ++i) {
    if (compare_xy(kernel, ring[i], ring[least]) == Sign::negative) least = i;
  }
  return kernel.sign(orientation, ring[(least + size - 1) % size], ring[least],
                     ring[(least + 1) % size]) == Sign::positive;
}

/// Whether a chain of three or more corners turns left at each, and goes round once. In one round
/// it changes twice between rising and falling in lexicographic order.
template <Kernel K>
bool is_strictly_convex_chain(std::span<const Point> chain, const K& kernel) {
  COCIRC_ASSERT(chain.size() >= 3);
  Point a = chain[chain.size() - 2];
  Point b = chain.back();
  Sign way = compare_xy(kernel, a, b);
  std::size_t reversals = 0;
  for (const Point c : chain) {
    if (kernel.sign(orientation, a, b, c) != Sign::positive) return false;
    const Sign onward = compare_xy(kernel, b, c);
    reversals += onward != way ? 1U : 0U;
    way = onward;
    a = b;
    b = c;
  }
  return reversals == 2;
}

/// Whether a chain crosses or touches itself, or runs clockwise. One of fewer than three corners
/// has collapsed, and is not folded. Linear time if it is convex, and else O(n log n).
template <Kernel K>
bool is_folded(std::span<const Point> chain, const K& kernel) {
  if (chain.size() < 3 || is_strictly_convex_chain(chain, kernel)) return false;
  return !is_counter_clockwise_ring(chain, kernel) || polygon_self_contact(chain, kernel);
}

}  // namespace cocirc::detail
