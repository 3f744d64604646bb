#include <algorithm>
#include <cmath>

#include <cocirc/experiments/problems/marks.hpp>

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

Input Frame::operator()(Input input, const Schema& schema) const {
  for (const Motion& motion : {Motion::shift({-origin_.x, -origin_.y}), Motion::doubling(power_)})
    input = with_rows_moved(std::move(input), schema, motion);
  return input;
}

std::vector<Mark> lines_between(const Input& placed, Numbers pairs) {
  std::vector<Mark> marks;
  for (std::size_t i = 0; i + 1 < pairs.size(); i += 2)
    marks.push_back({Mark::Kind::path,
                     {placed.points()[pairs[i]], placed.points()[pairs[i + 1]]},
                     {pairs[i], pairs[i + 1]}});
  return marks;
}

std::vector<Mark> row_shapes(const Input& placed, Numbers rows, const Schema& schema,
                             std::size_t arity) {
  const std::vector<std::vector<Point>> shapes = schema.outlines(placed.items);
  std::vector<Mark> marks;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::span entry = rows.subspan(i - i % arity, arity);
    if (rows[i] < shapes.size())
      marks.push_back({schema.layout() == Layout::segments ? Mark::Kind::path : Mark::Kind::area,
                       shapes[rows[i]],
                       {entry.begin(), entry.end()}});
  }
  return marks;
}

std::vector<Mark> labelled_dots(const Rows& rows, Numbers answers, std::string (*text)(Index)) {
  std::vector<Mark> marks;
  for (Index i = 0; i < std::min(answers.size(), rows.size()); ++i)
    marks.push_back({Mark::Kind::dot,
                     {rows.points[i * rows.points_in_row()]},
                     {i, answers[i]},
                     {},
                     text(answers[i])});
  return marks;
}

std::vector<Mark> component_labels(const Input& placed, Numbers labels) {
  return labelled_dots(placed.items, labels,
                       [](Index label) { return "with " + std::to_string(label); });
}

}  // namespace cocirc::detail
