#include <array>
#include <cmath>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/detail/family.hpp>

namespace cocirc::detail {
namespace {

double whole_from(Random& random, std::int64_t low, std::int64_t high) {
  return static_cast<double>(random.between(low, high));
}

Rows random_rectangles(const Draw& draw) {
  const double size = draw.real("size") / std::sqrt(static_cast<double>(draw.n));
  Rows rows{4};
  for (std::size_t i = 0; i < draw.n; ++i) {
    const std::array unit{draw.random.unit(), draw.random.unit(), draw.random.unit(),
                          draw.random.unit()};
    rows.append(std::array{unit[0], unit[1], unit[0] + size * unit[2],
                           unit[1] + size * unit[draw.count("squares") == 1 ? 2 : 3]});
  }
  return rows;
}

Rows lattice_rectangles(const Draw& draw) {
  const auto side = static_cast<std::int64_t>(3 * ceiling_root(draw.n));
  Rows rows{4};
  for (std::size_t i = 0; i < draw.n; ++i) {
    const Point corner{whole_from(draw.random, 0, side), whole_from(draw.random, 0, side)};
    rows.append(std::array{corner.x, corner.y, corner.x + whole_from(draw.random, -3, 3),
                           corner.y + whole_from(draw.random, -3, 3)});
  }
  return rows;
}

Rows tangent_half_planes(const Draw& draw) {
  Rows rows{4};
  for (std::size_t i = 0; i < draw.n; ++i) {
    const Point normal = unit_vector(draw.random.unit());
    const Point touch{0.5 + draw.real("radius") * normal.x, 0.5 + draw.real("radius") * normal.y};
    rows.append(std::array{touch.x, touch.y, touch.x - 0.2 * normal.y, touch.y + 0.2 * normal.x});
  }
  return rows;
}

/// Most hold the origin, many on their line, so every kind of region comes up.
Rows lattice_half_planes(const Draw& draw) {
  const std::int64_t reach = draw.random.between(0, 2);
  const std::int64_t rise = draw.random.between(0, 2);
  Rows rows{4};
  while (rows.size() < draw.n) {
    const Point direction{whole_from(draw.random, -2, 2),
                          draw.random.below(draw.n) < 2 ? 1 : whole_from(draw.random, -rise, rise)};
    const double offset =
        draw.random.below(8 * draw.n) == 0 ? -1 : whole_from(draw.random, 0, reach);
    const Point from{offset * direction.y, -offset * direction.x};
    if (direction != Point{0, 0})
      rows.append(std::array{from.x, from.y, from.x + direction.x, from.y + direction.y});
  }
  return rows;
}

Rows random_circles(const Draw& draw) {
  const double size = draw.real("size") / std::sqrt(static_cast<double>(draw.n));
  Rows rows{3};
  for (std::size_t i = 0; i < draw.n; ++i)
    rows.append(std::array{draw.random.unit(), draw.random.unit(), size * draw.random.unit()});
  return rows;
}

Rows lattice_circles(const Draw& draw) {
  const auto side = static_cast<std::int64_t>(2 * ceiling_root(draw.n));
  const double step = draw.real("step");
  Rows rows{3};
  for (std::size_t i = 0; i < draw.n; ++i) {
    rows.append(std::array{step * whole_from(draw.random, 0, side),
                           step * whole_from(draw.random, 0, side),
                           step * whole_from(draw.random, 0, 4) / 2});
  }
  return rows;
}

/// Pythagorean centres, so each circle passes exactly through the origin.
Rows circles_through_origin(const Draw& draw) {
  Rows rows{3};
  for (std::size_t i = 0; i < draw.n; ++i) {
    const Point root{whole_from(draw.random, -(1 << 25), 1 << 25) * 0x1p-25,
                     whole_from(draw.random, 0, 1 << 25) * 0x1p-25};
    rows.append(std::array{root.x * root.x - root.y * root.y, 2 * root.x * root.y,
                           root.x * root.x + root.y * root.y});
  }
  return rows;
}

}  // namespace

std::vector<Family> area_families() {
  const Parameter size{"size", 1, 0, 1e6, false, "the largest, in units of 1 / sqrt(n)"};
  return {
      {"rectangles-random",
       "uniform",
       random_rectangles,
       {size, {"squares", 0, 0, 1, true, "1 for squares"}},
       rectangle_rows},
      {"rectangles-lattice",
       "sharing sides and corners; some have no area",
       lattice_rectangles,
       {},
       rectangle_rows},
      {"half-planes-tangent",
       "tangent to a circle, rounded",
       tangent_half_planes,
       {{"radius", 0.4, 0, 1e6, false, "0 puts all through one point"}},
       half_plane_rows},
      {"half-planes-lattice",
       "parallel, opposite and concurrent: every kind of region",
       lattice_half_planes,
       {},
       half_plane_rows},
      {"circles-random", "uniform; some are hidden", random_circles, {size}, circle_rows},
      {"circles-lattice",
       "concentric, tangent, and tied in the power test",
       lattice_circles,
       {{"step", 1, 1e-300, 1e290, false, "of the lattice"}},
       circle_rows},
      {"circles-concurrent",
       "all exactly through one point, where all powers tie",
       circles_through_origin,
       {},
       circle_rows},
  };
}

}  // namespace cocirc::detail
