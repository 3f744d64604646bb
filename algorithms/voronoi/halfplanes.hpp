#pragma once

// Each cell as an intersection of half-planes, in O(n log n): sort them by direction, then drop
// in one scan each that its two neighbours make redundant.

#include <algorithm>
#include <span>
#include <vector>

#include <cocirc/algorithms/voronoi/detail/cell_rings.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>

namespace cocirc {
namespace detail {

/// The nearest other site in each direction, counter-clockwise from the nearest of all.
template <Kernel K>
std::vector<Index> sites_by_direction(std::span<const Site> sites, Index site, const K& kernel) {
  const Point centre = sites[site].at;
  struct Ray {
    Index site;
    Sign half;
  };
  std::vector<Ray> rays;
  for (Index other = 0; other < sites.size(); ++other) {
    if (other != site) rays.push_back({other, compare_xy(kernel, sites[other].at, centre)});
  }
  const auto turn = [&](Ray a, Ray b) {
    if (a.half != b.half) return a.half > b.half ? Sign::positive : Sign::negative;
    return kernel.sign(orientation, centre, sites[a.site].at, sites[b.site].at);
  };
  const auto nearer = [&](Index a, Index b) {
    return kernel.sign(compare_distance, centre, sites[a].at, sites[b].at) == Sign::negative;
  };
  merge_sort(rays, [&](Ray a, Ray b) { return turn(a, b) == Sign::positive; });

  std::vector<Index> order;
  for (std::size_t i = 0; i < rays.size(); ++i) {
    if (i == 0 || turn(rays[i - 1], rays[i]) != Sign::zero) {
      order.push_back(rays[i].site);
    } else if (nearer(rays[i].site, order.back())) {
      order.back() = rays[i].site;
    }
  }
  std::ranges::rotate(order, std::ranges::min_element(order, nearer));
  return order;
}

/// The nearest site's bisector is surely an edge, so the scan starts and ends with it.
template <Kernel K>
void intersect_half_planes(std::span<const Site> sites, Index site, const K& kernel,
                           CellRings& rings) {
  const Point centre = sites[site].at;
  kernel.note("intersecting the half-planes of a cell", centre);
  std::vector<Index> order = sites_by_direction(sites, site, kernel);
  if (!order.empty()) order.push_back(order.front());
  const auto converge = [&](Index a, Index b) {
    return a != b && kernel.sign(orientation, centre, sites[a].at, sites[b].at) == Sign::positive;
  };
  std::vector<Index> edges;
  for (const Index next : order) {
    while (edges.size() >= 2 && converge(edges[edges.size() - 2], next) &&
           kernel.sign(incircle, centre, sites[edges[edges.size() - 2]].at, sites[edges.back()].at,
                       sites[next].at) != Sign::negative) {
      edges.pop_back();
    }
    edges.push_back(next);
  }
  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    rings.add_border(edges[i]);
    if (!converge(edges[i], edges[i + 1])) rings.add_border(at_infinity);
  }
  rings.end_cell();
}

}  // namespace detail

/// O(n^2 log n).
template <Kernel K>
Diagram voronoi_halfplanes(std::span<const Point> points, const K& kernel) {
  using namespace detail;
  const std::vector<Site> sites = sites_in_input_order(points);
  CellRings rings;
  for (Index site = 0; site < sites.size(); ++site)
    intersect_half_planes<K>(sites, site, kernel, rings);
  Diagram diagram = rings.assemble();
  number_by_row(diagram, sites, points.size());
  return diagram;
}

}  // namespace cocirc
