#pragma once

#include <map>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/site_inserter.hpp>
#include <cocirc/algorithms/detail/spatial_order.hpp>
#include <cocirc/algorithms/generalised/circles.hpp>

namespace cocirc::detail {

/// The dual of the power diagram, by randomised insertion. A new circle may hide others, or be
/// hidden. Ties in the power test go against the circle that lies between the others, as if the
/// lifted surface sagged a little; so a circle whose cell has no area is never a corner.
template <Kernel K>
class RegularTriangulation {
 public:
  RegularTriangulation(const Circles& circles, const K& kernel)
      : circles_(circles), kernel_(kernel), sites_(BiasedOrder(circles.centres).sites) {
    require_usable(circles);
    choose_among_concentric();
    const Sign turn = bring_triangle_to_front(sites_, kernel);
    if (turn == Sign::zero) {
      keep_visible_in_line();
      return;
    }
    mesh_ = Mesh(sites_.size(), turn);
    in_use_.assign(mesh_.corners.size(), false);
    std::fill_n(in_use_.begin(), 4, true);
    dug_by_.assign(mesh_.corners.size(), no_index);
    place_of_.resize(sites_.size() + 1);
    for (Index site = 3; site < sites_.size(); ++site) insert(site);
    mesh_.keep_only(in_use_);
  }

  /// One for each centre. If they are collinear, only those with a cell, in order.
  [[nodiscard]] const std::vector<Site>& sites() const { return sites_; }
  /// Without triangles if the centres are collinear.
  [[nodiscard]] Mesh& mesh() { return mesh_; }
  /// Pairs of rows that show why circles are hidden: a hidden disc meets one of those paired with
  /// it.
  [[nodiscard]] const std::vector<Pair>& covers() const { return covers_; }

  [[nodiscard]] Sign power_of(Index a, Index b, Index c, Index d) const {
    return circle_sign(power_test, circles_, kernel_, sites_[a].row, sites_[b].row, sites_[c].row,
                       sites_[d].row);
  }

 private:
  void choose_among_concentric() {
    if (sites_.size() == circles_.centres.size()) return;
    kernel_.note("choosing among concentric circles");
    const auto key = [](Point p) { return std::pair(p.x, p.y); };
    std::map<std::pair<double, double>, Site*> by_centre;
    for (Site& site : sites_) by_centre[key(site.at)] = &site;
    for (Index row = 0; row < circles_.centres.size(); ++row) {
      Index& largest = by_centre[key(circles_.centres[row])]->row;
      if (row == largest) continue;
      covers_.push_back({row, largest});
      if (circle_sign(compare_weights, circles_, kernel_, row, largest) == Sign::positive)
        largest = row;
    }
  }

  void keep_visible_in_line() {
    sort_xy(sites_, kernel_);
    std::vector<Site> visible;
    for (const Site& site : sites_) {
      for (; visible.size() > 1; visible.pop_back()) {
        const Index before = visible[visible.size() - 2].row;
        if (circle_sign(power_in_line, circles_, kernel_, before, visible.back().row, site.row) ==
            Sign::positive)
          break;
        covers_.insert(covers_.end(),
                       {{visible.back().row, before}, {visible.back().row, site.row}});
      }
      visible.push_back(site);
    }
    sites_ = std::move(visible);
  }

  /// In line with a hull edge, the triangle at infinity goes with the one across that edge.
  [[nodiscard]] bool is_in_conflict(Index triangle, Index site) const {
    if (!mesh_.is_finite(triangle)) {
      const Index side = mesh_.hull_side(triangle);
      triangle = mesh_.beyond(side);
      if (!mesh_.is_finite(triangle) || mesh_.from(side) == mesh_.ghost ||
          mesh_.to(side) == mesh_.ghost)
        throw Aborted("the triangulation has lost its area");
      const Sign beyond = kernel_.sign(orientation, sites_[mesh_.from(side)].at,
                                       sites_[mesh_.to(side)].at, sites_[site].at);
      if (beyond != Sign::zero) return beyond == Sign::positive;
    }
    const auto [a, b, c] = mesh_.corners[triangle];
    const Sign power = power_of(a, b, c, site);
    if (power != Sign::zero) return power == Sign::positive;
    return kernel_.sign(incircle, sites_[a].at, sites_[b].at, sites_[c].at, sites_[site].at) ==
           Sign::negative;
  }

  Index locate(Index site) {
    SiteInserter<K> walker(mesh_, sites_, kernel_, start_);
    walker.walk_to(site);
    return start_ = walker.position();
  }

  void note_cover(Index site, Index triangle) {
    for (const Index corner : mesh_.corners[triangle]) {
      if (corner != mesh_.ghost) covers_.push_back({sites_[site].row, sites_[corner].row});
    }
  }

  void insert(Index site) {
    kernel_.note("inserting a circle", sites_[site].at);
    const Index first = locate(site);
    if (!is_in_conflict(first, site)) return note_cover(site, first);

    std::vector<Index> hole{first};
    std::vector<Mesh::Rim> rim;
    dug_by_[first] = site;
    for (std::size_t i = 0; i < hole.size(); ++i) {
      for (const Index side : Mesh::sides_of(hole[i])) {
        const Index beyond = mesh_.beyond(side);
        if (dug_by_[beyond] == site) continue;
        if (is_in_conflict(beyond, site)) {
          dug_by_[beyond] = site;
          hole.push_back(beyond);
        } else {
          rim.push_back({mesh_.across(side), mesh_.from(side), mesh_.to(side), 0, 0});
        }
      }
    }
    fill(site, hole, rim);
  }

  /// A corner of the hole that is not on its rim is hidden from now on.
  void fill(Index site, std::vector<Index>& hole, std::vector<Mesh::Rim>& rim) {
    if (rim.size() < 3 || rim.size() > hole.size() + 2)
      throw Aborted("the hole for a new circle is not a polygon");
    std::vector<Index> corners;
    for (const Index triangle : hole) {
      in_use_[triangle] = false;
      for (const Index corner : mesh_.corners[triangle]) {
        corners.push_back(corner);
        place_of_[corner] = no_index;
      }
    }
    for (const Index place : Mesh::places_of(site)) hole.push_back(place);
    for (std::size_t i = 0; i < rim.size(); ++i) {
      if (std::exchange(place_of_[rim[i].from], hole[i]) != no_index ||
          dug_by_[Mesh::triangle_of(rim[i].outer_side)] == site)
        throw Aborted("the hole for a new circle is not a polygon");
    }
    for (Mesh::Rim& side : rim) {
      side.from_place = place_of_[side.from];
      side.to_place = place_of_[side.to];
      if (side.to_place == no_index) throw Aborted("the hole for a new circle is not a polygon");
      mesh_.join(site, side);
      in_use_[side.from_place] = true;
    }
    start_ = hole[0];
    for (const Index corner : corners) {
      if (std::exchange(place_of_[corner], 0) != no_index) continue;
      if (corner == mesh_.ghost) throw Aborted("a new circle sees every edge of the hull");
      note_cover(corner, locate(corner));
    }
  }

  Circles circles_;
  K kernel_;
  std::vector<Site> sites_;
  Mesh mesh_;
  Index start_ = 0;
  std::vector<bool> in_use_;
  std::vector<Index> dug_by_;
  std::vector<Index> place_of_;
  std::vector<Pair> covers_;
};

}  // namespace cocirc::detail
