#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/location/detail/trapezoid_tree.hpp>

namespace cocirc {

/// Preparata's trapezoid method: O(log n) a query, and O(n log n) memory.
/// The segments, from ends[2i] to ends[2i + 1], may share ends and nothing else.
template <Kernel K>
class TrapezoidLocator {
 public:
  TrapezoidLocator(std::span<const Point> ends, const K& kernel)
      : kernel_(kernel),
        map_(detail::make_subdivision(ends, kernel)),
        tree_(map_.edges, static_cast<Index>(map_.vertices.size() - 1)) {}

  [[nodiscard]] Location locate(const Point& q) const {
    detail::require_finite_query(q);
    if (const std::optional<Location> settled = map_.beyond_ends(q, kernel_)) return *settled;
    const Location found =
        tree_.search([&](Index v) { return compare_xy(kernel_, q, map_.vertices[v].at); },
                     [&](Index e) { return map_.side_of(map_.edges[e], q, kernel_); });
    if (found.kind == Location::Kind::face) return found;
    return found.kind == Location::Kind::vertex ? map_.vertex(found.number)
                                                : map_.edges[found.number].location(Sign::zero);
  }

  [[nodiscard]] std::size_t bytes() const { return map_.bytes() + tree_.bytes(); }

 private:
  K kernel_;
  detail::Subdivision map_;
  detail::TrapezoidTree tree_;
};

}  // namespace cocirc
