#include <algorithm>
#include <cmath>

#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/list_format.hpp>
#include <cocirc/generators/readers/columns.hpp>
#include <cocirc/generators/readers/records.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

class ShapeList final : public GeometrySink {
 public:
  explicit ShapeList(const AnswerText& text) : GeometrySink(false), text_(text) {}

  void add(Geometry given) override { shapes.push_back({std::move(given), site_}); }
  void start_feature(const JsonValue& properties) override { site_ = site_among(properties); }

  /// False on meeting a value that holds no positions.
  bool add_nested(const JsonValue& value) {
    if (value.is_null()) return true;
    if (is_geojson(value)) {
      read_geojson(value, *this);
      site_ = no_index;
      return true;
    }
    if (value.is_object() && value.find("corners") && !value.find("borders")) {
      site_ = site_among(value);
      const bool is_read = add_nested(value["corners"]);
      site_ = no_index;
      return is_read;
    }
    if (!value.is_array()) return false;
    std::vector<Point> ring;
    for (const JsonValue element : value.elements()) {
      if (const std::optional<Point> corner =
              is_geojson(element) ? std::nullopt : position_in(element)) {
        ring.push_back(*corner);
      } else if (!ring.empty() || !add_nested(element)) {
        return false;
      }
    }
    if (!ring.empty()) add({Geometry::Kind::shell, std::move(ring), value.position()});
    return true;
  }

  std::vector<GivenGeometry> shapes;

 private:
  [[nodiscard]] Index site_among(const JsonValue& properties) const {
    const std::optional<JsonValue> site = properties.find("site");
    return site && site->is_whole() ? text_.index(*site) : no_index;
  }

  const AnswerText& text_;
  Index site_ = no_index;
};

/// The length of the first array of bare numbers at or after the key, or 0. It spares a long list
/// of row numbers from being parsed for coordinates first.
std::size_t first_row_length(std::string_view json, std::string_view key) {
  if (const std::size_t at = json.find('"' + std::string(key) + '"'); at != std::string_view::npos)
    json.remove_prefix(at);
  json = json.substr(0, json.find(']'));
  const std::string_view row = json.substr(json.rfind('[') + 1);
  if (row.find_first_not_of("0123456789, \t\n") != std::string_view::npos) return 0;
  return static_cast<std::size_t>(std::ranges::count(row, ',')) + 1;
}

/// The columns that are no coordinates, but for a row's name, and then each x with its y.
std::vector<std::size_t> columns_in_order(Names header) {
  const std::vector<Meaning> meanings(header.begin(), header.end());
  const std::vector<std::size_t> points = points_among(meanings);
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (meanings[i].role != Role::label && std::ranges::count(points, i) == 0) order.push_back(i);
  }
  order.insert(order.end(), points.begin(), points.end());
  return order;
}

JsonValue under_key(const JsonValue& root, std::string_view key) {
  const bool is_holder = root.is_object() && !is_geojson(root);
  return is_holder ? root.find(key).value_or(root) : root;
}

std::optional<double> number_in(const JsonValue& value) {
  if (value.is_text()) return parse_number(trimmed(value.view()));
  return value.is_null() || value.is_number() ? std::optional(coordinate(value, false))
                                              : std::nullopt;
}

}  // namespace

