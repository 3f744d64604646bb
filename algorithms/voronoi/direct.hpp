#pragma once

// The definition, carried out: each cell is cut by the bisector with every other site.

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/voronoi/detail/cell_rings.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>

namespace cocirc {
namespace detail {

/// One cell as a cycle of borders. The border sites.size() is infinity.
template <Kernel K>
class CutCell {
 public:
  /// Starts as the wedge between two of sites 0, 1 and 2, which are not collinear.
  CutCell(std::span<const Site> sites, Index site, const K& kernel)
      : sites_(sites), site_(site), kernel_(kernel) {
    kernel_.note("cutting a cell by every bisector", sites[site].at);
    for (Index a = 0; a < 3 && borders_.empty(); ++a) {
      const Index b = (a + 1) % 3;
      if (a == site || b == site) continue;
      const Sign turn = kernel_.sign(orientation, sites[site].at, sites[a].at, sites[b].at);
      if (turn == Sign::positive) borders_ = {a, b, infinity()};
      if (turn == Sign::negative) borders_ = {b, a, infinity()};
    }
    if (borders_.empty()) throw Aborted("a site is collinear with all three sides of a triangle");
    const Index first = borders_[0];
    const Index second = borders_[1];
    for (Index other = 0; other < sites.size(); ++other) {
      if (other != site && other != first && other != second) cut_by(other);
    }
  }

  void add_to(CellRings& rings) const {
    for (const Index border : borders_)
      rings.add_border(border == infinity() ? at_infinity : border);
    rings.end_cell();
  }

 private:
  [[nodiscard]] Index infinity() const { return static_cast<Index>(sites_.size()); }

  /// Corner i lies between borders i and i + 1. A border stays if either end is strictly on
  /// this site's side, and the new one takes the place of the run of corners cut off.
  void cut_by(Index other) {
    const std::size_t count = borders_.size();
    claims_.resize(count);
    for (std::size_t i = 0; i < count; ++i) {
      claims_[i] = conflict(kernel_, sites_, site_, borders_[i],
                            borders_[i + 1 < count ? i + 1 : 0], sites_[other].at);
    }
    if (std::ranges::count(claims_, Sign::positive) == 0) return;
    std::vector<Index> kept;
    std::size_t runs = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const Sign start = claims_[(i + count - 1) % count];
      if (start == Sign::negative || claims_[i] == Sign::negative) kept.push_back(borders_[i]);
      if (start != Sign::positive && claims_[i] == Sign::positive) {
        kept.push_back(other);
        ++runs;
      }
    }
    if (runs != 1 || kept.size() < 3) throw Aborted("a bisector does not cut a convex cell in two");
    borders_ = std::move(kept);
  }

  std::span<const Site> sites_;
  Index site_;
  K kernel_;
  std::vector<Index> borders_;
  std::vector<Sign> claims_;
};

}  // namespace detail

/// n^2 cuts, each linear in the corners of the cell so far: O(n^3).
template <Kernel K>
Diagram voronoi_direct(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  std::vector<Site> sites = sites_in_input_order(points);
  if (bring_triangle_to_front(sites, kernel) == Sign::zero)
    return collinear_diagram(std::move(sites), points.size(), kernel);
  CellRings rings;
  for (Index site = 0; site < sites.size(); ++site) CutCell<K>(sites, site, kernel).add_to(rings);
  Diagram diagram = rings.assemble();
  number_by_row(diagram, sites, points.size());
  return diagram;
}

}  // namespace cocirc
