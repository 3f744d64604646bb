#pragma once

// A point keeps a cell, if need be of no area, as if it were a tiny disc. A segment that only
// touches a circle leaves it alone, as if each were a little thinner than those before.

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/generalised/detail/touching_sites.hpp>
#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>

namespace cocirc::detail {

/// The dual of the diagram. Corners below the ghost are points; those above it are sides of
/// segments. It never sees a coordinate.
struct SegmentMesh {
  [[nodiscard]] Index side_of_segment(Index segment, bool on_right) const {
    return mesh.ghost + 1 + 2 * segment + (on_right ? 1U : 0U);
  }

  /// The same for both sides of a segment.
  [[nodiscard]] Index site_of(Index corner) const {
    return corner <= mesh.ghost ? corner : corner - (corner - mesh.ghost - 1) % 2;
  }

  [[nodiscard]] Touched touched(Index corner) const {
    if (corner <= mesh.ghost) return {corner, corner};
    const Index side = corner - mesh.ghost - 1;
    COCIRC_ASSERT(side / 2 < segments.size());
    return {segments[side / 2][side % 2], segments[side / 2][1 - side % 2]};
  }

  [[nodiscard]] TouchedThree touched_by(Index face) const {
    const auto [a, b, c] = mesh.corners[face];
    return {touched(a), touched(b), touched(c)};
  }

  /// The point of a face that is an end of both its segments, or no_index. Its radius is 0.
  static Index apex_of(const TouchedThree& sites) {
    for (std::size_t k = 0; k < 3; ++k) {
      const Touched& own = sites[k];
      if (own.is_point() && sites[(k + 1) % 3].has(own.from) && sites[(k + 2) % 3].has(own.from))
        return own.from;
    }
    return no_index;
  }

  /// Beyond an edge of the hull; or beyond a segment on it, which has the face of itself and its
  /// ends.
  [[nodiscard]] bool is_infinite(const TouchedThree& sites) const {
    for (std::size_t k = 0; k < 3; ++k) {
      const Touched& a = sites[(k + 1) % 3];
      const Touched& b = sites[(k + 2) % 3];
      if (sites[k].from == mesh.ghost ||
          (a.is_point() && b.is_point() && sites[k].has(a.from) && sites[k].has(b.from)))
        return true;
    }
    return false;
  }

  std::vector<Site> points;
  std::vector<Pair> segments;
  Mesh mesh;
};

/// The questions about its faces' circles.
template <Kernel K>
class SegmentTests {
 public:
  SegmentTests(const SegmentMesh& whole, const K& kernel) : whole_(whole), kernel_(kernel) {}

  /// Whether the open segment enters the open disc. Neither of its ends can be in that.
  [[nodiscard]] bool enters(Pair segment, Index face) const {
    const TouchedThree sites = whole_.touched_by(face);
    if (whole_.is_infinite(sites)) return false;
    const auto has = [&](Index point) {
      return std::ranges::any_of(
          sites, [&](Touched site) { return site.is_point() && site.from == point; });
    };
    if (has(segment[1])) std::swap(segment[0], segment[1]);
    const Point& p = at(segment[0]);
    const Point& q = at(segment[1]);
    if (!has(segment[0]))
      return sign<CutByLine>(sites, p, q) == Sign::positive &&
             sign<FootBetween>(sites, p, q) == Sign::positive;
    if (has(segment[1])) return true;
    // Where a segment touches at p, it is the tangent.
    bool has_tangent = false;
    for (const Touched site : sites) {
      if (site.is_point() || !site.has(segment[0])) continue;
      if (kernel_.sign(orientation, at(site.from), at(site.to), q) != Sign::positive) return false;
      has_tangent = true;
    }
    return has_tangent || sign<CentreAhead>(sites, p, p, q) == Sign::positive;
  }

  /// For an edge both of whose ends the segment takes: whether it leaves a part between them. It
  /// does so just where the edge passes directly behind a point, as seen from the segment's line.
  [[nodiscard]] bool spares_middle(Pair segment, Index side) const {
    return passes_behind(segment, side) || passes_behind(segment, whole_.mesh.across(side));
  }