std::optional<Point> position_in(const JsonValue& value) {
  std::array<std::optional<double>, 2> both;
  if (value.is_object() && value.find("x") && value.find("y"))
    both = {number_in(value["x"]), number_in(value["y"])};
  if (value.is_array()) {
    std::size_t count = 0;
    for (const JsonValue element : value.elements()) {
      if (count == 2) return std::nullopt;
      both[count++] = number_in(element);
    }
  }
  const auto [x, y] = both;
  return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

std::optional<std::vector<Point>> positions_in(const JsonValue& object, std::string_view key) {
  const std::optional<JsonValue> list = object.find(key);
  if (!list || !list->is_array()) return std::nullopt;
  std::vector<Point> positions;
  for (const JsonValue value : list->elements()) {
    const std::optional<Point> position = position_in(value);
    if (!position) value.fail("expected [x, y]");
    positions.push_back(*position);
  }
  return positions;
}

std::optional<std::vector<GivenGeometry>> read_shapes(const AnswerText& text,
                                                      std::string_view key) {
  ShapeList list(text);
  if (starts_like_wkt(text.text())) {
    read_wkt(text, list);
    return std::move(list.shapes);
  }
  std::string_view hex = trimmed(text.text());
  if (starts_like_wkb(hex)) {
    while (!hex.empty()) {
      if (!starts_like_wkb(hex)) text.fail(hex.data(), "expected hex WKB, found " + in_quotes(hex));
      hex = trimmed(hex.substr(read_one_wkb(text, hex, list)));
    }
    return std::move(list.shapes);
  }
  if (!starts_like_json(text.text())) return std::nullopt;
  if (first_row_length(text.text(), key) > 2 &&
      text.text().find("\"coordinates\"") == std::string_view::npos)
    return std::nullopt;
  const JsonDocument json(text, true);
  for (const JsonValue& root : json.roots()) {
    if (!list.add_nested(under_key(root, key))) return std::nullopt;
  }
  return std::move(list.shapes);
}

std::optional<std::vector<double>> read_number_rows(const AnswerText& text, std::string_view key,
                                                    std::size_t width) {
  std::vector<double> numbers;
  const auto add_row = [&](const auto& fields, const auto& number_of) {
    for (const auto& field : fields) {
      const std::optional<double> number = number_of(field);
      if (!number) return false;
      numbers.push_back(*number);
    }
    return fields.size() == width;
  };
  if (starts_like_json(text.text())) {
    if (const std::size_t length = first_row_length(text.text(), key);
        length > 0 && length != width)
      return std::nullopt;
    const JsonDocument json(text, true);
    const JsonValue rows = under_key(json.root(), key);
    if (!rows.is_array() || json.roots().size() > 1) return std::nullopt;
    for (const JsonValue row : rows.elements()) {
      if (!row.is_array() || !add_row(row.elements().listed(), number_in)) return std::nullopt;
    }
  } else {
    std::vector<std::string_view> header;
    Records records = plain_records(text, &header);
    if (Records first = records; first.next() && first.fields()[0].empty()) {
      records.next();
      header = first.fields();
    }
    std::optional<double> count;
    if (Records first = records; first.next() && first.fields().size() == 1) {
      records.next();
      count = parse_number(first.fields()[0]).value_or(-1);
    }
    const std::vector<std::size_t> order = columns_in_order(header);
    while (records.next()) {
      std::vector<std::string_view> fields = records.fields();
      if (!header.empty() && fields.size() != header.size()) return std::nullopt;
      if (!header.empty()) fields.clear();
      for (const std::size_t column : order) fields.push_back(records.fields()[column]);
      if (!add_row(fields, parse_number)) return std::nullopt;
    }
    if (count && *count * static_cast<double>(width) != static_cast<double>(numbers.size()))
      return std::nullopt;
  }
  return numbers.empty() ? std::nullopt : std::optional(std::move(numbers));
}

RowMatcher::RowMatcher(const Input& input) : at_(input.points()), sorted_(PointSet(at_).sorted) {}
RowMatcher::~RowMatcher() = default;

Index RowMatcher::row_at(Point point) const {
  const auto found =
      std::ranges::lower_bound(sorted_, point, is_left_of, [&](Index row) { return at_[row]; });
  return found != sorted_.end() && at_[*found] == point ? *found : no_index;
}

std::vector<Index> RowMatcher::rows_of(Points ring, Accuracy& accuracy) {
  std::vector<Index> rows;
  for (const Point corner : ring) {
    Index row = row_at(corner);
    if (row == no_index && is_finite(corner)) {
      if (!search_) search_ = std::make_unique<NearestSearch>(at_, sorted_);
      row = search_->nearest(corner);
    }
    rows.push_back(row == no_index ? out_of_range : row);
  }
  const std::size_t count = rows.size();
  const auto place = [&](std::size_t i) { return at_[rows[i % count]]; };
  if (std::ranges::count(rows, out_of_range) > 0) return rows;
  for (std::size_t i = 0; i < count; ++i) {
    if (ring[i] == place(i)) continue;
    accuracy.add(ring[i], place(i), std::array{rows[i]}, [&] {
      return Size(distance_between(ring[i], place(i)),
                  {place(i + count - 1), place(i), place(i + 1)});
    });
  }
  return rows;
}

}  // namespace cocirc::detail
