#include <cmath>

#include <cocirc/experiments/io/geojson.hpp>
#include <cocirc/experiments/io/json_text.hpp>

namespace cocirc::detail {
namespace {

std::string json_position(Point p) {
  return "[" + json_number(p.x) + ", " + json_number(p.y) + "]";
}

std::string geometry_json(const Mark& mark) {
  const auto geometry = [](const std::string& type, const std::string& coordinates) {
    return R"({"type": ")" + type + R"(", "coordinates": )" + coordinates + "}";
  };
  if (mark.points.empty()) return "null";
  if (mark.kind == Mark::Kind::circle || mark.points.size() == 1)
    return geometry("Point", json_position(mark.points[0]));
  if (mark.kind == Mark::Kind::path || mark.points.size() == 2)
    return geometry("LineString", json_positions(mark.points));
  std::vector<Point> ring = mark.points;
  ring.push_back(ring.front());
  return geometry("Polygon", "[" + json_positions(ring) + "]");
}

}  // namespace

std::string json_positions(std::span<const Point> points) {
  std::string text = "[";
  for (const Point point : points) text += (text.size() > 1 ? ", " : "") + json_position(point);
  return text + "]";
}

void write_features(std::ostream& out, std::span<const Mark> marks) {
  out << "{\n  \"type\": \"FeatureCollection\",\n";
  write_json_array(out, "features", marks, [](const Mark& mark) {
    std::string properties = mark.key.size() == 1 ? "\"site\": " + std::to_string(mark.key[0])
                                                  : "\"rows\": " + json_indices(mark.key);
    if (!mark.label.empty()) properties += ", \"label\": " + json_string(mark.label);
    if (mark.kind == Mark::Kind::circle) {
      const Point reach = mark.points[1] - mark.points[0];
      properties += ", \"radius\": " + json_number(std::hypot(reach.x, reach.y));
    }
    return R"({"type": "Feature", "properties": {)" + properties +
           "}, \"geometry\": " + geometry_json(mark) + "}";
  });
  out << "\n}\n";
}

}  // namespace cocirc::detail
