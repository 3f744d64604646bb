#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/failure.hpp>

namespace cocirc {

/// Three input rows, counter-clockwise.
using Triangle = std::array<Index, 3>;

namespace detail {

/// A triangulation of the sphere: the sites, and one more corner, `ghost`, that stands for
/// infinity and makes a triangle with each hull edge. It never sees a coordinate.
/// Side 4t + k of triangle t is opposite corner k, and runs from corner k + 1 to corner k + 2.
struct Mesh {
  /// A side of the hole that a new site makes: the outer triangle's side, and the hole's corners
  /// counter-clockwise.
  struct Rim {
    Index outer_side;
    Index from;
    Index to;
  };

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

  [[nodiscard]] Rim rim_beyond(Index side) const { return {across(side), from(side), to(side)}; }

  [[nodiscard]] bool is_finite(Index triangle) const {
    const auto [a, b, c] = corners[triangle];
    return a != ghost && b != ghost && c != ghost;
  }

  /// Joins `site` to a rim, given in order round the hole. The new triangles take the places of
  /// the hole's, and the two places kept for this site; `hole` then lists them, in rim order.
  void fill_hole(Index site, std::span<const Rim> rim, std::vector<Index>& hole) {
    hole.insert(hole.end(), {2 * site - 2, 2 * site - 1});
    Index before = hole.back();
    for (std::size_t i = 0; i < rim.size(); ++i) {
      const Index triangle = hole[i];
      const Index after = hole[i + 1 < rim.size() ? i + 1 : 0];
      corners[triangle] = {site, rim[i].from, rim[i].to};
      sides[triangle] = {rim[i].outer_side, 4 * after + 2, 4 * before + 1};
      sides[rim[i].outer_side / 4][rim[i].outer_side % 4] = 4 * triangle;
      before = triangle;
    }
  }

  /// The finite triangles, in input rows.
  [[nodiscard]] std::vector<Triangle> into_triangles(std::span<const Site> sites) &&;

  Index ghost;
  std::vector<Triangle> corners;
  std::vector<std::array<Index, 3>> sides;  // the same edge in the adjoining triangle
};

/// Positive if p lies inside the circle of the counter-clockwise a, b, c. With the ghost as a
/// corner that is the open half-plane beyond a hull edge, and the edge itself.
template <Kernel K>
[[gnu::always_inline]] inline Sign conflict(const K& kernel, std::span<const Site> sites, Index a,
                                            Index b, Index c, Point p) {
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

}  // namespace detail
}  // namespace cocirc
