#pragma once

// The formats behind read_rows.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/generators/readers/source_text.hpp>

namespace cocirc::detail {

Rows read_table(const SourceText& source, const RowShape& shape, const ReadOptions& options);
Rows read_json_rows(const SourceText& source, const RowShape& shape, const ReadOptions& options);

bool starts_like_wkt(std::string_view text);
Rows read_wkt(const SourceText& source, const RowShape& shape);

/// Triangle's .node or rbox output, which announce their count. Nothing if it is neither.
std::optional<Rows> read_counted_points(const SourceText& source, const RowShape& shape);

/// The positions among `names` of the shape's columns, as --columns or the names themselves give
/// them. Nothing if the names do not say. `at` is where to report a mistake.
std::optional<std::vector<std::size_t>> find_columns(const SourceText& source, const char* at,
                                                     std::span<const std::string_view> names,
                                                     const RowShape& shape,
                                                     const ReadOptions& options);

/// Throws InputError past the limit on rows.
void add_row(Rows& rows, std::span<const double> numbers, const SourceText& source, const char* at);

/// Turns the parts of GeoJSON or WKT geometries into the rows of a shape.
class GeometryRows {
 public:
  enum class Part : std::uint8_t { point, line, shell, hole };

  GeometryRows(const SourceText& source, const RowShape& shape)
      : source_(source), shape_(shape), rows_{shape.width} {}

  /// `radius` serves circles.
  void add(Part part, std::vector<Point> points, const char* at, std::optional<double> radius = {});

  [[nodiscard]] Rows take() { return std::move(rows_); }

 private:
  void add_rectangle(std::span<const Point> points, const char* at);

  const SourceText& source_;
  RowShape shape_;
  Rows rows_;
  std::size_t chains_ = 0;
};

}  // namespace cocirc::detail
