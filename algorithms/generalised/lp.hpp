#pragma once

// The Voronoi diagram under the Lp distance. Its circles are smooth and strictly convex, so three
// sites lie on one unless they are collinear, and two cross at most twice. The dual is then a
// triangulation of the hull, and is built by insertion as Delaunay's is.

#include <span>
#include <string>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/site_inserter.hpp>
#include <cocirc/algorithms/detail/spatial_order.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/kernels/detail/lp_formulas.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc {
namespace detail {

/// A kernel whose `incircle` and circumcentres are those of the Lp distance.
template <Kernel K>
class LpKernel : public K {
 public:
  LpKernel(const K& kernel, int p) : K(kernel), p_(p) {
    if (p < least_exponent || p > greatest_exponent)
      throw InputError("p is from 2 to 6, not " + std::to_string(p));
  }

  using K::sign;
  using K::value;

  [[nodiscard, gnu::noinline]] Sign sign(InCircle /*unused*/, const Point& a, const Point& b,
                                         const Point& c, const Point& d) const {
    const std::array at = widest_first(a, b, c, d);
    const Point z = lp_trial_centre(p_, at[0], at[1], at[2]);
    const std::array s{signs(z - at[0]), signs(z - at[1]), signs(z - at[2]), signs(z - at[3])};
    const K& inner = *this;
    return with_exponent([&]<int p>() {
      return inner.sign(LpInCircle<p>(), at[0], at[1], at[2], at[3], z.x, z.y, s[0].x, s[0].y,
                        s[1].x, s[1].y, s[2].x, s[2].y, s[3].x, s[3].y);
    });
  }

  template <Axis axis>
  [[nodiscard]] double value(Circumcentre<axis> /*unused*/, const Point& a, const Point& b,
                             const Point& c) const {
    const Point z = lp_trial_centre(p_, a, b, c);
    const std::array at = from_shortest_side({a, b, c});
    const std::array s{signs(z - at[0]), signs(z - at[1]), signs(z - at[2])};
    const K& inner = *this;
    return with_exponent([&]<int p>() {
      return inner.value(LpCentre<p, axis>(), at[0], at[1], at[2], z.x, z.y, s[0].x, s[0].y, s[1].x,
                         s[1].y, s[2].x, s[2].y);
    });
  }

 private:
  static Point signs(Point way) { return {std::copysign(1.0, way.x), std::copysign(1.0, way.y)}; }

  template <int p = least_exponent>
  [[nodiscard]] auto with_exponent(const auto& work) const {
    if constexpr (p < greatest_exponent) {
      if (p < p_) return with_exponent<p + 1>(work);
    }
    return work.template operator()<p>();
  }

  int p_;
};

/// The triangle that holds p, or one at infinity that sees it. The sides are tried in random
/// order, since a fixed one is known to end only in a Euclidean Delaunay triangulation.
template <Kernel K>
Index walk_at_random(const Mesh& mesh, std::span<const Site> sites, Index triangle, Point p,
                     Random& random, const K& kernel) {
  if (!mesh.is_finite(triangle)) triangle = mesh.beyond(mesh.hull_side(triangle));
  StepBudget budget(64 * mesh.corners.size(), "the walk to a new site");
  for (Index entry = no_index; mesh.is_finite(triangle); triangle = Mesh::triangle_of(entry)) {
    budget.spend();
    Index side = Mesh::side_of(triangle, static_cast<Index>(random.below(3)));
    for (int tried = 0; side == entry || kernel.sign(orientation, sites[mesh.from(side)].at,
                                                     sites[mesh.to(side)].at, p) != Sign::negative;
         side = Mesh::next(side)) {
      if (++tried == 3) return triangle;
    }
    entry = mesh.across(side);
  }
  return triangle;
}

}  // namespace detail

/// For whole p from 2 to 6; throws InputError for any other. Expected O(n log n) signs, as for
/// `delaunay`.
template <Kernel K>
Diagram voronoi_lp(std::span<const Point> points, int p, const K& kernel) {
  using namespace detail;
  const LpKernel<K> circles(kernel, p);
  std::vector<Site> sites = BiasedOrder(points).sites;
  const Sign turn = bring_triangle_to_front(sites, kernel);
  if (turn == Sign::zero) return collinear_diagram(std::move(sites), points.size(), kernel);
  Mesh mesh(sites.size(), turn);
  Random random(1);
  for (Index site = 3, triangle = 0; site < sites.size(); ++site) {
    kernel.note("walking to a new site", sites[site].at);
    SiteInserter inserter(mesh, sites, circles,
                          walk_at_random(mesh, sites, triangle, sites[site].at, random, kernel));
    inserter.insert(site);
    triangle = inserter.position();
  }
  Diagram diagram = dual_of(mesh);
  contract_edges(diagram, zero_length_edges(diagram, sites, circles));
  number_by_row(diagram, sites, points.size());
  return diagram;
}

/// The point at one Lp distance from a, b and c: correctly rounded under an exact kernel.
template <Kernel K>
Point lp_centre(Point a, Point b, Point c, int p, const K& kernel) {
  return circumcentre(a, b, c, detail::LpKernel<K>(kernel, p));
}

}  // namespace cocirc
