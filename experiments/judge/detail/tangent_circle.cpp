// As a point (x, y, r), a circle touches a line on a plane, and passes through the origin on a
// cone. Given that, it passes through another point on a plane too.

#include <algorithm>

#include <cocirc/experiments/judge/detail/tangent_circle.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail {
namespace {

using Triple = std::array<Algebra::Number, 3>;

/// normal . (x, y, r) = value.
struct Condition {
  Triple normal;
  Algebra::Number value;
};

Condition condition_for(Algebra& algebra, const Tangent& tangent, Point origin) {
  const auto from = algebra.of(tangent.from) - algebra.of(origin);
  if (tangent.is_point())
    return {{twice(from.x), twice(from.y), algebra.zero()}, squared_length(from)};
  const auto way = algebra.of(tangent.to) - algebra.of(tangent.from);
  return {{way.y, -way.x, sqrt(squared_length(way))}, cross(from, way)};
}

Triple cross_of(const Triple& a, const Triple& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// Zero on the cone of the circles through the origin.
Algebra::Number cone_product(const Triple& a, const Triple& b) {
  return a[0] * b[0] + a[1] * b[1] - a[2] * b[2];
}

}  // namespace

std::optional<TangentCircle> TangentCircle::find(Algebra& algebra, const Tangents& tangents) {
  for (std::size_t point = 0; point < 3; ++point) {
    for (std::size_t line = 0; line < 3 && tangents[point].is_point(); ++line) {
      if (tangents[line].is_point()) continue;
      if (tangents[line].ends_at(tangents[point].from))
        return through_end(algebra, tangents, point, line);
      if (turn_of(tangents[line].from, tangents[line].to, tangents[point].from) != Sign::positive)
        return std::nullopt;
    }
  }
  const auto pivot = static_cast<std::size_t>(std::ranges::find_if(tangents, &Tangent::is_point) -
                                              tangents.begin());
  const Point origin = tangents[pivot % 3].from;
  const Condition first = condition_for(algebra, tangents[(pivot + 1) % 3], origin);
  const Condition second = condition_for(algebra, tangents[(pivot + 2) % 3], origin);
  const Triple way = cross_of(first.normal, second.normal);
  if (pivot == 3) {
    const Triple third = condition_for(algebra, tangents[0], origin).normal;
    const Triple one = cross_of(second.normal, third);
    const Triple two = cross_of(third, first.normal);
    const auto part = [&](std::size_t k) { return first.value * one[k] + second.value * two[k]; };
    return if_in_order(
        algebra, tangents, origin,
        {part(0), part(1), part(2), way[0] * third[0] + way[1] * third[1] + way[2] * third[2]});
  }
  // The two conditions leave the line (start + t way) / way[k].
  std::array<std::size_t, 3> axes{0, 1, 2};
  std::ranges::rotate(axes, std::ranges::max_element(
                                axes, {}, [&](std::size_t k) { return std::abs(way[k].rough()); }));
  const auto* const axis =
      std::ranges::find_if(axes, [&](std::size_t k) { return way[k].sign() != Sign::zero; });
  if (axis == axes.end()) return std::nullopt;
  const std::size_t i = (*axis + 1) % 3;
  const std::size_t j = (*axis + 2) % 3;
  Triple start{algebra.zero(), algebra.zero(), algebra.zero()};
  start[i] = first.value * second.normal[j] - second.value * first.normal[j];
  start[j] = second.value * first.normal[i] - first.value * second.normal[i];
  const Number a = cone_product(way, way);
  const Number b = cone_product(start, way);
  const Number c = cone_product(start, start);
  const Number discriminant = b * b - a * c;
  if (discriminant.sign() == Sign::negative) return std::nullopt;
  // These two forms give both roots, also when a is zero, unless `larger` is zero and they are one.
  Number larger = b.rough() > 0 ? -(b + sqrt(discriminant)) : sqrt(discriminant) - b;
  if (larger.sign() == Sign::zero) larger = -twice(b);
  for (const auto& [top, bottom] : {std::pair(larger, a), std::pair(c, larger)}) {
    const auto part = [&, t = top, under = bottom](std::size_t k) {
      return start[k] * under + t * way[k];
    };
    if (auto circle = if_in_order(algebra, tangents, origin,
                                  {part(0), part(1), part(2), way[*axis] * bottom}))
      return circle;
  }
  return std::nullopt;
}

// The centre is on the normal at that end. A line leaves the circle counter-clockwise, so its first
// point comes just before it, and its second just after.
std::optional<TangentCircle> TangentCircle::through_end(Algebra& algebra, const Tangents& tangents,
                                                        std::size_t point, std::size_t line) {
  const Point p = tangents[point].from;
  const Tangent& own = tangents[line];
  const Tangent& third = tangents[3 - point - line];
  const Sign side =
      third.is_point() ? turn_of(own.from, own.to, third.from) : turn_of(third.from, third.to, p);
  if ((own.from == p) != (line == (point + 1) % 3) || side != Sign::positive) return std::nullopt;
  const Vector way = algebra.of(own.to) - algebra.of(own.from);
  const Triple step{-way.y, way.x, sqrt(squared_length(way))};
  const auto [normal, value] = condition_for(algebra, third, p);
  const Number weight = normal[0] * step[0] + normal[1] * step[1] + normal[2] * step[2];
  if (weight.sign() != Sign::positive) return std::nullopt;
  return TangentCircle(algebra, tangents, p,
                       {value * step[0], value * step[1], value * step[2], weight});
}

// Three directions run counter-clockwise if at least two of their turns do.
std::optional<TangentCircle> TangentCircle::if_in_order(Algebra& algebra, const Tangents& tangents,
                                                        Point origin, Solution solution) {
  const Sign sign = solution.weight.sign();
  if (sign == Sign::zero || solution.r.sign() != sign) return std::nullopt;
  if (sign == Sign::negative) solution = {-solution.x, -solution.y, -solution.r, -solution.weight};
  const TangentCircle circle(algebra, tangents, origin, solution);
  int turns = 0;
  for (std::size_t k = 0; k < 3 && std::abs(turns) < 2; ++k) {
    const Tangent& a = tangents[k];
    const Tangent& b = tangents[(k + 1) % 3];
    const Algebra::Scope scope(algebra);
    turns += static_cast<int>(a.is_point() || b.is_point()
                                  ? cross(circle.way_to(a), circle.way_to(b)).sign()
                                  : turn_of(a.from, a.to, b.from, b.to));
  }
  return turns > 0 ? std::optional(circle) : std::nullopt;
}

TangentCircle::Vector TangentCircle::seen_from(Point p) const {
  const Vector gap = origin_ - algebra_->of(p);
  return {own_.x + gap.x * own_.weight, own_.y + gap.y * own_.weight};
}

Algebra::Number TangentCircle::depth_of(const Tangent& other) const {
  const Vector way = seen_from(other.from);
  if (other.is_point()) return own_.r * own_.r - squared_length(way);
  const Number height = cross(along(other), way);
  return own_.r * own_.r * squared_length(along(other)) - height * height;
}

Sign TangentCircle::reach_of(const Tangent& other) const {
  if (std::ranges::count(tangents, other) +
          std::ranges::count(tangents, Tangent{other.to, other.from}) >
      0)
    return Sign::zero;
  const Algebra::Scope scope(*algebra_);
  return depth_of(other).sign();
}

Sign TangentCircle::ahead_on(const Tangent& line) const {
  // At a point where another line touches, the centre lies on that one's normal.
  for (const Tangent& own : tangents) {
    if (!own.is_point() && own.ends_at(line.from) &&
        std::ranges::count(tangents, Tangent{line.from, line.from}) > 0)
      return turn_of(own.from, own.to, line.to);
  }
  const Algebra::Scope scope(*algebra_);
  return dot(along(line), seen_from(line.from)).sign();
}

Sign TangentCircle::side_of(const Tangent& line) const {
  const Algebra::Scope scope(*algebra_);
  return cross(along(line), seen_from(line.from)).sign();
}

TangentCircle::Vector TangentCircle::way_to(const Tangent& touched) const {
  const Vector way = touched.is_point() ? seen_from(touched.from) : along(touched);
  return touched.is_point() ? Vector{-way.x, -way.y} : Vector{way.y, -way.x};
}

TangentCircle::Vector TangentCircle::way_to(const TangentCircle& other) const {
  const Vector gap = other.origin_ - origin_;
  const Solution& far = other.own_;
  return {(gap.x * far.weight + far.x) * own_.weight - own_.x * far.weight,
          (gap.y * far.weight + far.y) * own_.weight - own_.y * far.weight};
}

Point TangentCircle::centre() const {
  return {algebra_->nearest(origin_.x, own_.x, own_.weight),
          algebra_->nearest(origin_.y, own_.y, own_.weight)};
}

double TangentCircle::radius() const {
  return algebra_->nearest(algebra_->zero(), own_.r, own_.weight);
}

double TangentCircle::gap_to(const Tangent& other) const {
  const Algebra::Scope scope(*algebra_);
  const Number scale = twice(own_.r * own_.weight);
  return std::abs(
      algebra_->nearest(algebra_->zero(), depth_of(other),
                        other.is_point() ? scale : scale * squared_length(along(other))));
}

double TangentCircle::distance_along(const Tangent& line) const {
  const Algebra::Scope scope(*algebra_);
  return std::abs(algebra_->nearest(algebra_->zero(), dot(along(line), seen_from(line.from)),
                                    own_.weight * sqrt(squared_length(along(line)))));
}

}  // namespace cocirc::detail
