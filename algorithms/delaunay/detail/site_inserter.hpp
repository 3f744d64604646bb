#pragma once

// One insertion: walk to the new site, find the triangles whose circles hold it, and join it to
// the rim of that hole.

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

/// The whole mesh.
struct Everywhere {
  static constexpr bool owns(std::span<const Site> /*sites*/, Index /*corner*/) { return true; }
};

/// The sites on a stretch of the curve. An inserter works in triangles whose corners it all owns,
/// and touches only those with two of its corners, so no two stretches share a triangle.
struct Stretch {
  std::uint32_t first;
  std::uint32_t length;

  [[nodiscard]] bool owns(std::span<const Site> sites, Index corner) const {
    return corner < sites.size() && sites[corner].place - first < length;
  }
};

template <Kernel K, class Territory = Everywhere>
class SiteInserter {
 public:
  /// The territory must own the corners of the triangle `start`.
  SiteInserter(Mesh& mesh, std::span<const Site> sites, const K& kernel, Index start,
               Territory territory = {})
      : mesh_(mesh), sites_(sites), kernel_(kernel), territory_(territory), start_(start) {}

  /// False, with nothing changed, if the work would leave the territory.
  [[gnu::flatten]] bool insert(Index site) {
    kernel_.note("walking to a new site", sites_[site].at);
    if (!walk_to(site)) return false;
    kernel_.note("finding the circles that hold a new site", sites_[site].at);
    const std::size_t sides = dig_hole(site);
    for (std::size_t i = 0; i < sides; ++i) mesh_.join(site, waiting_[rim_[i]]);
    return sides > 0;
  }

  /// Moves to a triangle in conflict with the site. In a Delaunay triangulation the walk enters
  /// none twice. False if it stopped at the edge of the territory.
  bool walk_to(Index site) {
    COCIRC_ASSERT(site < sites_.size() && sites_.size() == mesh_.ghost);
    const Point& p = sites_[site].at;
    Index side = Mesh::side_of(start_, 0);
    if (!mesh_.is_finite(start_)) [[unlikely]]
      side = mesh_.across(mesh_.hull_side(start_));
    if (mesh_.from(side) == mesh_.ghost || mesh_.to(side) == mesh_.ghost)
      throw Aborted("the walk left the triangulation");
    const Point* from = &sites_[mesh_.from(side)].at;
    const Point* to = &sites_[mesh_.to(side)].at;
    if (kernel_.sign(orientation, *from, *to, p) == Sign::negative) {
      side = mesh_.across(side);
      std::swap(from, to);
    }
    for (StepBudget budget(mesh_.corners.size(), "the walk to a new site");; budget.spend()) {
      const Index corner = mesh_.apex(side);
      if (!territory_.owns(sites_, corner)) return false;
      start_ = Mesh::triangle_of(side);
      if (corner == mesh_.ghost) return true;
      const Point* const apex = &sites_[corner].at;
      if (kernel_.sign(orientation, *to, *apex, p) == Sign::negative) {
        side = mesh_.across(Mesh::next(side));
        from = apex;
      } else if (kernel_.sign(orientation, *apex, *from, p) == Sign::negative) {
        side = mesh_.across(Mesh::previous(side));
        to = apex;
      } else {
        return true;
      }
    }
  }

  [[nodiscard]] Index position() const { return start_; }

 private:
  /// A tie goes as if the latest of the four sites lay just outside the others' circle. In the
  /// usual order that is the new site; deciding so in any order makes the result unique.
  [[nodiscard]] Sign holds(Index a, Index b, Index c, Index site) const {
    const Point& p = sites_[site].at;
    const Sign inside = conflict(kernel_, sites_, a, b, c, p);
    const Index latest = std::max({a, b, c});
    if (latest <= site || inside != Sign::zero) [[likely]]
      return inside;
    const Index first = latest == a ? b : (latest == b ? c : a);
    const Index second = latest == a ? c : (latest == b ? a : b);
    return kernel_.sign(orientation, sites_[first].at, sites_[second].at, p);
  }

  /// Returns how many sides the rim has, or 0 if the hole leaves the territory. The hole has no
  /// site inside, so its triangles form a tree and need no marks.
  std::size_t dig_hole(Index site) {
    mesh_.start_rim(start_, site, waiting_.data());
    std::size_t waiting = 3;
    std::size_t sides = 0;
    for (std::size_t next = 0; next < waiting; ++next) {
      if (waiting + 2 > room_) [[unlikely]]
        make_room();
      const Mesh::Rim& rim = waiting_[next];
      const Index apex = mesh_.apex(rim.outer_side);
      if (holds(rim.to, rim.from, apex, site) == Sign::positive) {
        if (!territory_.owns(sites_, apex)) return 0;
        mesh_.widen(rim, &waiting_[waiting]);
        waiting += 2;
      } else {
        rim_[sides++] = static_cast<Index>(next);
      }
    }
    // Each triangle taken in puts two sides in the place of one.
    COCIRC_ASSERT(waiting + 3 == 2 * sides);
    return sides;
  }

  [[gnu::noinline]] void make_room() {
    if (room_ > 2 * mesh_.corners.size() + 4) throw Looped("the hole for a new site does not end");
    room_ *= 2;
    waiting_.resize(room_);
    rim_.resize(room_);
  }

  Mesh& mesh_;
  std::span<const Site> sites_;
  K kernel_;
  Territory territory_;
  Index start_;
  std::size_t room_ = 32;
  std::vector<Mesh::Rim> waiting_ = std::vector<Mesh::Rim>(room_);
  std::vector<Index> rim_ = std::vector<Index>(room_);  // positions in waiting_
};

}  // namespace cocirc::detail
