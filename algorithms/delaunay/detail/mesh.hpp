#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/failure.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

/// How the sides of triangles are numbered. Side k of a triangle is opposite its corner k, and runs
/// from corner k + 1 to corner k + 2. Numbers rise with the triangle and then with k, but have
/// gaps, so that a shift and a mask take them apart.
struct SideNumbers {
  /// The sides of the first so many triangles, rising.
  struct Range {
    struct Iterator {
      constexpr Index operator*() const { return side; }
      constexpr void operator++() { side += position_of(side) == 2 ? 2U : 1U; }
      constexpr bool operator==(const Iterator&) const = default;

      Index side;
    };

    [[nodiscard]] static constexpr Iterator begin() { return {0}; }
    [[nodiscard]] constexpr Iterator end() const { return {side_of(triangles, 0)}; }

    Index triangles;
  };

  /// No side among 2^28 sites has this number or a higher one, so those can serve as labels.
  static constexpr Index side_limit = 1U << 31U;

  static constexpr Index side_of(Index triangle, Index k) {
    COCIRC_ASSERT(k < 3);
    return 4 * triangle + k;
  }
  static constexpr Index triangle_of(Index side) { return side / 4; }
  /// The k of `side_of`.
  static constexpr Index position_of(Index side) { return side % 4; }

  static constexpr std::array<Index, 3> sides_of(Index triangle) {
    return {side_of(triangle, 0), side_of(triangle, 1), side_of(triangle, 2)};
  }
  static constexpr Range sides_of_first(std::size_t triangles) {
    return {static_cast<Index>(triangles)};
  }

  /// k + 1 and k + 2, modulo 3.
  static constexpr Index following(Index k) {
    COCIRC_ASSERT(k < 3);
    return (9U >> (2 * k)) & 3U;
  }
  static constexpr Index preceding(Index k) {
    COCIRC_ASSERT(k < 3);
    return (18U >> (2 * k)) & 3U;
  }

  /// Counter-clockwise in the same triangle.
  static constexpr Index next(Index side) { return (side & ~3U) | following(position_of(side)); }
  static constexpr Index previous(Index side) {
    return (side & ~3U) | preceding(position_of(side));
  }
};

/// An item for each side of so many triangles.
template <class Item>
class BySide {
 public:
  using Three = std::array<Item, 3>;

  BySide() = default;
  explicit BySide(std::size_t triangles) : items_(large_vector<Three>(triangles)) {}
  BySide(std::size_t triangles, const Item& item) : items_(triangles, Three{item, item, item}) {}

  Item& operator[](Index side) {
    COCIRC_ASSERT(SideNumbers::position_of(side) < 3);
    return of_triangle(SideNumbers::triangle_of(side))[SideNumbers::position_of(side)];
  }
  const Item& operator[](Index side) const {
    COCIRC_ASSERT(SideNumbers::position_of(side) < 3);
    return of_triangle(SideNumbers::triangle_of(side))[SideNumbers::position_of(side)];
  }

  Three& of_triangle(Index triangle) {
    COCIRC_ASSERT(triangle < items_.size());
    return items_[triangle];
  }
  [[nodiscard]] const Three& of_triangle(Index triangle) const {
    COCIRC_ASSERT(triangle < items_.size());
    return items_[triangle];
  }

  void reserve(std::size_t triangles) { items_.reserve(triangles); }
  void resize(std::size_t triangles) { items_.resize(triangles); }
  void add_triangle() { items_.emplace_back(); }

 private:
  std::vector<Three> items_;
};

/// A triangulation of the sphere: the sites, and one more corner, `ghost`, that stands for
/// infinity and makes a triangle with each hull edge. It never sees a coordinate.
class Mesh : public SideNumbers {
 public:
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

  /// The places of the two triangles that a site, from site 3 on, adds.
  static constexpr Pair places_of(Index site) {
    COCIRC_ASSERT(site >= 3);
    return {2 * site - 2, 2 * site - 1};
  }

  [[nodiscard]] Range all_sides() const { return sides_of_first(corners.size()); }

  [[nodiscard]] bool has_side(Index side) const {
    return triangle_of(side) < corners.size() && position_of(side) < 3;
  }

