#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/pictures/step_picture.hpp>
#include <cocirc/experiments/pictures/svg.hpp>

namespace cocirc::detail {

static constexpr double step_pixels = 520;

StepPainter::StepPainter(const Input& input, std::span<const Figure> figures) {
  const Input placed = Frame(bounds_of(input))(input);
  sites_ = placed.points();
  const Box bounds = bounds_of(placed);
  const auto side_of = [](const Box& box) {
    return std::max(box.high.x - box.low.x, box.high.y - box.low.y);
  };
  Box view = bounds;
  for (const Figure& figure : figures) {
    if (figure.role != Figure::Role::vertex || !is_finite(figure.points[0])) continue;
    Box wider = view;
    wider.include(figure.points[0]);
    if (side_of(wider) <= 1.6 * side_of(bounds)) view = wider;
  }
  middle_ = {(view.low.x + view.high.x) / 2, (view.low.y + view.high.y) / 2};
  scale_ = step_pixels / (side_of(view) > 0 ? 1.35 * side_of(view) : 1);
}

Point StepPainter::pixel(Point framed) const {
  return {step_pixels / 2 + scale_ * (framed.x - middle_.x),
          step_pixels / 2 - scale_ * (framed.y - middle_.y)};
}

std::string StepPainter::element(const Figure& figure) const {
  using enum Figure::Role;
  const auto is_drawable = [&](Point p) {
    return std::abs(pixel(p).x) + std::abs(pixel(p).y) < 1e7;
  };
  if (figure.role == sweep_line) {
    const double y = pixel(figure.points[0]).y;
    return y > 0 && y < step_pixels ? svg_line({0, y}, {step_pixels, y}, stroke(colour::green, 1.5))
                                    : "";
  }
  if (figure.points.empty() || !std::ranges::all_of(figure.points, is_drawable)) return {};
  const Point first = pixel(figure.points[0]);
  if (figure.role == vertex) return svg_circle(first, 2.5, svg_fill(colour::ink));
  if (figure.role == queued_event)
    return svg_rectangle({std::round(first.x) - 3, std::round(first.y) - 3}, {6, 6},
                         stroke(colour::green, 1.5) + svg_fill("white"));
  if (figure.role == circle)
    return svg_circle(first, static_cast<double>(distance_between(first, pixel(figure.points[1]))),
                      stroke(colour::vermilion, 1, "4 3") + svg_fill("none"));
  std::string path;
  for (const Point point : figure.points)
    path +=
        fmt::format("{}{:.1f} {:.1f}", path.empty() ? 'M' : ' ', pixel(point).x, pixel(point).y);
  const std::string_view ink =
      figure.role == beach ? colour::blue : (figure.role == edge ? colour::ink : colour::vermilion);
  return fmt::format("<path d=\"{}\" {}{}/>\n", path, stroke(ink, figure.role == edge ? 1 : 2),
                     svg_fill("none"));
}

std::string StepPainter::svg(const Step& step) const {
  std::string body;
  for (const Figure& figure : step.figures) body += element(figure);
  std::vector<Point> labelled;
  for (Index row = 0; row < sites_.size(); ++row) {
    const Point at = pixel(sites_[row]);
    const bool is_involved = std::ranges::count(step.involved, row) > 0;
    const std::string_view ink =
        is_involved ? colour::vermilion
                    : (std::ranges::count(step.done, row) > 0 ? colour::ink : colour::faint);
    body += svg_circle(at, 4, stroke(ink, 1.5) + svg_fill(ink == colour::faint ? "white" : ink));
    Point place{at.x + 6, at.y - 6};
    while (std::ranges::any_of(labelled,
                               [&](Point other) { return distance_between(other, place) < 12; }))
      place.x += 8;
    labelled.push_back(place);
    body += svg_label(place, std::to_string(row), svg_fill(ink));
  }
  return svg_document({step_pixels, step_pixels}, step.event, body);
}

}  // namespace cocirc::detail
