#pragma once

#include <cstddef>
#include <iosfwd>
#include <span>
#include <string_view>
#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc {

/// What the rows of an input stand for. A family serves the problems of its own shape.
struct RowShape {
  std::string_view name;
  std::string_view columns;
  std::size_t width;

  friend constexpr bool operator==(const RowShape&, const RowShape&) = default;
};

inline constexpr RowShape point_rows{"points", "x y", 2};

/// An input. A row is width / 2 points, then one scalar if the width is odd.
struct Rows {
  std::size_t width = 2;
  std::vector<Point> points = {};
  std::vector<double> scalars = {};

  [[nodiscard]] std::size_t size() const { return points.size() / (width / 2); }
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