  [[nodiscard]] Index apex(Index side) const {
    COCIRC_ASSERT(has_side(side));
    return corners[triangle_of(side)][position_of(side)];
  }
  [[nodiscard]] Index from(Index side) const {
    COCIRC_ASSERT(has_side(side));
    return corners[triangle_of(side)][following(position_of(side))];
  }
  [[nodiscard]] Index to(Index side) const {
    COCIRC_ASSERT(has_side(side));
    return corners[triangle_of(side)][preceding(position_of(side))];
  }

  /// The same edge in the adjoining triangle.
  [[nodiscard]] Index across(Index side) const { return across_[side]; }
  [[nodiscard]] const std::array<Index, 3>& sides_across(Index triangle) const {
    return across_.of_triangle(triangle);
  }
  /// The adjoining triangle.
  [[nodiscard]] Index beyond(Index side) const { return triangle_of(across(side)); }

  /// Whether the side and the one across it are one edge, run both ways. Wrong signs can undo that
  /// in a method that trusts them.
  [[nodiscard]] bool is_paired(Index side) const {
    const Index other = across(side);
    return across(other) == side && from(other) == to(side) && to(other) == from(side);
  }

  [[nodiscard]] bool is_finite(Index triangle) const {
    COCIRC_ASSERT(triangle < corners.size());
    const auto [a, b, c] = corners[triangle];
    return a != ghost && b != ghost && c != ghost;
  }

  /// The side opposite the ghost, in a triangle that is not finite.
  [[nodiscard]] Index hull_side(Index triangle) const {
    COCIRC_ASSERT(!is_finite(triangle));
    Index side = side_of(triangle, 0);
    while (apex(side) != ghost) ++side;
    return side;
  }

  void set_apex(Index side, Index corner) {
    COCIRC_ASSERT(has_side(side));
    corners[triangle_of(side)][position_of(side)] = corner;
  }

  /// One way only, so `other` may be a label.
  void set_across(Index side, Index other) { across_[side] = other; }

  /// Makes two sides the two halves of one edge.
  void link(Index side, Index other) {
    set_across(side, other);
    set_across(other, side);
  }

  /// Writes the three sides of the hole of one triangle.
  void start_rim(Index triangle, Index site, Rim* rim) const {
    const auto [a, b, c] = corners[triangle];
    const auto [first, second] = places_of(site);
    rim[0] = {sides_across(triangle)[2], a, b, triangle, first};
    rim[1] = {sides_across(triangle)[0], b, c, first, second};
    rim[2] = {sides_across(triangle)[1], c, a, second, triangle};
  }

  /// Writes the two sides that replace `rim` when the hole takes in the triangle beyond it.
  void widen(const Rim& rim, Rim* wider) const {
    const Index triangle = triangle_of(rim.outer_side);
    const Index k = position_of(rim.outer_side);
    const Index corner = corners[triangle][k];
    wider[0] = {sides_across(triangle)[following(k)], rim.from, corner, rim.from_place, triangle};
    wider[1] = {sides_across(triangle)[preceding(k)], corner, rim.to, triangle, rim.to_place};
  }

  /// Once this is done for every side of the rim, in any order, the hole is filled. The site is
  /// corner 0 of each new triangle.
  void join(Index site, const Rim& rim) {
    COCIRC_ASSERT(site < ghost && rim.from_place < corners.size());
    corners[rim.from_place] = {site, rim.from, rim.to};
    across_.of_triangle(rim.from_place)[0] = rim.outer_side;
    across_.of_triangle(rim.from_place)[1] = side_of(rim.to_place, 2);
    across_.of_triangle(rim.to_place)[2] = side_of(rim.from_place, 1);
    across_[rim.outer_side] = side_of(rim.from_place, 0);
  }

  void reserve(std::size_t triangles) {
    corners.reserve(triangles);
    across_.reserve(triangles);
  }

  /// The caller sets the corners and links of new triangles, here and in `add_triangle`.
  void resize(std::size_t triangles) {
    corners.resize(triangles);
    across_.resize(triangles);
  }

  Index add_triangle() {
    corners.emplace_back();
    across_.add_triangle();
    return static_cast<Index>(corners.size() - 1);
  }

  /// Drops the other triangles, which those kept must not adjoin.
  void keep_only(const std::vector<bool>& kept);

  /// The finite triangles, in input rows.
  [[nodiscard]] std::vector<Triangle> into_triangles(std::span<const Site> sites) &&;

  Index ghost = 0;
  std::vector<Triangle> corners;

 private:
  BySide<Index> across_;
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
