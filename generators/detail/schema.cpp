#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>
#include <utility>

#include <cocirc/generators/detail/schema.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

namespace {

bool is_measured(Scalar kind) {
  return kind == Scalar::z || kind == Scalar::length || kind == Scalar::squared_length;
}

/// Calls visit(kind, number) for each coordinate and length that is no part of a point.
void for_each_measured(const Schema& schema, auto& rows, const auto& visit) {
  const std::size_t count = schema.width() - 2 * schema.points();
  for (std::size_t k = 0; k < count; ++k) {
    if (!is_measured(schema.scalars[k])) continue;
    for (std::size_t i = k; i < rows.scalars.size(); i += count)
      visit(schema.scalars[k], rows.scalars[i]);
  }
}

}  // namespace

void Schema::move(Rows& rows, const Motion& motion) const {
  for (Point& point : rows.points) point = motion(point);
  for_each_measured(*this, rows, [&](Scalar kind, double& number) {
    number = kind == Scalar::squared_length ? motion.squared_length(number) : motion.length(number);
  });
}

void Schema::change_numbers(Rows& rows, const std::function<double(double)>& change) const {
  for (Point& point : rows.points) point = {change(point.x), change(point.y)};
  for_each_measured(*this, rows, [&](Scalar /*kind*/, double& number) { number = change(number); });
}

bool Schema::has_number(const Rows& rows, const std::function<bool(double)>& passes) const {
  bool found =
      std::ranges::any_of(rows.points, [&](Point p) { return passes(p.x) || passes(p.y); });
  for_each_measured(*this, rows,
                    [&](Scalar /*kind*/, double number) { found = found || passes(number); });
  return found;
}

double Schema::radius(const Rows& rows, std::size_t row) const {
  if (element != Element::circle) return 0;
  return scalars[0] == Scalar::squared_length ? std::sqrt(rows.scalars[row]) : rows.scalars[row];
}

bool Schema::starts_part(const Rows& rows, std::size_t row, std::size_t depth) const {
  if (row == 0) return true;
  const std::size_t first = width() - labels();
  for (std::size_t column = first; column < first + std::min(depth, labels()); ++column) {
    if (rows.at(row, column) != rows.at(row - 1, column)) return true;
  }
  return false;
}

Rows Schema::renumbered(Rows rows) const {
  if (count(Scalar::ordinal) == 0) return rows;
  const std::size_t first = width() - labels();
  const std::size_t in_row = width() - 2 * points();
  std::array<double, 3> before{};
  for (std::size_t row = 0; row < rows.size(); ++row) {
    bool starts_outer = row == 0;
    for (std::size_t column = first; column < rows.width; ++column) {
      const std::size_t k = column - 2 * points();
      double& label = rows.scalars[row * in_row + k];
      const bool differs = std::exchange(before[k], label) != label;
      if (scalars[k] == Scalar::ordinal)
        label = starts_outer ? 0 : rows.scalars[(row - 1) * in_row + k] + (differs ? 1 : 0);
      starts_outer = starts_outer || differs;
    }
  }
  return rows;
}

Rows Schema::subset(const Rows& rows, const std::vector<std::size_t>& groups) const {
  Rows some = no_rows();
  const std::size_t points_in_group = group * points();
  const std::size_t scalars_in_group = group * (width() - 2 * points());
  for (const std::size_t number : groups) {
    std::copy_n(rows.points.data() + number * points_in_group, points_in_group,
                std::back_inserter(some.points));
    std::copy_n(rows.scalars.data() + number * scalars_in_group, scalars_in_group,
                std::back_inserter(some.scalars));
  }
  return renumbered(std::move(some));
}

Rows Schema::reordered(const Rows& rows, Random& random) const {
  std::vector<std::size_t> order(rows.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  if (element != Element::corner) {
    random.shuffle(order);
  } else {
    auto ring = order.begin();
    for (const std::vector<Point>& corners : outlines(rows)) {
      const auto end = ring + std::ssize(corners);
      std::rotate(ring, ring + random.between(0, std::ssize(corners) - 1), end);
      if (random.below(2) == 0) std::reverse(ring, end);
      ring = end;
    }
  }
  return Schema{name, columns, element, scalars}.subset(rows, order);
}

std::vector<std::vector<Point>> Schema::outlines(const Rows& rows) const {
  std::vector<std::vector<Point>> chains;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const Point first = rows.points[row * points()];
    if (element != Element::corner || starts_ring(rows, row)) chains.emplace_back();
    chains.back().push_back(first);
    if (points() == 1) continue;
    const Point second = rows.points[2 * row + 1];
    if (element == Element::rectangle) {
      chains.back().insert(chains.back().end(), {{second.x, first.y}, second, {first.x, second.y}});
    } else {
      chains.back().push_back(second);
    }
  }
  return chains;
}

const Schema& schema_of_corners(const Rows& rows) {
  if (polygon_rows.fits(rows)) return polygon_rows;
  return polygons_rows.fits(rows) ? polygons_rows : ring_rows;
}

Rows as_rings(const Rows& rows) {
  COCIRC_ASSERT(rows.width <= ring_rows.width());
  Rows rings = ring_rows.no_rows();
  rings.points = rows.points;
  rings.scalars.resize(2 * rows.size());
  for (std::size_t column = 2; column < rows.width; ++column) {
    for (std::size_t row = 0; row < rows.size(); ++row)
      rings.at(row, column) = rows.at(row, column);
  }
  return ring_rows.renumbered(std::move(rings));
}

}  // namespace cocirc::detail
