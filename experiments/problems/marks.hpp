#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/problem.hpp>
#include <cocirc/experiments/problems/changes.hpp>

namespace cocirc::detail {

/// One part of an answer, as a shape.
struct Mark {
  enum class Kind : std::uint8_t { dot, path, area, circle };

  Kind kind;
  /// For a circle, the centre and a point on it.
  std::vector<Point> points;
  /// What it stands for, usually input rows. Two answers differ where their keys do.
  std::vector<Index> key;
  /// A line to draw if the mark differs, for marks that may be too small or too far away to see.
  std::vector<Point> link = {};
  std::string label = {};
  /// For a path: the quadratic Bezier curves that its points follow, where it is curved.
  std::vector<std::array<Point, 3>> curves = {};
  /// Of an area.
  std::vector<std::vector<Point>> holes = {};
};

/// Moves and scales an input to about the unit square, by steps that do not round: its geometry
/// stays what it was, and a picture resolves it at any offset and scale.
class Frame {
 public:
  /// Leaves everything where it is.
  Frame() = default;
  explicit Frame(const Box& bounds);

  [[nodiscard]] Point operator()(Point p) const;
  [[nodiscard]] Box operator()(const Box& box) const {
    return {(*this)(box.low), (*this)(box.high)};
  }

  /// Leaves the options alone.
  [[nodiscard]] Input operator()(Input input, const Schema& schema = point_rows) const;

  /// Lengths are multiplied by 2 to this power.
  [[nodiscard]] int power() const { return power_; }

 private:
  Point origin_{0, 0};
  int power_ = 0;
};

/// Beyond any view of a framed input.
inline constexpr double far_away = 16;

/// A line between the points of each pair of rows.
std::vector<Mark> lines_between(const Input& placed, Numbers pairs);

/// Each row of each entry, as its own shape, keyed by the entry.
std::vector<Mark> row_shapes(const Input& placed, Numbers rows, const Schema& schema,
                             std::size_t arity);

template <const Schema& schema, std::size_t arity = 2>
std::vector<Mark> shapes_of(const Input& placed, Numbers rows) {
  return row_shapes(placed, rows, schema, arity);
}

/// A dot on each of `rows`, labelled text(answer).
std::vector<Mark> labelled_dots(const Rows& rows, Numbers answers, std::string (*text)(Index));

std::vector<Mark> component_labels(const Input& placed, Numbers labels);

/// As [x, y].
inline void write_json(JsonWriter& json, Point point) { json.value(std::array{point.x, point.y}); }

/// A FeatureCollection. A mark's key becomes the property `rows`, or `site` if it is one number.
void write_features(std::ostream& out, std::span<const Mark> marks);

}  // namespace cocirc::detail
