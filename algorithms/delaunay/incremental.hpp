#pragma once

// Randomised incremental Delaunay triangulation: walk to the new site, remove the triangles whose
// circles hold it, and join it to the rim of that hole.

#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/detail/spatial_order.hpp>
#include <cocirc/algorithms/detail/step_budget.hpp>

namespace cocirc {
namespace detail {

template <Kernel K>
class SiteInserter {
 public:
  SiteInserter(Mesh& mesh, std::span<const Site> sites, const K& kernel)
      : mesh_(mesh), sites_(sites), kernel_(kernel) {}

  void insert(Index site) {
    const Point p = sites_[site].at;
    kernel_.note("walking to a new site", p);
    const Index triangle = locate(p, 2 * site);
    kernel_.note("finding the circles that hold a new site", p);
    dig_hole(triangle, p, 2 * site);
    mesh_.fill_hole(site, rim_, hole_);
    start_ = hole_.back();
  }

 private:
  [[nodiscard]] bool is_beyond(Index side, Point p) const {
    const Index from = mesh_.from(side);
    const Index to = mesh_.to(side);
    if (from == mesh_.ghost || to == mesh_.ghost) throw Aborted("the walk left the triangulation");
    return kernel_.sign(orientation, sites_[from].at, sites_[to].at, p) == Sign::negative;
  }

  /// A triangle in conflict with p. In a Delaunay triangulation the walk enters none twice.
  [[nodiscard]] Index locate(Point p, Index triangles) const {
    Index side = 4 * start_;
    while (!mesh_.is_finite(side / 4) && mesh_.apex(side) != mesh_.ghost) ++side;
    if (!mesh_.is_finite(side / 4)) side = mesh_.across(side);
    if (is_beyond(side, p)) side = mesh_.across(side);
    for (StepBudget budget(triangles, "the walk to a new site"); mesh_.apex(side) != mesh_.ghost;) {
      budget.spend();
      if (is_beyond(Mesh::next(side), p)) {
        side = mesh_.across(Mesh::next(side));
      } else if (is_beyond(Mesh::previous(side), p)) {
        side = mesh_.across(Mesh::previous(side));
      } else {
        break;
      }
    }
    return side / 4;
  }

  /// The hole has no site inside, so its triangles form a tree, and going depth first yields the
  /// rim in order.
  void dig_hole(Index triangle, Point p, Index triangles) {
    hole_.assign(1, triangle);
    rim_.clear();
    for (Index k = 3; k-- > 0;) waiting_.push_back(mesh_.rim_beyond(4 * triangle + k));
    StepBudget budget(triangles, "the hole for a new site");
    while (!waiting_.empty()) {
      const Mesh::Rim rim = waiting_.back();
      waiting_.pop_back();
      const Index apex = mesh_.apex(rim.outer_side);
      if (conflict(kernel_, sites_, rim.to, rim.from, apex, p) != Sign::positive) {
        rim_.push_back(rim);
        continue;
      }
      budget.spend();
      hole_.push_back(rim.outer_side / 4);
      waiting_.push_back({mesh_.across(Mesh::previous(rim.outer_side)), apex, rim.to});
      waiting_.push_back({mesh_.across(Mesh::next(rim.outer_side)), rim.from, apex});
    }
  }

  Mesh& mesh_;
  std::span<const Site> sites_;
  K kernel_;
  Index start_ = 0;
  std::vector<Index> hole_;
  std::vector<Mesh::Rim> rim_;
  std::vector<Mesh::Rim> waiting_;
};

/// Sites 0, 1 and 2 must make this turn.
template <Kernel K>
Mesh delaunay_mesh(std::span<const Site> sites, Sign turn, const K& kernel) {
  Mesh mesh(sites.size(), turn);
  SiteInserter<K> inserter(mesh, sites, kernel);
  for (Index site = 3; site < sites.size(); ++site) inserter.insert(site);
  return mesh;
}

}  // namespace detail

/// No triangles if the points are collinear. Expected O(n) changes to the structure after
/// O(n log n) sorting; the walks are short on all but contrived input.
template <Kernel K>
std::vector<Triangle> delaunay(std::span<const Point> points, const K& kernel) {
  std::vector<detail::Site> sites = detail::BiasedOrder(points).sites;
  const Sign turn = detail::bring_triangle_to_front(sites, kernel);
  if (turn == Sign::zero) return {};
  return detail::delaunay_mesh<K>(sites, turn, kernel).into_triangles(sites);
}

}  // namespace cocirc
