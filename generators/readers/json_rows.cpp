// Arrays of rows, of objects or of bare numbers; an object that holds one, or its columns; GeoJSON.

#include <algorithm>
#include <utility>

#include <cocirc/generators/readers/formats.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

std::vector<std::string_view> keys_of(const std::vector<JsonValue>& members) {
  std::vector<std::string_view> keys;
  for (const JsonValue& member : members) keys.push_back(member.key());
  return keys;
}

std::vector<JsonValue> children_of(const JsonValue& value) {
  return (value.is_object() ? value.members() : value.elements()).listed();
}

bool is_container(const JsonValue& value) { return value.is_array() || value.is_object(); }

/// 1 for a position, 2 for a list of them, and so on.
int depth_of(const JsonValue& value) {
  if (!value.is_array()) return value.is_object() && value.find("x") ? 1 : 0;
  for (const JsonValue element : value.elements()) return 1 + depth_of(element);
  return 2;
}

class JsonRows {
 public:
  explicit JsonRows(const Request& request)
      : request_(request), schema_(request.schema), rows_(schema_.no_rows()) {}

  Rows read(std::vector<JsonValue> items) && {
    if (items.size() == 1 && items[0].is_object() && !is_geojson(items[0])) {
      if (read_by_columns(items[0])) return std::move(rows_);
      const std::vector<JsonValue> members = children_of(items[0]);
      if (std::ranges::any_of(members, is_container) || !columns_for(items[0], keys_of(members)))
        items = rows_within(items[0]).elements().listed();
    } else if (items.size() == 1 && items[0].is_array()) {
      items = items[0].elements().listed();
    }
    if (std::ranges::any_of(std::span(items).first(std::min<std::size_t>(items.size(), 100)),
                            is_geojson)) {
      GeometryRows sink(request_);
      for (const JsonValue& item : items) read_geojson(item, sink);
      return sink.take();
    }
    if (schema_.layout() == Layout::rings && !items.empty() && depth_of(items[0]) > 1) {
      try {
        read_rings(items);
      } catch (const PlacedError& error) {
        throw UnfitForRings(error.what());
      }
    } else if (!items.empty() && items[0].is_number()) {
      read_flat(items);
    } else {
      for (const JsonValue& item : items) add_item(item);
    }
    return std::move(rows_);
  }

 private:
  /// Rows nearly always have the names of the row before.
  const std::optional<Columns>& columns_for(const JsonValue& row,
                                            std::vector<std::string_view> names) {
    if (names_ == names) return columns_;
    columns_ = find_columns(request_.source, row.position(), names, schema_, request_.options);
    if (columns_ && !names_)
      warn_of_z(request_.source, row.position(), names, *columns_, request_.options);
    names_ = std::move(names);
    return columns_;
  }

  void add(const Columns& columns, const JsonValue& row, const auto& value_in) {
    std::vector<double> numbers;
    for (const std::size_t column : columns.positions)
      numbers.push_back(coordinate(value_in(column)));
    if (!columns.convert(numbers)) row.fail("the far corner is beyond the doubles");
    add_row(rows_, numbers, request_.source, row.position());
  }

  /// Both [[x1, y1], [x2, y2]] and two objects with x and y give four.
  [[nodiscard]] std::vector<JsonValue> flattened(const JsonValue& row) const {
    std::vector<JsonValue> values;
    for (const JsonValue& value : children_of(row)) {
      const std::vector<JsonValue> inner =
          is_container(value) ? children_of(value) : std::vector{value};
      const std::optional<Columns> point =
          value.is_object()
              ? find_columns(request_.source, value.position(), keys_of(inner), point_rows, {})
              : std::nullopt;
      if (point) {
        values.insert(values.end(), {inner[point->positions[0]], inner[point->positions[1]]});
      } else if (value.is_object()) {
        values.push_back(value);
      } else {
        values.insert(values.end(), inner.begin(), inner.end());
      }
    }
    return values;
  }

