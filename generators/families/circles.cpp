#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/detail/family.hpp>
#include <cocirc/generators/detail/lattice_circle.hpp>

namespace cocirc::detail {
namespace {

const LatticeCircle& circle_of(int bits) {
  thread_local std::map<int, LatticeCircle> known;
  return known.try_emplace(bits, bits).first->second;
}

/// Exact for integers below 2^bits <= 2^52: the result is a multiple of 2^-53 in (0, 1).
Point into_unit_square(Point p, int bits) {
  return {0.5 + std::ldexp(p.x, -bits - 1), 0.5 + std::ldexp(p.y, -bits - 1)};
}

Rows exact_circle(std::size_t n, const Draw& draw) {
  const auto bits = static_cast<int>(draw.count("bits"));
  Rows rows{.points = circle_of(bits).sample(n, draw.random)};
  for (Point& point : rows.points) point = into_unit_square(point, bits);
  return rows;
}

Rows cocircular(const Draw& draw) { return exact_circle(draw.n, draw); }

Rows circle_with_centre(const Draw& draw) {
  Rows rows = exact_circle(draw.n - 1, draw);
  rows.points.insert(rows.points.begin(), {0.5, 0.5});
  return rows;
}

Rows cocircular_rounded(const Draw& draw) {
  const double radius = draw.real("radius");
  const bool even = draw.count("even") == 1;
  const double phase = draw.random.unit();
  Rows rows;
  for (std::size_t i = 0; i < draw.n; ++i) {
    const double share = static_cast<double>(i) / static_cast<double>(draw.n);
    const Point direction = unit_vector(even ? phase + share : draw.random.unit());
    rows.points.push_back({0.5 + radius * direction.x, 0.5 + radius * direction.y});
  }
  return rows;
}

/// Ring k is k times the first, so neighbouring spokes also make cocircular trapezia.
Rows rings(const Draw& draw) {
  constexpr int bits = 52;
  const std::size_t count = draw.count("rings");
  const std::vector<Point> spokes = circle_of(bits - static_cast<int>(std::bit_width(count)))
                                        .sample((draw.n + count - 1) / count, draw.random);
  Rows rows;
  for (std::size_t i = 0; i < draw.n; ++i) {
    const Point spoke = spokes[i / count];
    const auto ring = static_cast<double>(i % count + 1);
    rows.points.push_back(into_unit_square({ring * spoke.x, ring * spoke.y}, bits));
  }
  return rows;
}

/// Disjoint circles, one in each square of a grid, with a site at the bottom and others above.
Rows circle_bottoms(const Draw& draw) {
  constexpr int bits = 25;
  static const LatticeCircle circle(bits, true);
  const Point bottom{0, -circle.radius()};
  const std::size_t group = draw.count("group");
  const std::size_t side = ceiling_root((draw.n + group - 1) / group);
  const int scale = -(bits + 2) - static_cast<int>(std::bit_width(side - 1));
  Rows rows;
  for (std::size_t square = 0; rows.size() < draw.n; ++square) {
    const auto centre = [&](std::size_t place) {
      const std::uint64_t offset = (std::uint64_t{1} << bits) + draw.random.below(2U << bits);
      return static_cast<double>((place << (bits + 2)) + offset);
    };
    const Point middle{centre(square % side), centre(square / side)};
    std::vector<Point> sites = circle.sample(group, draw.random);
    std::erase(sites, bottom);
    sites.insert(sites.begin(), bottom);
    sites.resize(std::min(group, draw.n - rows.size()));
    for (const Point site : sites) {
      rows.points.push_back(
          {std::ldexp(middle.x + site.x, scale), std::ldexp(middle.y + site.y, scale)});
    }
  }
  return rows;
}

}  // namespace

std::vector<Family> circle_families() {
  const Parameter bits{"bits", 52, 3, 52, true, "significant bits of the radius"};
  return {
      {"cocircular", "exactly on one circle in the unit square", cocircular, {bits}},
      {"cocircular-rounded",
       "on a circle about (0.5, 0.5), rounded to doubles",
       cocircular_rounded,
       {{"radius", 0.4, 1e-300, 1e300, false, "of the circle"},
        {"even", 0, 0, 1, true, "1 for a regular polygon, 0 for random angles"}}},
      {"circle-centre", "exactly on one circle, and its centre", circle_with_centre, {bits}},
      {"rings",
       "exactly on concentric circles and on common spokes",
       rings,
       {{"rings", 3, 1, 4095, true, "how many circles"}}},
      {"circle-bottoms",
       "groups on empty circles, one site of each exactly at the bottom",
       circle_bottoms,
       {{"group", 4, 3, 100, true, "sites on a circle; 3 puts one right under a breakpoint"}}},
  };
}

}  // namespace cocirc::detail
