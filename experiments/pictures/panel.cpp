#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include <fmt/core.h>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/pictures/panel.hpp>
#include <cocirc/experiments/pictures/svg.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {
namespace {

/// Renderers lose accuracy, and patience, on coordinates far beyond the picture.
constexpr double most_pixels = 1e5;

bool is_drawable(Point pixel) {
  return std::abs(pixel.x) < most_pixels && std::abs(pixel.y) < most_pixels;
}

double length_of(Point vector) { return std::hypot(vector.x, vector.y); }

}  // namespace

Panel::Panel(const Box& view, double pixels)
    : pixels_(pixels), centre_{(view.low.x + view.high.x) / 2, (view.low.y + view.high.y) / 2} {
  const double extent = std::max(view.high.x - view.low.x, view.high.y - view.low.y);
  scale_ = pixels / (1.3 * (extent > 0 ? extent : 1));
}

Point Panel::pixel(Point p) const {
  return {pixels_ / 2 + (p.x - centre_.x) * scale_, pixels_ / 2 - (p.y - centre_.y) * scale_};
}

void Panel::draw_chain(Points points, bool closed, const std::string& attributes,
                       std::span<const std::vector<Point>> holes) {
  const auto path_of = [&](Points chain) {
    std::string path;
    for (const Point point : chain) {
      const Point at = pixel(point);
      if (is_drawable(at))
        path += fmt::format("{}{:.1f} {:.1f}", path.empty() ? 'M' : 'L', at.x, at.y);
    }
    return closed && !path.empty() ? path + 'Z' : path;
  };
  std::string path = path_of(points);
  for (const std::vector<Point>& hole : holes) path += path_of(hole);
  if (!path.empty())
    body_ += fmt::format("<path d=\"{}\" {}{}/>\n", path, attributes,
                         holes.empty() ? "" : R"( fill-rule="evenodd")");
}

void Panel::draw_line_through(Point a, Point b, const std::string& attributes) {
  const double reach = 4 / length_of(b - a);
  const Point step{(b.x - a.x) * reach, (b.y - a.y) * reach};
  draw_chain(std::array{a - step, Point{a.x + step.x, a.y + step.y}}, false, attributes);
}

void Panel::draw_input(const Input& placed, const Schema& schema) {
  const Layout layout = schema.layout();
  const std::string outline = stroke(colour::faint, 1) + svg_fill("none");
  const std::string area =
      stroke(colour::faint, 1) + svg_fill(colour::faint) + R"( fill-opacity="0.12")";
  if (layout == Layout::circles) {
    for (std::size_t row = 0; row < placed.items.size(); ++row) {
      const double radius = schema.radius(placed.items, row);
      if (radius * scale_ < most_pixels)
        body_ += svg_circle(pixel(placed.points()[row]), radius * scale_, area);
    }
  }
  if (layout == Layout::points || layout == Layout::circles) return;
  const std::vector<std::vector<Point>> chains = schema.outlines(placed.items);
  if (layout == Layout::rings && !chains.empty())
    return draw_chain(chains[0], true, area, std::span(chains).subspan(1));
  for (const std::vector<Point>& chain : chains) {
    if (layout == Layout::half_planes) {
      draw_line_through(chain[0], chain[1], outline);
      const double tick = 8 / scale_ / length_of(chain[1] - chain[0]);  // toward the inside
      const Point gap = chain[1] - chain[0];
      draw_chain(std::array{chain[0], Point{chain[0].x - gap.y * tick, chain[0].y + gap.x * tick}},
                 false, outline);
    } else {
      draw_chain(chain, layout != Layout::segments,
                 layout == Layout::segments ? stroke(colour::faint, 3) : area);
    }
  }
}

void Panel::draw_points(const Input& placed, const Schema& schema, Numbers named) {
  const std::size_t count = placed.items.size() + placed.queries.size();
  const double radius = count <= 50 ? 3 : (count <= 1000 ? 1.8 : 0.9);
  // Points too close to tell apart share one label.
  std::vector<std::pair<Point, std::string>> labels;
  const auto add_label = [&](Point at, const std::string& text) {
    const auto near = std::ranges::find_if(
        labels, [&](const auto& label) { return length_of(label.first - at) < 12; });
    if (near == labels.end()) {
      labels.emplace_back(at, text);
    } else if (near->second.size() < 24) {
      near->second += ", " + text;
    }
  };
  for (const Point point : placed.points())
    body_ += svg_circle(pixel(point), placed.items.points_in_row() == 2 ? radius / 2 : radius, "");
  for (Index row = 0; row < placed.items.size(); ++row) {
    if (count > 24 && std::ranges::count(named, row) == 0) continue;
    const Point first = placed.points()[row * placed.items.points_in_row()];
    const Point last = schema.layout() == Layout::segments ? placed.points()[2 * row + 1] : first;
    add_label(pixel({(2 * first.x + last.x) / 3, (2 * first.y + last.y) / 3}), std::to_string(row));
  }
  for (std::size_t query = 0; query < placed.queries.size(); ++query) {
    const auto [x, y] = pixel(placed.queries.points[query]);
    body_ += svg_line({x - radius, y - radius}, {x + radius, y + radius}, stroke(colour::ink, 1.2));
    body_ += svg_line({x - radius, y + radius}, {x + radius, y - radius}, stroke(colour::ink, 1.2));
    if (count <= 24) add_label({x, y}, "q" + std::to_string(query));
  }
  for (const auto& [at, text] : labels) {
    const bool leftward = at.x > 0.8 * pixels_;
    body_ += svg_label({at.x + (leftward ? -9 : 9), at.y - 7}, text,
                       leftward ? R"(text-anchor="end")" : "");
  }
}