  void add_item(const JsonValue& row) {
    std::vector<JsonValue> values = row.is_object() ? children_of(row) : flattened(row);
    if (const std::optional<Columns>& columns =
            columns_for(row, row.is_object() ? keys_of(values) : header_)) {
      return add(*columns, row, [&](std::size_t column) {
        if (column >= values.size())
          row.fail("the row has no column " + std::to_string(column + 1));
        return values[column];
      });
    }
    const bool is_of_points = row.is_object() && std::ranges::all_of(values, is_container);
    if (is_of_points) values = flattened(row);
    if ((row.is_object() && !is_of_points) || values.size() != schema_.width())
      row.fail("expected " + std::string(schema_.columns) +
               "; give --columns to choose among other values");
    Columns in_order;
    for (std::size_t i = 0; i < schema_.width(); ++i) in_order.positions.push_back(i);
    if (!header_.empty())
      require_no_other_meaning(request_.source, row.position(), header_, in_order, schema_);
    add(in_order, row, [&](std::size_t column) { return values[column]; });
  }

  /// Each position is a row, a closing one too, as libraries that take such arrays count them.
  void read_rings(const std::vector<JsonValue>& items) {
    const bool are_polygons = depth_of(items[0]) > 2;
    for (std::size_t i = 0; i < items.size(); ++i) {
      const auto polygon = static_cast<double>(are_polygons || request_.lists_polygons ? i : 0);
      auto ring = static_cast<double>(i);
      for (const JsonValue& corners :
           are_polygons ? items[i].elements().listed() : std::vector{items[i]}) {
        for (const JsonValue at : corners.elements()) {
          const std::vector<JsonValue> xy =
              at.is_object() ? std::vector{at["x"], at["y"]} : at.elements().listed();
          if (xy.size() != 2) at.fail("a position is [x, y]");
          add_row(rows_, std::array{coordinate(xy[0]), coordinate(xy[1]), polygon, ring},
                  request_.source, at.position());
        }
        ++ring;
      }
    }
    rows_ = as_rings(rows_);
  }

  void read_flat(const std::vector<JsonValue>& items) {
    std::vector<double> numbers;
    for (const JsonValue& item : items) {
      numbers.push_back(item.number());
      if (numbers.size() == schema_.width())
        add_row(rows_, std::exchange(numbers, {}), request_.source, item.position());
    }
    if (!numbers.empty())
      items.back().fail("the numbers do not divide into rows of " + std::string(schema_.columns));
  }

  /// {"x": [...], "y": [...]}, or with an object by row name for each, as pandas writes.
  bool read_by_columns(const JsonValue& object) {
    std::vector<JsonValue> members = children_of(object);
    std::erase_if(members, [](const JsonValue& member) {
      return !is_container(member) || std::ranges::any_of(children_of(member), is_container);
    });
    if (members.size() < schema_.width() || object.find("data") || object.find("input"))
      return false;
    const std::optional<Columns>& columns = columns_for(object, keys_of(members));
    if (!columns) return false;
    std::vector<std::vector<JsonValue>> lists(members.size());
    const std::size_t lead = columns->positions[0];
    for (const std::size_t column : columns->positions) {
      if (column >= members.size()) object.fail("there is no column " + std::to_string(column + 1));
      lists[column] = children_of(members[column]);
      if (keys_of(lists[column]) != keys_of(lists[lead]))
        members[column].fail(in_quotes(members[column].key()) + " has other rows than " +
                             in_quotes(members[lead].key()));
    }
    for (std::size_t row = 0; row < lists[lead].size(); ++row)
      add(*columns, lists[lead][row], [&](std::size_t column) { return lists[column][row]; });
    return true;
  }

  JsonValue rows_within(const JsonValue& object) {
    if (const std::optional<JsonValue> input = object.find("input")) return *input;
    if (object.find("columns") && object.find("data")) {
      for (const JsonValue name : object["columns"].elements())
        header_.push_back(name.is_text() ? name.view() : "?");
      return object["data"];
    }
    std::vector<JsonValue> arrays = object.members().listed();
    std::erase_if(arrays, [](const JsonValue& member) { return !member.is_array(); });
    if (arrays.size() != 1)
      object.fail(
          "expected GeoJSON, an array of rows, or an object that holds one array or an array for "
          "each of " +
          std::string(schema_.columns));
    return arrays[0];
  }

  const Request& request_;
  const Schema& schema_;
  Rows rows_;
  std::vector<std::string_view> header_;
  std::optional<std::vector<std::string_view>> names_;
  std::optional<Columns> columns_;
};

}  // namespace

Rows read_json_rows(const Request& request, const JsonDocument& document) {
  return JsonRows(request).read(document.roots());
}

}  // namespace cocirc::detail
