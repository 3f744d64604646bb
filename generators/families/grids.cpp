#include <cmath>
#include <numbers>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/detail/family.hpp>

namespace cocirc::detail {
namespace {

/// The first n points of a square block, row by row. The seed moves the block by whole steps.
Rows integer_grid(const Draw& draw) {
  const std::size_t side = ceiling_root(draw.n);
  const Vec2<std::uint64_t> first{draw.random.below(32), draw.random.below(32)};
  Rows rows;
  for (std::size_t i = 0; i < draw.n; ++i) {
    const std::size_t row = i / side;
    rows.points.push_back(
        {static_cast<double>(first.x + i % side), static_cast<double>(first.y + row)});
  }
  return rows;
}

Rows decimal_grid(const Draw& draw) {
  const double step = draw.real("step");
  Rows rows = integer_grid(draw);
  for (Point& point : rows.points) point = {point.x * step, point.y * step};
  return rows;
}

Rows rotated_grid(const Draw& draw) {
  Rows rows = decimal_grid(draw);
  const Point direction = unit_vector(draw.random.unit());
  for (Point& point : rows.points) point = rotated(point, direction);
  return rows;
}

Rows hexagonal_grid(const Draw& draw) {
  const double step = draw.real("step");
  const bool corners = draw.count("corners") == 1;
  Rows rows = integer_grid(draw);
  for (Point& point : rows.points) {
    const double odd_row = std::fmod(point.y, 2);
    // Leaving out every third point of each row opens the hexagons.
    const double x =
        corners ? point.x + std::floor(point.x / 2) + 1.5 * odd_row : point.x + 0.5 * odd_row;
    point = {x * step, point.y * step * (std::numbers::sqrt3 / 2)};
  }
  return rows;
}

}  // namespace

std::vector<Family> grid_families() {
  const Parameter step{"step", 0.1, 1e-300, 1e290, false, "the distance between neighbours"};
  return {
      {"grid-integer", "a square grid of integers: every square is cocircular", integer_grid},
      {"grid-decimal",
       "a grid whose step is not a double: every rectangle is still cocircular",
       decimal_grid,
       {step}},
      {"grid-hexagonal",
       "the centres of regular hexagons, in rows of equal y",
       hexagonal_grid,
       {step, {"corners", 0, 0, 1, true, "1 for their corners: six nearly cocircular at a time"}}},
      {"grid-rotated", "a square grid turned by a random angle, and rounded", rotated_grid, {step}},
  };
}

}  // namespace cocirc::detail
