#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include <cocirc/experiments/pictures/svg.hpp>
#include <cocirc/experiments/reports/formats.hpp>

namespace cocirc::detail {
namespace {

/// Shape tells the series apart where colour does not.
std::string series_mark(const Series& series, Point at) {
  constexpr std::array outlines{"m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
                                "m-3.5-3.5h7v7h-7z",
                                "m0-5l4.5 8h-9z",
                                "m0-5l5 5l-5 5l-5-5z",
                                "m-4-4l8 8m0-8l-8 8",
                                "m-5 0h10m-5-5v10",
                                "m0 5l4.5-8h-9z"};
  return fmt::format("<path d=\"M{:.1f} {:.1f}{}\" {}{}/>\n", at.x, at.y,
                     outlines[series.shape % outlines.size()], stroke(series.colour, 1.5),
                     svg_fill(series.colour));
}

}  // namespace

std::string chart_svg(const Chart& chart) {
  const double left = 34 + 6.6 * static_cast<double>(chart.y.longest_tick());
  const double height = chart.joined ? 240 : 19 * static_cast<double>(chart.y.ticks.size());
  const Box plot{{left, 10}, {left + 360, 10 + height}};
  const auto pixel = [&](double x, double y) {
    return Point{
        std::lerp(plot.low.x, plot.high.x, (x - chart.x.low) / (chart.x.high - chart.x.low)),
        std::lerp(plot.high.y, plot.low.y, (y - chart.y.low) / (chart.y.high - chart.y.low))};
  };
  std::string svg =
      svg_rectangle(plot.low, plot.high - plot.low, stroke(colour::faint, 1) + svg_fill("none"));
  for (const auto& [place, label] : chart.y.ticks) {
    const double y = pixel(0, place).y;
    svg += svg_line({plot.low.x, y}, {plot.high.x, y}, stroke("#e4e4e4", 1));
    svg += svg_label({plot.low.x - 6, y + 4}, label, R"(text-anchor="end" font-size="11")");
  }
  for (const auto& [place, label] : chart.x.ticks) {
    const double x = pixel(place, 0).x;
    svg += svg_line({x, plot.high.y}, {x, plot.high.y + 4}, stroke(colour::faint, 1));
    svg += svg_label({x, plot.high.y + 18}, label, R"(text-anchor="middle" font-size="11")");
  }
  svg += svg_label({(plot.low.x + plot.high.x) / 2, plot.high.y + 38}, chart.x.label,
                   R"(text-anchor="middle")");
  svg += svg_label({-(plot.low.y + plot.high.y) / 2, 14}, chart.y.label,
                   R"svg(text-anchor="middle" transform="rotate(-90)")svg");

  Point key{plot.high.x + 20, plot.low.y + 10};
  double right = plot.high.x + 24;
  for (const Series& series : chart.series) {
    const std::string pen = stroke(
        series.colour, 1.3, std::array{"", "5 4", "1 3"}[static_cast<std::size_t>(series.line)]);
    const ChartPoint* before = nullptr;
    for (const ChartPoint& p : series.points) {
      const Point at = pixel(p.x, p.y);
      if (chart.joined && before != nullptr) svg += svg_line(pixel(before->x, before->y), at, pen);
      if (series.line == Line::solid)
        svg += svg_line(pixel(p.x, p.low), pixel(p.x, p.high), pen) + series_mark(series, at);
      if (!p.note.empty()) svg += svg_label({at.x + 9, at.y + 4}, p.note, R"(font-size="11")");
      right = std::max(right, at.x + 12 + 6.4 * static_cast<double>(p.note.size()));
      before = &p;
    }
    if (series.name.empty()) continue;
    svg += series_mark(series, key) + svg_label({key.x + 12, key.y + 4}, series.name);
    right = std::max(right, key.x + 20 + 7.4 * static_cast<double>(series.name.size()));
    key.y += 19;
  }
  return svg_document({right, std::max(plot.high.y + 48, key.y)}, chart.title, svg);
}

}  // namespace cocirc::detail
