#include <algorithm>
#include <utility>

#include <cocirc/generators/readers/code.hpp>
#include <cocirc/generators/readers/formats.hpp>
#include <cocirc/generators/readers/records.hpp>

namespace cocirc::detail {

void add_row(Rows& rows, std::span<const double> numbers, const SourceText& source,
             const char* at) {
  if (rows.points.size() >= most_rows && rows.size() >= most_rows)
    source.fail(at, "more than the limit of " + std::to_string(most_rows) + " rows");
  rows.append(numbers);
}

namespace {

/// Tries the formats in turn. A reading that is given up leaves no warning.
class FormatFinder {
 public:
  explicit FormatFinder(const Request& request)
      : options_(request.options),
        request_{request.source, request.schema, options_, request.lists_polygons} {
    warn_ = std::exchange(options_.warn,
                          [this](const std::string& warning) { warnings_.push_back(warning); });
  }

  Rows read() {
    Rows rows = starts_like_json(request_.source.text()) ? from_json() : from_text();
    for (const std::string& warning : warnings_) warn_(warning);
    return rows;
  }

 private:
  Rows from_json() {
    std::optional<JsonDocument> document;
    try {
      document.emplace(request_.source, true);
    } catch (const PlacedError& error) {
      if (std::optional<Rows> rows = read_geometry_column(request_)) return std::move(*rows);
      return from_code(error);
    }
    return read_json_rows(request_, *document);
  }

  Rows from_text() {
    if (starts_like_wkt(request_.source.text())) return from_wkt();
    if (std::optional<Rows> rows = read_geometry_column(request_)) return std::move(*rows);
    try {
      if (std::optional<Rows> rows = read_counted(request_)) return std::move(*rows);
      return read_table(request_);
    } catch (const PlacedError& error) {
      return from_code(error);
    }
  }

  Rows from_wkt() {
    const std::string_view text = request_.source.text();
    try {
      GeometryRows sink(request_);
      read_wkt(request_.source, sink);
      return sink.take();
    } catch (const PlacedError& error) {
      // The first line of a table fails at the field after its geometry.
      const std::string_view line = text.substr(0, text.find('\n'));
      if (error.line > 1 || line.find_first_of(",;|\t", line.rfind(')')) == std::string_view::npos)
        throw;
      warnings_.clear();
      std::optional<Rows> rows = read_geometry_column(request_);
      return rows ? std::move(*rows) : read_table(request_);
    }
  }

  Rows from_code(const PlacedError& earlier) {
    if (!looks_like_code(request_.source.text())) throw PlacedError(earlier);
    warnings_.clear();
    try {
      const SourceText json = code_as_json(
          request_.source, request_.schema.layout() == Layout::rings ? 2 : request_.schema.width());
      return read_json_rows({json, request_.schema, options_, request_.lists_polygons},
                            JsonDocument(json));
    } catch (const PlacedError& error) {
      throw farther_error(request_.source, earlier, error);
    }
  }

  ReadOptions options_;
  Request request_;
  std::function<void(const std::string&)> warn_;
  std::vector<std::string> warnings_;
};

}  // namespace

Rows read_rows(const SourceText& text, std::span<const Schema> schemas,
               const ReadOptions& options) {
  const auto read = [](const Request& request) { return FormatFinder(request).read(); };
  return schemas.back().layout() == Layout::rings
             ? read_polygons({text, schemas.front(), options}, read)
             : read({text, schemas.back(), options});
}

void reject_early(std::string_view start, const std::string& source) {
  if (wide_encoding(start) != nullptr) return;
  const SourceText text(std::string(start), source);
  if (starts_like_json(text.text()) || starts_like_wkt(text.text()) ||
      starts_like_wkb(text.text()) || looks_like_code(text.text()))
    return;
  for (Records records(text, text.text(), ' '); records.next();) {
  }
}

}  // namespace cocirc::detail

cocirc::Rows cocirc::read_rows(std::string bytes, const std::string& source, Layout layout,
                               const ReadOptions& options) {
  using namespace detail;
  const std::array schemas{point_rows,     polygon_rows,    polygons_rows, segment_rows,
                           rectangle_rows, half_plane_rows, weighted_rows, ring_rows};
  return read_rows(SourceText(std::move(bytes), source),
                   *std::ranges::find(schemas, layout, &Schema::layout), options);
}
