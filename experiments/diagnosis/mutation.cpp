#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include <cocirc/experiments/diagnosis/mutation.hpp>
#include <cocirc/experiments/diagnosis/stored_call.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>

namespace cocirc::detail {
namespace {

/// Gives exact signs, and keeps one call at random among those that do arithmetic on points.
class CallSampler final : public FilteredEvaluator {
 public:
  explicit CallSampler(Random& random) : random_(random) {}

  Sign sign(const Call& call) override {
    const bool is_comparison = call.is(compare_x) || call.is(compare_y);
    const bool has_points = std::ranges::count(call.formula().operand_widths(), 2) > 0;
    if (has_points && (!is_comparison || random_.below(16) == 0) && random_.below(++seen_) == 0)
      chosen = StoredCall(call);
    return FilteredEvaluator::sign(call);
  }

  std::optional<StoredCall> chosen;

 private:
  Random& random_;
  std::uint64_t seen_ = 0;
};

/// Slides one coordinate of the point to a double at which the call's exact sign has just changed.
std::optional<Point> slide_to_zero(const StoredCall& call, Point point, double Point::* axis,
                                   double extent) {
  const auto at = [&](double value) {
    Point moved = point;
    moved.*axis = value;
    return moved;
  };
  const Sign start = call.exact_sign();
  const auto has_changed = [&](double value) {
    return call.moving(point, at(value)).exact_sign() != start;
  };
  for (int power = -56; power <= 2; power += 2) {
    for (const double way : {1.0, -1.0}) {
      double before = point.*axis;
      double after = before + way * std::ldexp(extent, power);
      if (!std::isfinite(after) || !has_changed(after)) continue;
      for (int halvings = 0; halvings < 128; ++halvings) {
        const double middle = before / 2 + after / 2;
        if (middle == before || middle == after) break;
        (has_changed(middle) ? after : before) = middle;
      }
      return at(after);
    }
  }
  return std::nullopt;
}

struct Setting {
  const char* name;
  Point origin;
  double size;
  int decimals;
};

constexpr std::array places{Setting{"in degrees", {-73.98, 40.75}, 0.01, 6},
                            Setting{"in metres on a map", {500000, 5400000}, 100, 2},
                            Setting{"in millimetres on a map", {500000, 5400000}, 1, 3},
                            Setting{"in degrees, close up", {-73.98, 40.75}, 0x1p-13, 8},
                            Setting{"in whole numbers", {0, 0}, 0x1p17, 0},
                            Setting{"in pixels", {0, 0}, 1000, 0},
                            Setting{"in hundredths", {0, 0}, 100, 2}};

double power_of_ten(std::int64_t exponent) {
  double power = 1;
  for (std::int64_t i = 0; i < exponent; ++i) power *= 10;
  return power;
}

Input with_decimals(Input input, const Schema& schema, int decimals) {
  return with_numbers(std::move(input), schema, [unit = power_of_ten(decimals)](double number) {
    return std::round(number * unit) / unit + 0.0;
  });
}

Input flattened(Input input, double factor) {
  const double base = bounds_of(input).low.y;
  for (Rows* rows : {&input.items, &input.queries}) {
    for (Point& p : rows->points) p.y = base + (p.y - base) * factor;
  }
  return input;
}

/// Between two points at fault, beyond one of them, or beside one.
Point point_near(Points at, Numbers witness, Random& random) {
  const auto any = [&] {
    return at[witness.empty() ? random.below(at.size())
                              : witness[random.below(witness.size())] % at.size()];
  };
  const Point from = any();
  const Point to = any();
  const double share = std::array{0.5, 2.0, -1.0, 1e-3, 1e-9, random.unit()}[random.below(6)];
  return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
}

}  // namespace

std::optional<Input> sharpened(const Method& method, Input input, Random& random) {
  CallSampler sampler(random);
  run_unjudged(method, input, AnyKernel(sampler));
  if (!sampler.chosen) return std::nullopt;
  const std::vector<Point> points = sampler.chosen->points();
  const Point from = points[random.below(points.size())];
  double extent = 0;
  for (const Point p : points)
    extent = std::max({extent, std::abs(p.x - from.x), std::abs(p.y - from.y)});
  const auto axis = random.below(2) == 0 ? &Point::x : &Point::y;
  std::optional<Point> to = slide_to_zero(*sampler.chosen, from, axis, extent);
  if (!to) return std::nullopt;
  (*to).*axis = step_ulps((*to).*axis, random.between(-2, 2) / 2);
  if (!std::isfinite((*to).*axis)) return std::nullopt;
  for (Rows* rows : {&input.items, &input.queries}) std::ranges::replace(rows->points, from, *to);
  return input;
}

Input amplified(const Problem& problem, Input input, Numbers witness, Random& random) {
  const Schema schema = problem.schema_of(input);
  const std::uint64_t way = random.below(8);
  if (way < 3 && schema.serves(point_rows) && !input.points().empty()) {
    for (std::size_t i = 0; i < schema.group; ++i)
      input.items.points.push_back(point_near(input.points(), witness, random));
    return input;
  }
  if (way < 4) return reordered(std::move(input), schema, random);
  if (way == 4)
    return jiggled(input,
                   std::ldexp(ulp_of(largest_coordinate(input)), static_cast<int>(random.below(4))),
                   true, random);
  if (way == 5) return flattened(std::move(input), 1 / power_of_ten(random.between(1, 4)));
  if (box_option.is_in(input.options))
    return sharpened(problem.default_for(input.options), input, random).value_or(input);
  return with_rows_moved(std::move(input), schema,
                         way == 6 ? Motion::scaling(power_of_ten(random.between(0, 4)) / 1000)
                                  : Motion::shift(places[random.below(2)].origin));
}

Input made_plain(Input input, const Schema& schema, bool stays_put, Random& random,
                 std::string& origin) {
  if (random.below(4) == 0 && schema.element != Element::circle) {
    input = flattened(std::move(input), 1 / power_of_ten(random.between(1, 3)));
    origin += ", flattened";
  }
  if (stays_put || box_option.is_in(input.options) || random.below(2) == 0) {
    const int decimals = std::array{1, 2, 3, 4, 6, 8, 9}[random.below(7)];
    origin += fmt::format(", rounded to {} decimals", decimals);
    return with_decimals(std::move(input), schema, decimals);
  }
  const Setting& place = places[random.below(places.size())];
  origin += fmt::format(", {}", place.name);
  for (const Motion& motion : {Motion::scaling(place.size), Motion::shift(place.origin)})
    input = with_rows_moved(std::move(input), schema, motion);
  return with_decimals(std::move(input), schema, place.decimals);
}

}  // namespace cocirc::detail
