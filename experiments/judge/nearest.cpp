#include <algorithm>

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/nearest.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/rational.hpp>

namespace cocirc::detail::judges {
namespace {

template <class Number>
Number whole_power(const Number& base, int exponent) {
  Number product = 1;
  for (int i = 0; i < exponent; ++i) product *= base;
  return product;
}

template <class Number>
Number share(const Number& part, const Number& whole) {
  return whole == 0 ? whole : part / whole;
}

/// For a fixed query, a number that rises with the distance.
template <class Number>
Number distance_key(const Metric& metric, const Vec2<Number>& q, const Vec2<Number>& site) {
  using enum Metric::Kind;
  using std::abs;
  const Number dx = site.x - q.x;
  const Number dy = site.y - q.y;
  switch (metric.kind) {
    case euclidean:
    case seuclidean:
    case mahalanobis:
      return Number(metric.covariance.yy) * dx * dx - 2 * Number(metric.covariance.xy) * dx * dy +
             Number(metric.covariance.xx) * dy * dy;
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

Index nearest_by_scan(const Metric& metric, Points sites, Point q) {
  std::vector<Fraction> keys;
  for (const Point site : sites)
    keys.push_back(distance_key<Fraction>(metric, {Fraction(q.x), Fraction(q.y)},
                                          {Fraction(site.x), Fraction(site.y)}));
  return static_cast<Index>(std::ranges::min_element(keys) - keys.begin());
}

}  // namespace

Judgement nearest(const Metric& metric, Points sites, Points queries, Numbers answers) {
  if (!metric.is_exact())
    return {Verdict::unsupported, "inexact-metric",
            "distances under this exponent cannot be compared exactly"};
  const bool is_euclidean = metric.kind == Metric::Kind::euclidean;
  const NearestSearch search(sites, is_euclidean ? PointSet(sites).sorted : std::vector<Index>());
  std::vector<Index> due;
  for (const Point q : queries)
    due.push_back(is_euclidean ? search.nearest(q) : nearest_by_scan(metric, sites, q));
  const auto size = [&](Index i) -> std::optional<Size> {
    if (answers[i] >= sites.size()) return std::nullopt;
    const std::array at{queries[i], sites[answers[i]], sites[due[i]]};
    const auto excess = [&](const auto& q, const auto& given, const auto& right) {
      return distance_key(metric, q, given) - distance_key(metric, q, right);
    };
    const auto exactly = [](Point p) { return Vec2<Fraction>{Fraction(p.x), Fraction(p.y)}; };
    return from_zero(at, excess, excess(exactly(at[0]), exactly(at[1]), exactly(at[2])) == 0);
  };
  return judge_each(answers, due,
                    {"query", [](Index row) { return "site " + std::to_string(row); }, size});
}

}  // namespace cocirc::detail::judges
