#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/experiments/judge/detail/centres.hpp>
#include <cocirc/experiments/judge/true_points.hpp>

namespace cocirc::detail {
namespace {

/// a + twice / (2 scale), in x or in y.
template <bool in_y, class T, class U, class V>
constexpr auto half_from(Vec2<T> a, const Vec2<U>& twice_way, const V& scale) {
  return ratio(in_y ? a.y : a.x, in_y ? twice_way.y : twice_way.x, twice(scale));
}

/// cross(u, v) times the vector whose products with u and v are p and q.
template <class T, class U>
constexpr auto with_products(const Vec2<T>& u, const U& p, const Vec2<T>& v, const U& q) {
  return Vec2<decltype(p * v.y - q * u.y)>{p * v.y - q * u.y, q * u.x - p * v.x};
}

template <bool in_y>
struct RoundCentre : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c) {
    return half_from<in_y>(a, with_products(b - a, dot(b - a, b - a), c - a, dot(c - a, c - a)),
                           cross(b - a, c - a));
  }
};

template <bool in_y>
struct CentreOnLine : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> s, Vec2<T> t) {
    return half_from<in_y>(a, diameter(a, b, c, d, s, t), cross(b - a, t - s));
  }
};

template <bool in_y>
struct WeightedCentre : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> wa, Vec2<T> wb,
                                Vec2<T> wc) {
    return half_from<in_y>(a, with_products(b - a, rise(a, wa, b, wb), c - a, rise(a, wa, c, wc)),
                           cross(b - a, c - a));
  }
};

template <bool in_y>
struct EllipticCentre : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, T xx, T xy, T yy) {
    const auto normal = [&](const auto& u) {
      return Vec2<decltype(yy * u.x - xy * u.y)>{yy * u.x - xy * u.y, xx * u.y - xy * u.x};
    };
    const auto u = normal(b - a);
    const auto v = normal(c - a);
    return half_from<in_y>(a, with_products(u, dot(u, b - a), v, dot(v, c - a)), cross(u, v));
  }
};

/// The mean of a and b, each weighted by the other's distance from cd.
template <bool in_y>
struct WeightedMean : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    const auto at_a = cross(d - c, a - c);
    return ratio(in_y ? a.y : a.x, at_a * (in_y ? b.y - a.y : b.x - a.x),
                 at_a - cross(d - c, b - c));
  }
};

template <template <bool> class Formula>
Point point_by(const auto&... operands) {
  return {truth.value(Formula<false>(), operands...), truth.value(Formula<true>(), operands...)};
}

/// The spread of the moves that would bring each site as near to p as the first. lighter(site) is
/// by how much its weight is below the first's.
Real unequal_by(Points at, Numbers sites, Point p, Covariance v, const auto& lighter) {
  const auto normal = [&](Place u) {
    return Place{v.yy * u.x - v.xy * u.y, v.xx * u.y - v.xy * u.x};
  };
  const Place from_first = way_from(at[sites[0]], p);
  const Real first_reach = length_of(normal(from_first));
  Real least = 0;
  Real most = 0;
  for (const Index site : sites.subspan(1)) {
    const Place from_site = way_from(at[site], p);
    const Place both{from_first.x + from_site.x, from_first.y + from_site.y};
    const Real excess = dot(normal(way_from(at[site], at[sites[0]])), both) + lighter(site);
    const Real move = excess == 0 ? 0 : excess / (first_reach + length_of(normal(from_site)));
    least = std::min(least, move);
    most = std::max(most, move);
  }
  return most - least;
}

Box bounds_of_rows(Points at, Numbers rows) {
  Box bounds{at[rows[0]], at[rows[0]]};
  for (const Index row : rows) bounds.include(at[row]);
  return bounds;
}

Size unequal_size(Points at, Numbers sites, Point p, Covariance v = {}) {
  const Box bounds = bounds_of_rows(at, sites);
  return {unequal_by(at, sites, p, v, [](Index) { return 0.0L; }), {bounds.low, bounds.high}};
}

Size from_line(Point a, Point b, Point p) {
  return {std::abs(cross(way_from(a, b), way_from(a, p))) / distance_between(a, b), {a, b}};
}

std::array<Point, 2> side_of_box(const Box& box, Index border) {
  return {box_corner(box, side_number(border)), box_corner(box, side_number(border) + 1)};
}

}  // namespace

Point true_centre(Point a, Point b, Point c) { return point_by<RoundCentre>(a, b, c); }

Point true_centre_on(Point a, Point b, Point c, Point d) {
  return point_by<CentreOnLine>(a, b, c, d, Point{-c.y, c.x}, Point{-d.y, d.x});
}

