#include <algorithm>
#include <cmath>
#include <ranges>

#include <cocirc/experiments/measure/rings.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/marks.hpp>

namespace cocirc::detail {
namespace {

/// A ring runs counter-clockwise. A flat shape becomes its distinct points along the line.
Mark tidied(Mark mark) {
  std::vector<Point>& points = mark.points;
  if (mark.kind == Mark::Kind::circle || points.empty() || !std::ranges::all_of(points, is_finite))
    return mark;
  const auto other = std::ranges::find_if(points, [&](Point p) { return p != points[0]; });
  if (other == points.end()) points.resize(1);
  if (mark.kind != Mark::Kind::area || points.size() == 1) return mark;
  if (std::ranges::all_of(points,
                          [&](Point p) { return turn_of(points[0], *other, p) == Sign::zero; })) {
    std::ranges::sort(points, is_left_of);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    mark.kind = Mark::Kind::path;
  } else if (sign_of_area(points) == Sign::negative) {
    std::reverse(points.begin() + 1, points.end());
  }
  return mark;
}

void write_geometry(JsonWriter& json, const Mark& mark) {
  const auto geometry = [&](const char* type, const auto& coordinates) {
    json.short_object([&] {
      json.member("type", type);
      json.member("coordinates", coordinates);
    });
  };
  if (mark.points.empty()) return json.value(nullptr);
  if (mark.kind == Mark::Kind::circle || mark.points.size() == 1)
    return geometry("Point", mark.points[0]);
  if (mark.kind == Mark::Kind::path || mark.points.size() == 2)
    return geometry("LineString", mark.points);
  std::vector<std::vector<Point>> rings{mark.points};
  for (const std::vector<Point>& hole : mark.holes) {
    rings.push_back(hole);
    if (sign_of_area(hole) == Sign::positive) std::ranges::reverse(rings.back());
  }
  for (std::vector<Point>& ring : rings) ring.push_back(ring.front());
  geometry("Polygon", rings);
}

void write_properties(JsonWriter& json, const Mark& mark) {
  mark.key.size() == 1 ? json.member("site", mark.key[0]) : json.member("rows", mark.key);
  if (!mark.label.empty()) json.member("label", mark.label);
  if (mark.kind != Mark::Kind::circle) return;
  const Point reach = mark.points[1] - mark.points[0];
  json.member("radius", std::hypot(reach.x, reach.y));
}

}  // namespace

void write_features(std::ostream& out, std::span<const Mark> marks) {
  JsonWriter json(out);
  json.object([&] {
    json.member("type", "FeatureCollection");
    json.key("features").objects(marks, [&](const Mark& mark) {
      json.member("type", "Feature");
      json.key("properties").short_object([&] { write_properties(json, mark); });
      write_geometry(json.key("geometry"), tidied(mark));
    });
  });
}

Format marks_format() {
  return {"geojson", [](std::ostream& out, const Printing& printing) {
            write_features(out, printing.answer.marks(printing.input, Frame()));
          }};
}

}  // namespace cocirc::detail
