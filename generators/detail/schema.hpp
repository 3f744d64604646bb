#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include <cocirc/generators/detail/motion.hpp>
#include <cocirc/generators/rows.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {

/// What the points of a row stand for.
enum class Element : std::uint8_t {
  point,
  /// Of a ring, so the order of the rows matters.
  corner,
  segment,
  /// A segment that a file may also give as a single point.
  segment_or_point,
  rectangle,
  half_plane,
  circle,
};

/// What a number after the points of a row stands for.
enum class Scalar : std::uint8_t {
  absent,
  /// The third coordinate of the row's point.
  z,
  length,
  squared_length,
  /// A label. Consecutive rows with the same one belong together.
  name,
  /// A label that counts from 0 within the labels before it, as the rings of a polygon do.
  ordinal,
};

/// What a row is: its points, and then its other numbers. `Rows` only stores them. Whatever moves,
/// scales, reorders or shrinks an input asks its schema.
struct Schema {
  /// What a family aims for, or a problem requires, of the rows together.
  enum Trait : std::uint8_t {
    simple = 1,
    convex = 2,
    two = 4,
    non_crossing = 8,
    disjoint = 16,
    /// Segments may touch and overlap, but do not cross.
    constraints = 32
  };

  std::string_view name;
  std::string_view columns;
  Element element;
  std::array<Scalar, 3> scalars = {};
  /// So many rows in turn make one question, and stay together.
  std::size_t group = 1;
  unsigned traits = 0;

  friend constexpr bool operator==(const Schema&, const Schema&) = default;

  [[nodiscard]] constexpr Schema with(std::string_view new_name, unsigned new_traits) const {
    return {new_name, columns, element, scalars, group, new_traits};
  }

  [[nodiscard]] constexpr std::size_t count(Scalar kind) const {
    return static_cast<std::size_t>(std::ranges::count(scalars, kind));
  }

  [[nodiscard]] constexpr std::size_t dimension() const { return 2 + count(Scalar::z); }

  [[nodiscard]] constexpr std::size_t points() const {
    return element == Element::point || element == Element::corner || element == Element::circle
               ? 1
               : 2;
  }

  /// They come last in a row, from the outermost.
  [[nodiscard]] constexpr std::size_t labels() const {
    return count(Scalar::name) + count(Scalar::ordinal);
  }

  [[nodiscard]] constexpr std::size_t width() const {
    return 2 * points() + scalars.size() - count(Scalar::absent);
  }

  /// Its name in the public interface.
  [[nodiscard]] constexpr Layout layout() const {
    if (element == Element::corner)
      return labels() == 0 ? Layout::polygon : (labels() == 1 ? Layout::polygons : Layout::rings);
    if (element == Element::point) return Layout::points;
    if (element == Element::circle) return Layout::circles;
    if (element == Element::rectangle) return Layout::rectangles;
    return element == Element::half_plane ? Layout::half_planes : Layout::segments;
  }

  [[nodiscard]] Rows no_rows() const { return {width(), {}, {}, points() != width() / 2}; }

  /// Whether the rows are stored as this schema's are.
  [[nodiscard]] bool fits(const Rows& rows) const {
    return rows.width == width() && rows.are_rings == no_rows().are_rings;
  }

  /// Whether these rows can stand where those are wanted.
  [[nodiscard]] constexpr bool serves(const Schema& wanted) const {
    return layout() == wanted.layout() && dimension() == wanted.dimension() &&
           labels() == wanted.labels() && (traits & wanted.traits) == wanted.traits;
  }

  // The rows that the functions below take must fit.

  void move(Rows& rows, const Motion& motion) const;

  /// Changes every coordinate and length, and no label.
  void change_numbers(Rows& rows, const std::function<double(double)>& change) const;

  [[nodiscard]] bool has_number(const Rows& rows, const std::function<bool(double)>& passes) const;

  /// Of a circle; NaN for a negative weight, and 0 for any other element.
  [[nodiscard]] double radius(const Rows& rows, std::size_t row) const;

  /// Whether this row is the first, or differs from the one before it in one of the first `depth`
  /// labels. Under polygons with holes, a polygon starts at depth 1 and a ring at depth 2.
  [[nodiscard]] bool starts_part(const Rows& rows, std::size_t row, std::size_t depth) const;

  [[nodiscard]] bool starts_ring(const Rows& rows, std::size_t row) const {
    return starts_part(rows, row, labels());
  }

  /// With each ordinal counted from 0.
  [[nodiscard]] Rows renumbered(Rows rows) const;

  /// The groups of rows with these numbers, in that order.
  [[nodiscard]] Rows subset(const Rows& rows, const std::vector<std::size_t>& groups) const;

  /// In a random order that keeps each ring the same one.
  [[nodiscard]] Rows reordered(const Rows& rows, Random& random) const;

  /// As chains of points: a point, a segment, or the corners of a ring or a rectangle.
  [[nodiscard]] std::vector<std::vector<Point>> outlines(const Rows& rows) const;
};

inline constexpr Schema point_rows{"points", "x y", Element::point};
inline constexpr Schema polygon_rows{"polygon", "x y", Element::corner};
inline constexpr Schema polygons_rows{"polygons", "x y polygon", Element::corner, {Scalar::name}};
inline constexpr Schema ring_rows{
    "polygons with holes", "x y polygon ring", Element::corner, {Scalar::ordinal, Scalar::ordinal}};
inline constexpr Schema segment_rows{"segments", "x1 y1 x2 y2", Element::segment};
inline constexpr Schema segment_or_point_rows{"segments", "x1 y1 x2 y2", Element::segment_or_point};
inline constexpr Schema rectangle_rows{"rectangles", "x1 y1 x2 y2", Element::rectangle};
inline constexpr Schema half_plane_rows{"half-planes", "x1 y1 x2 y2", Element::half_plane};
inline constexpr Schema circle_rows{"circles", "x y r", Element::circle, {Scalar::length}};
inline constexpr Schema weighted_rows{
    "circles", "x y r", Element::circle, {Scalar::squared_length}};

inline constexpr Schema valid_ring_rows =
    ring_rows.with("valid polygons with holes", Schema::simple);
inline constexpr Schema simple_polygon_rows = polygon_rows.with("simple polygon", Schema::simple);
inline constexpr Schema convex_polygon_rows =
    polygon_rows.with("convex polygon", Schema::simple | Schema::convex);
inline constexpr Schema simple_polygons_rows =
    polygons_rows.with("simple polygons", Schema::simple);
inline constexpr Schema two_convex_rows =
    polygons_rows.with("two convex polygons", Schema::simple | Schema::convex | Schema::two);
inline constexpr Schema constraint_rows =
    segment_or_point_rows.with("constraints", Schema::constraints);
inline constexpr Schema subdivision_rows =
    segment_rows.with("non-crossing segments", Schema::constraints | Schema::non_crossing);
inline constexpr Schema disjoint_segment_rows = segment_rows.with(
    "disjoint segments", Schema::constraints | Schema::non_crossing | Schema::disjoint);

inline constexpr std::size_t most_rows = 100'000'000;

/// For rows that are known to be corners: polygon_rows, polygons_rows or ring_rows, whichever fits.
const Schema& schema_of_corners(const Rows& rows);

/// Rows of corners, with or without labels, as ring_rows.
Rows as_rings(const Rows& rows);

}  // namespace cocirc::detail
