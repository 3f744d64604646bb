// Polygons come with their holes, or as plain rows of two or three numbers.

#include <algorithm>
#include <cmath>
#include <exception>

#include <cocirc/generators/readers/formats.hpp>

namespace cocirc::detail {
namespace {

/// Whether the last columns can be what they are taken for, and not heights or more points.
bool has_labels(const Rows& rows) {
  if (ring_rows.fits(rows) && rows == ring_rows.renumbered(rows)) return true;
  const Schema& schema = schema_of_corners(rows);
  std::size_t rings = 0;
  for (std::size_t row = 0; row < rows.size(); ++row)
    rings += schema.starts_ring(rows, row) ? 1U : 0U;
  return 3 * rings <= rows.size() &&
         std::ranges::all_of(rows.scalars, [](double label) { return label == std::floor(label); });
}

/// The corners, if each segment starts where the one before it ends, all the way round.
std::optional<Rows> chained(const std::optional<Rows>& segments) {
  if (!segments || segments->size() < 3) return std::nullopt;
  const std::vector<Point>& ends = segments->points;
  Rows corners;
  for (std::size_t end = 0; end < ends.size(); end += 2) {
    if (ends[end + 1] != ends[(end + 2) % ends.size()]) return std::nullopt;
    corners.points.push_back(ends[end]);
  }
  return corners;
}

Rows narrowest(Rows rings, const Schema& schema) {
  if (schema.layout() == Layout::rings) return rings;
  Rows narrow = schema.no_rows();
  for (std::size_t row = 0; row < rings.size(); ++row) {
    if (rings.at(row, 3) > 0 || (rings.at(row, 2) > 0 && schema.layout() == Layout::polygon))
      return rings;
    narrow.append(rings.row(row));
  }
  return narrow;
}

/// Tries the forms in turn. A reading that is given up leaves no warning.
class PolygonForms {
 public:
  PolygonForms(const Request& request, const std::function<Rows(const Request&)>& read)
      : request_(request), read_(read) {}

  Rows read() {
    const Schema& schema = request_.schema;
    if (const std::optional<Rows> rows = attempt(ring_rows))
      return narrowest(as_rings(*rows), schema);
    if (schema.layout() == Layout::polygons) return last_attempt(schema);
    if (request_.options.columns.empty()) {
      if (std::optional<Rows> rows = attempt(polygons_rows, "x,y,ring")) {
        Rows rings = as_rings(*rows);
        for (std::size_t row = 0; row < rings.size(); ++row)
          std::swap(rings.at(row, 2), rings.at(row, 3));
        return narrowest(std::move(rings), schema);
      }
    }
    if (const std::optional<Rows> rows = attempt(polygons_rows)) {
      Rows rings = as_rings(*rows);
      if (rings.size() > 0 && rings.at(rings.size() - 1, 2) > 0)
        request_.options.warn(
            request_.source.name() +
            ": took the third column for the polygon; holes need a fourth, or the header x,y,ring");
      return narrowest(std::move(rings), schema);
    }
    if (schema.layout() != Layout::rings) return last_attempt(schema);
    if (const std::optional<Rows> ring = chained(attempt(segment_rows))) return as_rings(*ring);
    return as_rings(last_attempt(polygon_rows));
  }

 private:
  std::optional<Rows> attempt(const Schema& form, const char* columns = nullptr) {
    std::vector<std::string> warnings;
    ReadOptions options = request_.options;
    options.warn = [&](const std::string& warning) { warnings.push_back(warning); };
    if (columns != nullptr) options.columns = columns;
    try {
      Rows rows =
          read_({request_.source, form, options, request_.schema.layout() == Layout::polygons});
      if (form.layout() != Layout::segments && !has_labels(rows)) return std::nullopt;
      for (const std::string& warning : warnings) request_.options.warn(warning);
      return rows;
    } catch (const UnfitForRings& error) {
      if (request_.schema.layout() == Layout::rings || starts_like_json(request_.source.text()))
        throw;
      request_.options.warn(error.what() + std::string("; read its points alone"));
    } catch (const PlacedError& error) {
      if (error.line > farthest_.line) farthest_ = error;
    } catch (const InputError&) {
      return std::nullopt;  // --columns names another number of them
    }
    return std::nullopt;
  }

  [[nodiscard]] Rows last_attempt(const Schema& form) const {
    try {
      return read_({request_.source, form, request_.options});
    } catch (const PlacedError& error) {
      throw error.line >= farthest_.line ? error : farthest_;
    }
  }

  const Request& request_;
  const std::function<Rows(const Request&)>& read_;
  PlacedError farthest_{"", 0};
};

}  // namespace

Rows read_polygons(const Request& request, const std::function<Rows(const Request&)>& read) {
  return PolygonForms(request, read).read();
}

}  // namespace cocirc::detail