Point true_crossing(Point a, Point b, Point c, Point d) {
  return point_by<WeightedMean>(a, b, c, d);
}

Point true_corner(Points at, const Box& box, Index site, Pair borders) {
  const auto [first, second] = std::minmax(borders[0], borders[1]);  // sites before sides
  if (!is_box_side(second)) return true_centre(at[site], at[first], at[second]);
  const auto [c, d] = side_of_box(box, second);
  if (!is_box_side(first)) return true_centre_on(at[site], at[first], c, d);
  const auto [a, b] = side_of_box(box, first);
  return true_crossing(a, b, c, d);
}

void measure_vertex(Accuracy& accuracy, Points at, Numbers sites, Point given) {
  accuracy.add(given, true_centre(at[sites[0]], at[sites[1]], at[sites[2]]), sites,
               [&] { return unequal_size(at, sites, given); });
}

void measure_vertex(Accuracy& accuracy, const Circles& circles, Numbers sites, Point given) {
  const Points at = circles.centres;
  const auto weight = [&](std::size_t i) { return weight_factors(circles, sites[i]); };
  const auto lighter = [&](Index site) {
    const Real first = circles.sizes[sites[0]];
    return (first - circles.sizes[site]) *
           (circles.sizes_are_weights ? 1 : first + circles.sizes[site]);
  };
  const Point right = point_by<WeightedCentre>(at[sites[0]], at[sites[1]], at[sites[2]], weight(0),
                                               weight(1), weight(2));
  accuracy.add(given, right, sites, [&] {
    const Box bounds = bounds_of_rows(at, sites);
    return Size(unequal_by(at, sites, given, {}, lighter), {bounds.low, bounds.high});
  });
}

void measure_vertex(Accuracy& accuracy, Points at, Covariance covariance, Numbers sites,
                    Point given) {
  const auto [xx, xy, yy] = covariance;
  accuracy.add(given,
               point_by<EllipticCentre>(at[sites[0]], at[sites[1]], at[sites[2]], xx, xy, yy),
               sites, [&] { return unequal_size(at, sites, given, covariance); });
}

void measure_centre_on(Accuracy& accuracy, Points at, Numbers rows, Point given) {
  accuracy.add(given, true_centre_on(at[rows[0]], at[rows[1]], at[rows[2]], at[rows[3]]), rows,
               [&] {
                 return std::max(unequal_size(at, rows.first(2), given),
                                 from_line(at[rows[2]], at[rows[3]], given));
               });
}

void measure_corner(Accuracy& accuracy, Points at, const Box& box, Index site, Pair borders,
                    Point given, Point right) {
  std::vector<Index> sites{site, borders[0], borders[1]};
  std::erase_if(sites, is_box_side);
  accuracy.add(given, right, sites, [&] {
    Size size = unequal_size(at, sites, given);
    for (const Index border : borders) {
      if (is_box_side(border))
        size = std::max(size,
                        from_line(side_of_box(box, border)[0], side_of_box(box, border)[1], given));
    }
    return size;
  });
}

void measure_edge(Accuracy& accuracy, Points at, Pair sites, Point from, Point to) {
  const Place along = way_from(from, to);
  const Real share = dot(along, way_from(from, at[sites[0]])) / squared_length(along);
  if (from == to || share <= 0 || share >= 1) return;
  const Point nearest{static_cast<double>(from.x + share * along.x),
                      static_cast<double>(from.y + share * along.y)};
  const Real rounding = 0x1p-42L * std::max(length_of(place_of(from)), length_of(place_of(to)));
  const Real move = unequal_by(at, sites, nearest, {}, [](Index) { return 0.0L; }) - rounding;
  if (move > 0) accuracy.hold(Size(move, {at[sites[0]], at[sites[1]]}), sites);
}

void measure_crossing(Accuracy& accuracy, const std::array<Point, 4>& ends, Pair rows,
                      Point given) {
  const Point right = true_crossing(ends[0], ends[1], ends[2], ends[3]);
  accuracy.add(given, right, rows, [&] {
    const auto off = [&](Point a, Point b) {
      return std::abs(cross(way_from(a, b), way_from(a, given))) / distance_between(a, b);
    };
    // Lines may cross far from the points that give them, which then need move only in proportion.
    const Real reach = std::max(distance_between(ends[0], given), distance_between(ends[2], given));
    const Real extent =
        std::max({distance_between(ends[0], ends[1]), distance_between(ends[2], ends[3]),
                  distance_between(ends[0], ends[2])});
    return Size(
        std::max(off(ends[0], ends[1]), off(ends[2], ends[3])) / std::max(1.0L, reach / extent),
        ends);
  });
}

}  // namespace cocirc::detail