  /// Whether the finite faces on the two sides have one circle: the far site touches the near
  /// circle, and on the arc where its own face has it.
  [[nodiscard]] bool has_no_length(Index side) const {
    const Mesh& mesh = whole_.mesh;
    const Index other = mesh.across(side);
    const TouchedThree near = whole_.touched_by(Mesh::triangle_of(side));
    const Pair apexes{SegmentMesh::apex_of(near),
                      SegmentMesh::apex_of(whole_.touched_by(Mesh::triangle_of(other)))};
    if (apexes[0] != no_index || apexes[1] != no_index) return apexes[0] == apexes[1];
    if (mesh.from(side) != mesh.to(other) || mesh.to(side) != mesh.from(other)) return false;
    const Touched a = whole_.touched(mesh.from(side));
    const Touched b = whole_.touched(mesh.to(side));
    const Touched far = whole_.touched(mesh.apex(other));
    if (mesh.apex(side) == mesh.apex(other) || !touches(near, far)) return false;
    return static_cast<int>(turn(near, b, a)) + static_cast<int>(turn(near, a, far)) +
               static_cast<int>(turn(near, far, b)) >=
           0;
  }

 private:
  [[nodiscard]] const Point& at(Index point) const { return whole_.points[point].at; }

  template <class Question>
  [[nodiscard]] Sign sign(const TouchedThree& sites, const auto&... points) const {
    return ask_of_circle<Question>(
        sites, [&](Index point) -> const Point& { return at(point); },
        [&](auto formula, const auto&... operands) { return kernel_.sign(formula, operands...); },
        points...);
  }

  /// For the point at which the side ends: going across the side is counter-clockwise round it.
  [[nodiscard]] bool passes_behind(Pair segment, Index side) const {
    const Mesh& mesh = whole_.mesh;
    const Touched own = whole_.touched(mesh.to(side));
    const Touched facing = whole_.touched(mesh.from(side));
    if (!own.is_point()) return false;
    if (facing.has(own.from)) return mesh.from(side) != mesh.to(mesh.across(side));
    const Point& x = at(own.from);
    if (kernel_.sign(orientation, at(segment[0]), at(segment[1]), x) == Sign::negative)
      std::swap(segment[0], segment[1]);
    const Point& p = at(segment[0]);
    const Point& q = at(segment[1]);
    // A parabola may turn by more than a half. Its directions count from its axis, which it never
    // reaches.
    const Sign half = facing.is_point()
                          ? Sign::zero
                          : kernel_.sign(compare_directions, at(facing.from), at(facing.to), p, q);
    const auto comes_before = [&](Index face) {
      if (!mesh.is_finite(face)) throw Aborted("the faces of the diagram do not fit together");
      const TouchedThree sites = whole_.touched_by(face);
      const Sign own_half =
          half == Sign::zero ? half : -sign<CentreAhead>(sites, x, at(facing.from), at(facing.to));
      return own_half != half ? own_half > half
                              : sign<CentreAhead>(sites, x, p, q) == Sign::positive;
    };
    return comes_before(Mesh::triangle_of(side)) && !comes_before(mesh.beyond(side));
  }

  [[nodiscard]] bool touches(const TouchedThree& sites, Touched other) const {
    const Point& from = at(other.from);
    const Point& to = at(other.to);
    if (!other.is_point())
      return sign<CutByLine>(sites, from, to) == Sign::zero &&
             sign<CentreLeftOf>(sites, from, to) == Sign::positive;
    if (std::ranges::all_of(sites, &Touched::is_point))
      return kernel_.sign(incircle, at(sites[0].from), at(sites[1].from), at(sites[2].from),
                          from) == Sign::zero;
    return sign<HoldsPoint>(sites, from) == Sign::zero;
  }

  /// Positive when, seen from the centre, b touches less than a half turn after a.
  [[nodiscard]] Sign turn(const TouchedThree& sites, Touched a, Touched b) const {
    if (!a.is_point() && !b.is_point())
      return kernel_.sign(compare_directions, at(a.from), at(a.to), at(b.from), at(b.to));
    if (!a.is_point()) return -turn(sites, b, a);
    if (b.is_point()) return sign<CentreLeftOf>(sites, at(a.from), at(b.from));
    return b.has(a.from) ? Sign::zero : sign<CentreAhead>(sites, at(a.from), at(b.from), at(b.to));
  }

  const SegmentMesh& whole_;
  K kernel_;
};

}  // namespace cocirc::detail
