#include <algorithm>

#include <cocirc/experiments/judge/detail/generalised.hpp>
#include <cocirc/experiments/judge/detail/rational.hpp>

namespace cocirc::detail {
namespace {

Fraction whole_power(const Fraction& base, int exponent) {
  Fraction product = 1;
  for (int i = 0; i < exponent; ++i) product *= base;
  return product;
}

Fraction share(const Fraction& part, const Fraction& whole) {
  return whole == 0 ? whole : part / whole;
}

/// For a fixed query, a number that rises with the distance.
Fraction distance_key(const Metric& metric, const Vec2<Fraction>& q, const Vec2<Fraction>& site) {
  using enum Metric::Kind;
  const Fraction dx = site.x - q.x;
  const Fraction dy = site.y - q.y;
  switch (metric.kind) {
    case euclidean:
      return dx * dx + dy * dy;
    case seuclidean:
    case mahalanobis:
      return Fraction(metric.covariance.yy) * dx * dx -
             2 * Fraction(metric.covariance.xy) * dx * dy +
             Fraction(metric.covariance.xx) * dy * dy;
    case cityblock:
      return abs(dx) + abs(dy);
    case minkowski:
      return whole_power(abs(dx), static_cast<int>(metric.p)) +
             whole_power(abs(dy), static_cast<int>(metric.p));
    case cosine:
      return -dot(q, site) * abs(dot(q, site)) / squared_length(site);
    case correlation:
      return -(q.x - q.y) * (site.x - site.y) / abs(site.x - site.y);
    case chebychev:
      return std::max(abs(dx), abs(dy));
    case canberra:
      return share(abs(dx), abs(q.x) + abs(site.x)) + share(abs(dy), abs(q.y) + abs(site.y));
    case braycurtis:
      break;
  }
  return (abs(dx) + abs(dy)) / (abs(q.x + site.x) + abs(q.y + site.y));
}

}  // namespace

std::vector<Index> true_nearest(const Metric& metric, std::span<const Point> sites,
                                std::span<const Point> queries) {
  std::vector<Index> nearest;
  for (const Point q : queries) {
    std::vector<Fraction> keys;
    for (const Point site : sites)
      keys.push_back(distance_key(metric, {Fraction(q.x), Fraction(q.y)},
                                  {Fraction(site.x), Fraction(site.y)}));
    nearest.push_back(static_cast<Index>(std::ranges::min_element(keys) - keys.begin()));
  }
  return nearest;
}

}  // namespace cocirc::detail
