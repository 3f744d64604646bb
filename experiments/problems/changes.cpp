#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <utility>

#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/changes.hpp>

namespace cocirc::detail {

Box bounds_of(const Input& input, const Schema& schema) {
  const std::vector<Point>& some = input.points().empty() ? input.queries.points : input.points();
  if (some.empty()) return {{0, 0}, {1, 1}};
  Box box{some[0], some[0]};
  for (const Rows* rows : {&input.items, &input.queries}) {
    for (const Point point : rows->points) box.include(point);
  }
  for (std::size_t row = 0; schema.element == Element::circle && row < input.items.size(); ++row) {
    const double radius = schema.radius(input.items, row);
    const auto [x, y] = input.points()[row];
    if (!std::isfinite(std::abs(x) + std::abs(y) + radius)) continue;
    box.include({x - radius, y - radius});
    box.include({x + radius, y + radius});
  }
  return box;
}

double extent_of(const Input& input) {
  const auto [low, high] = bounds_of(input);
  return std::min(std::max(high.x - low.x, high.y - low.y), DBL_MAX);
}

double largest_coordinate(const Input& input) {
  const auto [low, high] = bounds_of(input);
  return std::max({-low.x, -low.y, high.x, high.y});
}

bool is_all_finite(const Input& input) {
  const auto is_usable = [](Point p) { return is_finite(p); };
  return std::ranges::all_of(input.items.points, is_usable) &&
         std::ranges::all_of(input.queries.points, is_usable) &&
         std::ranges::all_of(input.items.scalars, [](double size) { return std::isfinite(size); });
}

std::optional<Input> moved(const Problem& problem, Input input, const Motion& motion) {
  const Schema schema = problem.schema_of(input);
  for (auto& [name, text] : input.options) {
    std::optional<std::string> followed = problem.option(name)->follow(text, motion);
    if (!followed) return std::nullopt;
    text = std::move(*followed);
  }
  return with_rows_moved(std::move(input), schema, motion);
}

Input with_rows_moved(Input input, const Schema& schema, const Motion& motion) {
  schema.move(input.items, motion);
  point_rows.move(input.queries, motion);
  return input;
}

Input with_numbers(Input input, const Schema& schema, const std::function<double(double)>& change) {
  schema.change_numbers(input.items, change);
  point_rows.change_numbers(input.queries, change);
  return input;
}

Input reordered(Input input, const Schema& schema, Random& random) {
  input.items = schema.reordered(input.items, random);
  return input;
}

Input jiggled(Input input, double reach, bool together, Random& random) {
  const std::uint64_t salt = random.bits();
  const auto jiggle = [&](Point p) {
    Random own(together ? combine(combine(salt, std::bit_cast<std::uint64_t>(p.x + 0.0)),
                                  std::bit_cast<std::uint64_t>(p.y + 0.0))
                        : random.bits());
    return Point{p.x + reach * (2 * own.unit() - 1), p.y + reach * (2 * own.unit() - 1)};
  };
  for (Rows* rows : {&input.items, &input.queries})
    std::ranges::transform(rows->points, rows->points.begin(), jiggle);
  return input;
}

}  // namespace cocirc::detail