void Panel::draw_shape(const Mark& mark, std::string_view colour, double width,
                       std::string_view fill_opacity) {
  if (mark.points.empty()) return;
  const Point first = pixel(mark.points[0]);
  const std::string filled =
      stroke(colour, width) + svg_fill(colour) + fmt::format(R"( fill-opacity="{}")", fill_opacity);
  if (!mark.curves.empty()) {
    std::string path;
    for (const auto& [from, control, to] : mark.curves)
      path +=
          fmt::format("M{:.1f} {:.1f}Q{:.1f} {:.1f} {:.1f} {:.1f}", pixel(from).x, pixel(from).y,
                      pixel(control).x, pixel(control).y, pixel(to).x, pixel(to).y);
    body_ += fmt::format("<path d=\"{}\" {}/>\n", path, stroke(colour, width) + svg_fill("none"));
  } else if (mark.kind == Mark::Kind::path ||
             (mark.kind == Mark::Kind::area && mark.points.size() > 1)) {
    const bool closed = mark.kind == Mark::Kind::area;
    draw_chain(mark.points, closed, closed ? filled : stroke(colour, width) + svg_fill("none"),
               mark.holes);
  } else if (is_drawable(first)) {
    const bool is_circle = mark.kind == Mark::Kind::circle;
    body_ +=
        svg_circle(first, is_circle ? length_of(pixel(mark.points[1]) - first) : 1 + 1.5 * width,
                   is_circle ? filled : stroke(colour, width) + svg_fill("white"));
  }
  if (!mark.label.empty() && is_drawable(first))
    body_ += svg_label({first.x, first.y + 19}, mark.label,
                       R"(text-anchor="middle" font-size="11")" + svg_fill(colour));
}

void Panel::draw(const Mark& mark) { draw_shape(mark, colour::ink, 1, "0.04"); }

void Panel::tint(const Mark& mark) {
  std::uint64_t hash = 0;
  for (const Index row : mark.key) hash = combine(hash, row);
  const double hue = Random(hash).unit() * 2 * std::numbers::pi;
  const auto channel = [&](int third) {
    return static_cast<int>(222 + 30 * std::cos(hue - third * 2 * std::numbers::pi / 3));
  };
  draw_chain(mark.points, true,
             svg_fill(fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(1), channel(2))),
             mark.holes);
}

void Panel::highlight(const Mark& mark, std::string_view colour) {
  draw_chain(mark.link, false, stroke(colour, 2, "7 4"));
  draw_shape(mark, colour, 2.5, "0.2");
}

void Panel::draw_witness(Points points, Evidence evidence) {
  const std::string dotted = stroke(colour::green, 1.5, "2 3") + svg_fill("none");
  if (evidence == Evidence::circle && points.size() >= 3) {
    const Point centre = pixel(circumcentre(points[0], points[1], points[2], truth));
    if (is_drawable(centre)) {
      body_ += svg_circle(centre, length_of(pixel(points[0]) - centre), dotted);
    } else {
      draw_line_through(
          points[0],
          std::ranges::max(points.first(3), {}, [&](Point p) { return length_of(p - points[0]); }),
          dotted);
    }
  } else if (evidence == Evidence::line && points.size() >= 2) {
    draw_line_through(points[0], points[1], dotted);
  }
  for (const Point point : points)
    body_ += svg_circle(pixel(point), 7, stroke(colour::green, 1.5) + svg_fill("none"));
}

void Panel::say(std::string_view text) {
  body_ += svg_label({pixels_ / 2, pixels_ - 12}, text,
                     R"(text-anchor="middle")" + svg_fill(colour::vermilion));
}

std::string Panel::svg(Point corner) const {
  return fmt::format("<svg x=\"{:g}\" y=\"{:g}\" width=\"{:g}\" height=\"{:g}\">\n{}</svg>\n",
                     corner.x, corner.y, pixels_, pixels_, body_) +
         svg_rectangle(corner, {pixels_, pixels_}, stroke(colour::faint, 1) + svg_fill("none"));
}

}  // namespace cocirc::detail
