#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <cocirc/algorithms/proximity/metrics.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/pictures/rasters.hpp>
#include <cocirc/experiments/problems/generalised/metric_options.hpp>
#include <cocirc/experiments/problems/marks.hpp>

namespace cocirc::detail {
namespace {

/// Steps of the golden angle keep hues apart; lightness varies too, for those who see few hues.
std::string region_colour(Index site) {
  if (site == no_index) return "black";
  return fmt::format("hsl({:.0f},55%,{}%)", std::fmod(137.508 * site, 360), 55 + site * 13 % 35);
}

}  // namespace

std::string regions_svg(Input input) {
  constexpr std::size_t side = 256;
  const Metric metric = metric_of(input);
  const auto [low, high] = bounds_of(Input{input.items});
  const Point middle{low.x / 2 + high.x / 2, low.y / 2 + high.y / 2};
  const double reach = std::max(high.x - middle.x, high.y - middle.y);
  const double step = (reach > 0 ? reach : 1) * (2.5 / side);
  if (!std::isfinite(std::abs(middle.x) + std::abs(middle.y) + step * side))
    throw InputError("the sites are too far out for a raster round them");
  const auto offset = [&](std::size_t pixel) {
    return (static_cast<double>(pixel) + 0.5 - side / 2.0) * step;
  };
  input.queries.points.clear();
  for (std::size_t i = 0; i < side * side; ++i)
    input.queries.points.push_back({middle.x + offset(i % side), middle.y - offset(i / side)});

  const std::vector<bool> defined = defined_queries(metric, input);
  const MetricOrder order(metric, truth);
  std::vector<Index> owners;
  for (std::size_t i = 0; i < defined.size(); ++i)
    owners.push_back(defined[i] ? order.nearest(input.points(), input.queries.points[i])
                                : no_index);

  std::string svg =
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="768" height="828" viewBox="0 0 256 276" font-family="sans-serif" font-size="5">)"
      "\n"
      R"(<rect width="256" height="276" fill="white"/><g shape-rendering="crispEdges">)"
      "\n";
  for (std::size_t first = 0, last = 0; first < owners.size(); first = last) {
    while (last < first - first % side + side && owners[last] == owners[first]) ++last;
    svg += fmt::format(R"(<rect x="{}" y="{}" width="{}" height="1" fill="{}"/>)"
                       "\n",
                       first % side, first / side, last - first, region_colour(owners[first]));
  }
  svg += "</g>\n";
  for (const Point site : input.points())
    svg += fmt::format(
        R"(<circle cx="{:.2f}" cy="{:.2f}" r="1.2" stroke="white" stroke-width="0.4"/>)"
        "\n",
        side / 2.0 + (site.x - middle.x) / step, side / 2.0 - (site.y - middle.y) / step);
  // metric_of has checked the name against its list.
  return svg +
         fmt::format(
             R"(<text x="3" y="264">Nearest site under {}, sampled at {} x {} points; black where undefined.</text>)"
             R"(<text x="3" y="271">Comparisons are {}. Centre ({:.6g}, {:.6g}), width {:.6g}.</text></svg>)"
             "\n",
             is_euclidean(input.options) ? "euclidean" : input.options.at(metric_option.name), side,
             side, metric.is_exact() ? "exact" : "rounded", middle.x, middle.y, step * side);
}

}  // namespace cocirc::detail
