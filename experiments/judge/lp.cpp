// The certificate is the Euclidean one with other circles: it needs only that two of them cross at
// most twice. The signs and the true centres are the exact kernel's; sizes and residuals are not.

#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lifting.hpp>
#include <cocirc/experiments/judge/detail/subdivided.hpp>
#include <cocirc/experiments/judge/lp.hpp>
#include <cocirc/kernels/detail/lp_circle.hpp>

namespace cocirc::detail::judges {
namespace {

/// (u^k - v^k) / (u - v), for u and v that are not negative.
Real mean_slope(int k, Real u, Real v) {
  Real sum = 1;
  Real power = 1;
  for (int i = 1; i < k; ++i) sum = sum * u + (power *= v);
  return sum;
}

/// How much farther `from` is than `to`, in p-th powers, and its gradient over p. Lengths are in
/// units of `reach`. Nothing cancels within an axis, so it holds for a remote centre too.
std::array<Real, 3> lp_excess(int p, Place centre, Real reach, Place from, Place to) {
  std::array<Real, 3> excess{};
  for (const auto& [slot, axis] : {std::pair(1U, &Place::x), {2U, &Place::y}}) {
    const Real u = (centre.*axis - from.*axis) / reach;
    const Real v = (centre.*axis - to.*axis) / reach;
    const Real apart = (to.*axis - from.*axis) / reach;
    const bool is_between = u * v < 0;
    const Real longer = is_between ? std::abs(u) - std::abs(v) : (u + v < 0 ? -apart : apart);
    excess[0] += longer * mean_slope(p, std::abs(u), std::abs(v));
    excess[slot] =
        is_between ? u * mean_slope(p - 1, std::abs(u), 0) - v * mean_slope(p - 1, std::abs(v), 0)
                   : apart * mean_slope(p - 1, std::abs(u), std::abs(v));
  }
  return excess;
}

Size from_lp_circle(int p, const std::array<Point, 4>& at, bool is_tie) {
  const Point centre = lp_true_centre(p, at[0], at[1], at[2]);
  if (!is_finite(centre)) return from_collinear(at[0], at[1], at[2]);
  const Real reach = distance_between(centre, at[0]) + distance_between(at[0], at[1]);
  const auto depth = [&](Place a, Place b, Place c, Place d) {
    const auto [u, v, w] = std::array{lp_excess(p, place_of(centre), reach, a, b),
                                      lp_excess(p, place_of(centre), reach, a, c),
                                      lp_excess(p, place_of(centre), reach, a, d)};
    return u[1] * (v[2] * w[0] - v[0] * w[2]) + v[1] * (w[2] * u[0] - w[0] * u[2]) +
           w[1] * (u[2] * v[0] - u[0] * v[2]);
  };
  return from_zero(at, depth, is_tie);
}

}  // namespace

Judgement lp(Points points, int p, const Diagram& diagram) {
  const auto inside = [&](auto... rows) {
    const auto [a, b, c, d] = widest_first(points[rows]...);
    return lp_true_incircle(p, a, b, c, d, lp_trial_centre(p, a, b, c));
  };
  const auto size = [&](auto... rows) {
    return from_lp_circle(p, widest_first(points[rows]...), inside(rows...) == Sign::zero);
  };
  return judge_subdivision(points, diagram, Surface::plane,
                           [&](const PointSet& set, Findings& findings) {
                             check_lifting(diagram, set, {inside, size}, findings);
                           });
}

void measure_lp_vertex(Accuracy& accuracy, Points at, int p, Numbers sites, Point given) {
  accuracy.add(given, lp_true_centre(p, at[sites[0]], at[sites[1]], at[sites[2]]), sites, [&] {
    const Point first = at[sites[0]];
    const Real reach = distance_between(given, first) + distance_between(first, at[sites[1]]);
    const auto distance_to = [&](Point site) {
      const Place way = way_from(given, site);
      return std::pow(std::pow(std::abs(way.x) / reach, p) + std::pow(std::abs(way.y) / reach, p),
                      1.0L / p);
    };
    std::vector<Point> involved;
    std::vector<Real> nearer;
    for (const Index site : sites) {
      involved.push_back(at[site]);
      const Real excess =
          lp_excess(p, place_of(given), reach, place_of(first), place_of(at[site]))[0];
      nearer.push_back(excess == 0 ? 0
                                   : reach * excess /
                                         mean_slope(p, distance_to(first), distance_to(at[site])));
    }
    const auto [least, most] = std::ranges::minmax(nearer);
    return Size(most - least, involved);
  });
}

}  // namespace cocirc::detail::judges
