#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc {

/// What a row stands for.
enum class Layout : std::uint8_t {
  points,
  polygon,   ///< the corners of one polygon, in order
  polygons,  ///< corners with a label; consecutive rows of one label make a polygon
  segments,
  rectangles,   ///< two opposite corners
  half_planes,  ///< two points; the half-plane lies on the left going from the first to the second
  circles,
  rings,  ///< corners with the number of their polygon, and of their ring in it; 0 is the shell
};

/// The numbers of an input; the problem says what they mean. The first columns of each row are
/// stored in pairs, as points, and the others as scalars. A row has width / 2 points, but with
/// `are_rings` only one, before its labels. The width is 2 or more.
struct Rows {
  std::size_t width = 2;
  std::vector<Point> points = {};
  std::vector<double> scalars = {};
  bool are_rings = false;

  [[nodiscard]] std::size_t points_in_row() const { return are_rings ? 1 : width / 2; }
  [[nodiscard]] std::size_t size() const { return points.size() / points_in_row(); }
  [[nodiscard]] double at(std::size_t row, std::size_t column) const;
  [[nodiscard]] double& at(std::size_t row, std::size_t column);
  [[nodiscard]] std::vector<double> row(std::size_t index) const;

  /// Takes `width` numbers.
  void append(std::span<const double> numbers);

  friend bool operator==(const Rows&, const Rows&) = default;
};

/// A line a row, in decimals that read back bit for bit.
void write_rows(std::ostream& out, const Rows& rows);

}  // namespace cocirc
