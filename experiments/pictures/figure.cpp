#include <algorithm>
#include <cmath>

#include <cocirc/experiments/pictures/figure.hpp>

namespace cocirc::detail {
namespace {

/// Differences within a factor of two are exact (Sterbenz). Any other range is as wide as its
/// distance from zero, and needs no move.
double exact_origin(double low, double high) {
  return (low > 0 && high / 2 <= low) || (high < 0 && low / 2 >= high) ? low : 0;
}

}  // namespace

Frame::Frame(const Box& bounds)
    : origin_{exact_origin(bounds.low.x, bounds.high.x),
              exact_origin(bounds.low.y, bounds.high.y)} {
  const Box moved = (*this)(bounds);
  const double reach = std::max({-moved.low.x, -moved.low.y, moved.high.x, moved.high.y});
  if (reach > 0) power_ = -std::ilogb(reach) - 1;
}

Point Frame::operator()(Point p) const {
  return {std::ldexp(p.x - origin_.x, power_), std::ldexp(p.y - origin_.y, power_)};
}

Input Frame::operator()(Input input, Layout layout) const {
  for (Rows* rows : {&input.items, &input.queries}) {
    for (Point& point : rows->points) point = (*this)(point);
  }
  if (layout == Layout::circles) {
    const int power = input.options.contains("weights") ? 2 * power_ : power_;
    for (double& scalar : input.items.scalars) scalar = std::ldexp(scalar, power);
  }
  return input;
}

Box bounds_of(const Input& input, Layout layout) {
  const std::vector<Point>& some = input.points().empty() ? input.queries.points : input.points();
  if (some.empty()) return {{0, 0}, {1, 1}};
  Box box{some[0], some[0]};
  for (const Rows* rows : {&input.items, &input.queries}) {
    for (const Point point : rows->points) box.include(point);
  }
  for (std::size_t row = 0; layout == Layout::circles && row < input.items.size(); ++row) {
    const double scalar = input.items.scalars[row];
    const double radius =
        input.options.contains("weights") ? std::sqrt(std::max(scalar, 0.0)) : scalar;
    const auto [x, y] = input.points()[row];
    if (!std::isfinite(std::abs(x) + std::abs(y) + radius)) continue;
    box.include({x - radius, y - radius});
    box.include({x + radius, y + radius});
  }
  return box;
}

}  // namespace cocirc::detail
