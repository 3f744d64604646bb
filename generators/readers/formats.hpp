#pragma once

// The formats behind read_rows.

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <cocirc/generators/readers/columns.hpp>
#include <cocirc/generators/readers/geometry.hpp>

namespace cocirc::detail {

/// A file, and what is asked of it.
struct Request {
  const SourceText& source;
  const Schema& schema;
  const ReadOptions& options;
  /// For rings: whether a list of lists of positions is so many polygons, or one with its holes.
  bool lists_polygons = false;
};

Rows read_table(const Request& request);
Rows read_json_rows(const Request& request, const JsonDocument& document);

/// Triangle's .node and .poly, rbox output, TSPLIB, and the files of CDT and Boost.Polygon, which
/// announce their counts. Nothing if it is none of these.
std::optional<Rows> read_counted(const Request& request);

/// WKT or hex WKB among other fields. Nothing if there is none, or a header names the columns.
std::optional<Rows> read_geometry_column(const Request& request);

/// The file is meant as rings, and no other reading of it is to be tried.
struct UnfitForRings : InputError {
  using InputError::InputError;
};

/// Rows of corners in the request's schema, or as rings if that cannot hold them. read(request)
/// reads one form.
Rows read_polygons(const Request& request, const std::function<Rows(const Request&)>& read);

/// The polygons that a .poly file's segments bound, with a point in each hole. `at` is where to
/// report a mistake.
Rows rings_of_segments(const Request& request, const char* at, std::span<const Point> points,
                       std::span<const std::size_t> ends, std::span<const Point> holes);

/// Throws InputError past the limit on rows.
void add_row(Rows& rows, std::span<const double> numbers, const SourceText& source, const char* at);

/// Turns the parts of GeoJSON or WKT geometries into the rows of a schema.
class GeometryRows final : public GeometrySink {
 public:
  explicit GeometryRows(const Request& request)
      : source_(request.source),
        schema_(request.schema),
        options_(request.options),
        rows_(request.schema.no_rows()) {}

  void add(Geometry given) override;
  void start_feature(const JsonValue& properties) override;
  void note(Remark remark, const char* at) override;

  [[nodiscard]] Rows take() { return std::move(rows_); }

 private:
  void add_rectangle(std::span<const Point> points, const char* at);

  const SourceText& source_;
  Schema schema_;
  const ReadOptions& options_;
  std::array<bool, 3> noted_{};
  Rows rows_;
  std::size_t chains_ = 0;
  double polygons_ = 0;
  double rings_ = 0;
  std::optional<double> radius_;
};

}  // namespace cocirc::detail
