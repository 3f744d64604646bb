#pragma once

// The topology-oriented insertion of Sugihara and Iri. A new cell removes a set of vertices, and
// the graph stays a planar subdivision if that set is a non-empty tree that cuts each old cell in
// one piece. Those conditions come first; signs only choose among the sets that meet them.
//
// A vertex is stored as the triangle of its sites. Both conditions then say that a vertex may
// join the tree only if it brings a site that the tree does not touch yet.

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/spatial_order.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc {
namespace detail {

template <Kernel K>
class TopologyFirstInserter {
 public:
  TopologyFirstInserter(std::span<const Site> sites, Sign turn, const K& kernel)
      : sites_(sites),
        kernel_(kernel),
        mesh_(sites.size(), turn),
        corner_of_(sites.size() + 1),
        walked_by_(sites.size() + 1, no_index),
        touched_by_(sites.size() + 1, no_index) {
    for (const Index side : Mesh::sides_of(0)) corner_of_[mesh_.apex(side)] = side;
  }

  [[nodiscard]] const Mesh& mesh() const { return mesh_; }

  void insert(Index site, Index near) {
    COCIRC_ASSERT(near < site);
    const Point p = sites_[site].at;
    kernel_.note("finding the site nearest to a new one", p);
    const Index nearest = walk_to_nearest(site, near);
    kernel_.note("growing the tree of vertices that a new cell removes", p);
    replace_tree(site, first_vertex(nearest, p));
    corner_of_[site] = Mesh::side_of(Mesh::places_of(site)[1], 0);
  }

 private:
  /// The next side counter-clockwise that has the same apex.
  [[nodiscard]] Index turn(Index side) const { return Mesh::next(mesh_.across(Mesh::next(side))); }

  /// No site is tried twice, so the walk ends whatever the signs.
  Index walk_to_nearest(Index site, Index nearest) {
    walked_by_[nearest] = walked_by_[mesh_.ghost] = site;
    for (Index current = no_index; std::exchange(current, nearest) != nearest;) {
      Index side = corner_of_[current];
      COCIRC_ASSERT(mesh_.apex(side) == current);
      do {
        const Index other = mesh_.from(side);
        if (std::exchange(walked_by_[other], site) != site &&
            kernel_.sign(compare_distance, sites_[site].at, sites_[nearest].at, sites_[other].at) ==
                Sign::positive) {
          nearest = other;
        }
        side = turn(side);
      } while (side != corner_of_[current]);
    }
    return nearest;
  }

  [[nodiscard]] bool is_claimed(Index triangle, Point p) const {
    const auto [a, b, c] = mesh_.corners[triangle];
    return conflict(kernel_, sites_, a, b, c, p) == Sign::positive;
  }

  /// The vertex of the nearest cell with the greatest incircle determinant, whatever its sign. One
  /// at infinity has none, and comes first if it is claimed.
  [[nodiscard]] Index first_vertex(Index nearest, const Point& p) const {
    const auto at = [&](Index site) -> const Point& { return sites_[site].at; };
    Index best = no_index;
    Index side = corner_of_[nearest];
    do {
      if (!mesh_.is_finite(Mesh::triangle_of(side))) {
        if (is_claimed(Mesh::triangle_of(side), p)) return Mesh::triangle_of(side);
      } else if (best == no_index ||
                 kernel_.sign(compare_incircles, p, at(nearest), at(mesh_.from(side)),
                              at(mesh_.to(side)), at(mesh_.from(best)),
                              at(mesh_.to(best))) == Sign::positive) {
        best = side;
      }
      side = turn(side);
    } while (side != corner_of_[nearest]);
    return Mesh::triangle_of(best == no_index ? side : best);
  }

  void replace_tree(Index site, Index root) {
    waiting_.resize(3);
    mesh_.start_rim(root, site, waiting_.data());
    for (const Index corner : mesh_.corners[root]) touched_by_[corner] = site;
    while (!waiting_.empty()) {
      const Mesh::Rim rim = waiting_.back();
      waiting_.pop_back();
      const Index apex = mesh_.apex(rim.outer_side);
      if (touched_by_[apex] != site &&
          is_claimed(Mesh::triangle_of(rim.outer_side), sites_[site].at)) {
        touched_by_[apex] = site;
        waiting_.resize(waiting_.size() + 2);
        mesh_.widen(rim, &waiting_[waiting_.size() - 2]);
      } else {
        rim_.push_back(rim);
      }
    }
    for (const Mesh::Rim& rim : rim_) {
      mesh_.join(site, rim);
      corner_of_[rim.from] = Mesh::side_of(rim.from_place, 1);
    }
    // The conditions on the tree keep the graph planar, whatever the signs.
    COCIRC_ASSERT(std::ranges::all_of(rim_, [&](const Mesh::Rim& rim) {
      return mesh_.is_paired(Mesh::side_of(rim.from_place, 0)) &&
             mesh_.is_paired(Mesh::side_of(rim.from_place, 1));
    }));
    rim_.clear();
  }

  std::span<const Site> sites_;
  K kernel_;
  Mesh mesh_;
  std::vector<Index> corner_of_;  // for each site, a side of which it is the apex
  std::vector<Index> walked_by_;
  std::vector<Index> touched_by_;
  std::vector<Mesh::Rim> rim_;
  std::vector<Mesh::Rim> waiting_;
};

/// Those of the edges that can be contracted together, leaving no cell twice at a vertex and
/// enough edges on each cell. Under exact signs that is all of them.
std::vector<Index> safely_contractible(const Diagram& diagram, std::size_t sites,
                                       std::span<const Index> edges);

}  // namespace detail

/// Gives a planar subdivision with a cell for every site, whatever signs the kernel gives.
/// Sites go in bucket order: about O(n) on uniform input, O(n^2) at worst.
template <Kernel K>
Diagram voronoi_topology(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  BucketOrder order(points);
  const Sign turn = bring_triangle_to_front(order.sites, kernel);
  if (turn == Sign::zero) return collinear_diagram(std::move(order.sites), points.size(), kernel);
  const std::vector<Site>& sites = order.sites;
  const std::vector<Index> parents = order.parents();
  TopologyFirstInserter<K> inserter(sites, turn, kernel);
  for (Index site = 3; site < sites.size(); ++site) inserter.insert(site, parents[site]);
  Diagram diagram = dual_of(inserter.mesh());
  contract_edges(diagram, safely_contractible(diagram, sites.size(),
                                              zero_length_edges(diagram, sites, kernel)));
  number_by_row(diagram, sites, points.size());
  return diagram;
}

}  // namespace cocirc
