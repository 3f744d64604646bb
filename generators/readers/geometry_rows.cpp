#include <algorithm>
#include <array>

#include <cocirc/generators/readers/formats.hpp>

namespace cocirc::detail {

void GeometryRows::start_feature(const JsonValue& properties) {
  radius_.reset();
  for (const char* name : {"r", "radius", "weight"}) {
    if (schema_.layout() != Layout::circles || radius_ || !properties.find(name)) continue;
    if (name[0] == 'w' && schema_.count(Scalar::length) > 0)
      properties[name].fail("'weight' is no radius; give --weights");
    radius_ = coordinate(properties[name]);
  }
}

void GeometryRows::note(Remark remark, const char* at) {
  if (std::exchange(noted_[static_cast<std::size_t>(remark)], true)) return;
  constexpr std::array remarks{
      ": empty and null geometries make no row, and are not counted",
      ": left out the Z of each position",
      ": the ring does not end where it starts, which the OGC forbids; read it as closed"};
  options_.warn(source_.place(at) + remarks[static_cast<std::size_t>(remark)]);
}

void GeometryRows::add(Geometry given) {
  using Part = Geometry::Kind;
  const Part part = given.kind;
  std::vector<Point>& points = given.points;
  const char* const at = given.at;
  const auto add_numbers = [&](auto... numbers) {
    add_row(rows_, std::array{numbers...}, source_, at);
  };
  const auto require = [&](bool holds, const char* otherwise) {
    if (!holds) source_.fail(at, otherwise);
  };
  const bool is_ring = part == Part::shell || part == Part::hole;
  if (is_ring && schema_.layout() == Layout::rings && points.front() != points.back())
    note(Remark::open_ring, at);
  if (is_ring && points.size() > 1 && points.front() == points.back()) points.pop_back();

  switch (schema_.layout()) {
    case Layout::polygon:
      require(chains_ == 0 && (part == Part::point || rows_.size() == 0),
              "a second ring or line, where one polygon is expected");
      [[fallthrough]];
    case Layout::points:
      for (const Point p : points) add_numbers(p.x, p.y);
      break;
    case Layout::polygons:
      require(part != Part::hole && part != Part::point, "expected polygons without holes");
      for (const Point p : points) add_numbers(p.x, p.y, static_cast<double>(chains_));
      break;
    case Layout::rings:
      require(is_ring, "expected polygons");
      rings_ = part == Part::shell ? 0 : rings_ + 1;
      if (part == Part::shell) ++polygons_;
      for (const Point p : points) add_numbers(p.x, p.y, polygons_ - 1, rings_);
      break;
    case Layout::segments:
      if (part == Part::point && schema_.element == Element::segment_or_point)
        points.push_back(points[0]);
      [[fallthrough]];
    case Layout::half_planes:
      require(points.size() > 1, "a point, where lines are expected");
      if (is_ring) points.push_back(points.front());
      for (std::size_t i = 1; i < points.size(); ++i)
        add_numbers(points[i - 1].x, points[i - 1].y, points[i].x, points[i].y);
      break;
    case Layout::rectangles:
      require(part == Part::shell && points.size() == 4, "expected a polygon of four corners");
      add_rectangle(points, at);
      break;
    case Layout::circles:
      require(part == Part::point && radius_,
              "a circle is a GeoJSON point with a property 'r' or 'radius'");
      add_numbers(points[0].x, points[0].y, radius_.value_or(0));
      break;
  }
  if (part != Part::point) ++chains_;
}

void GeometryRows::add_rectangle(std::span<const Point> points, const char* at) {
  const Point a = points[0];
  const Point c = points[2];
  if (!std::ranges::is_permutation(std::array{points[1], points[3]},
                                   std::array{Point{a.x, c.y}, Point{c.x, a.y}}))
    source_.fail(at, "the polygon is not an upright rectangle");
  add_row(rows_, std::array{a.x, a.y, c.x, c.y}, source_, at);
}

}  // namespace cocirc::detail
