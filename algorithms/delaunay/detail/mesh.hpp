#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/failure.hpp>

namespace cocirc::detail {

/// A triangulation of the sphere: the sites, and one more corner, `ghost`, that stands for
/// infinity and makes a triangle with each hull edge. It never sees a coordinate.
/// Side 4t + k of triangle t is opposite corner k, and runs from corner k + 1 to corner k + 2.
struct Mesh {
  /// A side of the hole that a new site makes, counter-clockwise round it. Each corner of the
  /// hole owns the place of the new triangle that starts there: a hole of k triangles has k + 2
  /// corners, and two places are kept for every site.
  struct Rim {
    Index outer_side;
    Index from;
    Index to;
    Index from_place;
    Index to_place;
  };

  Mesh() = default;

  /// The triangle of sites 0, 1 and 2, which make this turn, and room for the other sites.
  Mesh(std::size_t sites, Sign turn);

  static constexpr Index following(Index k) { return (9U >> (2 * k)) & 3U; }
  static constexpr Index preceding(Index k) { return (18U >> (2 * k)) & 3U; }

  [[nodiscard]] Index apex(Index side) const { return corners[side / 4][side % 4]; }
  [[nodiscard]] Index from(Index side) const { return corners[side / 4][following(side % 4)]; }
  [[nodiscard]] Index to(Index side) const { return corners[side / 4][preceding(side % 4)]; }
  [[nodiscard]] Index across(Index side) const { return sides[side / 4][side % 4]; }
  static constexpr Index next(Index side) { return (side & ~3U) | following(side % 4); }
  static constexpr Index previous(Index side) { return (side & ~3U) | preceding(side % 4); }

  /// Writes the three sides of the hole of one triangle.
  void start_rim(Index triangle, Index site, Rim* rim) const {
    const auto [a, b, c] = corners[triangle];
    rim[0] = {sides[triangle][2], a, b, triangle, 2 * site - 2};
    rim[1] = {sides[triangle][0], b, c, 2 * site - 2, 2 * site - 1};
    rim[2] = {sides[triangle][1], c, a, 2 * site - 1, triangle};
  }

  /// Writes the two sides that replace `rim` when the hole takes in the triangle beyond it.
  void widen(const Rim& rim, Rim* wider) const {
    const Index triangle = rim.outer_side / 4;
    const Index k = rim.outer_side % 4;
    const Index corner = corners[triangle][k];
    wider[0] = {sides[triangle][following(k)], rim.from, corner, rim.from_place, triangle};
    wider[1] = {sides[triangle][preceding(k)], corner, rim.to, triangle, rim.to_place};
  }

  [[nodiscard]] bool is_finite(Index triangle) const {
    const auto [a, b, c] = corners[triangle];
    return a != ghost && b != ghost && c != ghost;
  }

  /// Once this is done for every side of the rim, in any order, the hole is filled.
  void join(Index site, const Rim& rim) {
    corners[rim.from_place] = {site, rim.from, rim.to};
    sides[rim.from_place][0] = rim.outer_side;
    sides[rim.from_place][1] = 4 * rim.to_place + 2;
    sides[rim.to_place][2] = 4 * rim.from_place + 1;
    sides[rim.outer_side / 4][rim.outer_side % 4] = 4 * rim.from_place;
  }

  /// Drops the other triangles, which those kept must not adjoin.
  void keep_only(const std::vector<bool>& kept);

  /// The finite triangles, in input rows.
  [[nodiscard]] std::vector<Triangle> into_triangles(std::span<const Site> sites) &&;

  Index ghost = 0;
  std::vector<Triangle> corners;
  std::vector<std::array<Index, 3>> sides;  // the same edge in the adjoining triangle
};

/// Positive if p lies inside the circle of the counter-clockwise a, b, c. With the ghost as a
/// corner that is the open half-plane beyond a hull edge, and the edge itself.
template <Kernel K>
[[gnu::always_inline]] inline Sign conflict(const K& kernel, std::span<const Site> sites, Index a,
                                            Index b, Index c, const Point& p) {
  const std::size_t ghost = sites.size();
  if (a != ghost && b != ghost && c != ghost) [[likely]] {
    return kernel.sign(incircle, sites[a].at, sites[b].at, sites[c].at, p);
  }
  const Index first = a == ghost ? b : (b == ghost ? c : a);
  const Index second = a == ghost ? c : (b == ghost ? a : b);
  if (first == ghost || second == ghost) throw Aborted("a triangle has two corners at infinity");
  return beyond_hull_edge(kernel, sites[first].at, sites[second].at, p) ? Sign::positive
                                                                        : Sign::negative;
}

}  // namespace cocirc::detail
