#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <cocirc/experiments/pictures/svg.hpp>
#include <cocirc/experiments/reports/formats.hpp>

namespace cocirc::detail {
namespace {

/// Shape tells the series apart where colour does not.
std::string series_mark(std::size_t series, Point at) {
  constexpr std::array outlines{"m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
                                "m-3.5-3.5h7v7h-7z",
                                "m0-5l4.5 8h-9z",
                                "m0-5l5 5l-5 5l-5-5z",
                                "m-4-4l8 8m0-8l-8 8",
                                "m-5 0h10m-5-5v10",
                                "m0 5l4.5-8h-9z"};
  const std::string_view colour = series_colours[series % series_colours.size()];
  return fmt::format("<path d=\"M{:.1f} {:.1f}{}\" {}{}/>\n", at.x, at.y,
                     outlines[series % outlines.size()], stroke(colour, 1.5), svg_fill(colour));
}

}  // namespace

std::string chart_svg(const Chart& chart) {
  constexpr Box plot{{56, 14}, {516, 274}};
  const auto pixel = [&](double x, double percent) {
    return Point{plot.low.x + (plot.high.x - plot.low.x) * (x - chart.left_edge()) /
                                  (chart.right_edge() - chart.left_edge()),
                 plot.high.y - (plot.high.y - plot.low.y) * (percent + 3) / 106};
  };
  std::string svg =
      svg_rectangle(plot.low, plot.high - plot.low, stroke(colour::faint, 1) + svg_fill("none"));
  for (int percent = 0; percent <= 100; percent += 25) {
    const double y = pixel(0, percent).y;
    svg += svg_line({plot.low.x, y}, {plot.high.x, y}, stroke("#e4e4e4", 1));
    svg += svg_label({plot.low.x - 6, y + 4}, fmt::format("{}%", percent), R"(text-anchor="end")");
  }
  for (const auto& [place, label] : chart.ticks) {
    const double x = pixel(place, 0).x;
    svg += svg_line({x, plot.high.y}, {x, plot.high.y + 4}, stroke(colour::faint, 1));
    svg += svg_label({x, plot.high.y + 18}, label, R"(text-anchor="middle" font-size="11")");
  }
  svg += svg_label({(plot.low.x + plot.high.x) / 2, plot.high.y + 38}, chart.x_label,
                   R"(text-anchor="middle")");

  std::size_t longest_name = 0;
  for (std::size_t i = 0; i < chart.series.size(); ++i) {
    const std::string pen = stroke(series_colours[i % series_colours.size()], 1.3);
    const std::vector<ChartPoint>& points = chart.series[i].points;
    for (std::size_t k = 0; k < points.size(); ++k) {
      const ChartPoint& p = points[k];
      if (chart.joined && k > 0)
        svg += svg_line(pixel(points[k - 1].x, points[k - 1].y), pixel(p.x, p.y), pen);
      svg += svg_line(pixel(p.x, p.low), pixel(p.x, p.high), pen) + series_mark(i, pixel(p.x, p.y));
    }
    const Point key{plot.high.x + 22, plot.low.y + 10 + 19 * static_cast<double>(i)};
    svg += series_mark(i, key) + svg_label({key.x + 12, key.y + 4}, chart.series[i].name);
    longest_name = std::max(longest_name, chart.series[i].name.size());
  }
  const double height =
      std::max(plot.high.y + 48, 30 + 19 * static_cast<double>(chart.series.size()));
  return svg_document({plot.high.x + 44 + 7.4 * static_cast<double>(longest_name), height},
                      chart.title, svg);
}

}  // namespace cocirc::detail
