#include <set>

#include <fmt/core.h>

#include <cocirc/algorithms/intersection/detail/unnoded_pair.hpp>
#include <cocirc/algorithms/intersection/shamos_hoey.hpp>
#include <cocirc/algorithms/polygon/validity.hpp>
#include <cocirc/experiments/measure/outline.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {
namespace {

void require_three(Points polygon, Index first_row) {
  if (polygon_corners(polygon).size() < 3)
    throw InputError(fmt::format("the polygon from row {} has fewer than 3 corners", first_row));
}

void require_simple(Points polygon, Index first_row) {
  require_three(polygon, first_row);
  if (const std::optional<Pair> edges = polygon_self_contact(polygon, truth))
    throw InputError(fmt::format("the polygon is not simple: its edges from rows {} and {} meet",
                                 first_row + (*edges)[0], first_row + (*edges)[1]));
}

void require_convex(Points polygon, Index first_row) {
  require_simple(polygon, first_row);
  if (const std::optional<Index> row = Outline(polygon, first_row).reflex_corner())
    throw InputError(
        fmt::format("the polygon is not convex: it turns the other way at row {}", *row));
}

void require_valid(const Polygons& polygons) {
  constexpr std::array causes{"a ring has fewer than 3 corners",
                              "its boundary crosses or runs along itself",
                              "a ring touches itself",
                              "a hole lies outside its shell",
                              "a hole lies in another",
                              "a polygon lies in another",
                              "rings that touch cut its interior in two"};
  const std::optional<PolygonFlaw> flaw = polygon_flaw(polygons, truth);
  if (!flaw) return;
  if (flaw->is_crossing())
    throw InputError(fmt::format("the polygon is not valid: its edges from rows {} and {} cross",
                                 std::min(flaw->rows[0], flaw->rows[2]),
                                 std::max(flaw->rows[0], flaw->rows[2])));
  throw InputError(fmt::format("the polygon is not valid: {}, at row {}",
                               causes[static_cast<std::size_t>(flaw->reason)], flaw->rows[0]));
}

Index first_row_of(Points polygon, const Input& input) {
  return static_cast<Index>(polygon.data() - input.points().data());
}

}  // namespace

std::vector<Points> polygons_in(const Input& input) {
  const std::vector<double>& labels = input.items.scalars;
  std::vector<Points> polygons;
  for (std::size_t first = 0, last = 0; first < labels.size(); first = last) {
    while (last < labels.size() && labels[last] == labels[first]) ++last;
    polygons.emplace_back(input.points().data() + first, last - first);
  }
  return polygons;
}

Polygons rings_in(const Input& input) {
  const Schema& schema = schema_of_corners(input.items);
  Polygons polygons{input.points(), {}};
  for (Index row = 0; row < input.items.size(); ++row) {
    if (schema.starts_ring(input.items, row))
      polygons.rings.push_back({row, 0, !schema.starts_part(input.items, row, 1)});
    ++polygons.rings.back().count;
  }
  return polygons;
}

void require_corners(const Input& input) { require_three(input.points(), 0); }
void require_simple_polygon(const Input& input) { require_simple(input.points(), 0); }
void require_convex_polygon(const Input& input) { require_convex(input.points(), 0); }

void require_valid_polygons(const Input& input) { require_valid(rings_in(input)); }

void require_each_valid(const Input& input) {
  for (const Polygons& polygon : parts_of(rings_in(input))) require_valid(polygon);
}

void require_each_simple(const Input& input) {
  std::set<double> labels;
  for (const Points polygon : polygons_in(input)) {
    const Index row = first_row_of(polygon, input);
    if (!labels.insert(input.items.scalars[row]).second)
      throw InputError(fmt::format(
          "row {} returns to an earlier polygon; keep each polygon's rows together", row));
    require_simple(polygon, row);
  }
}

void require_two_convex_polygons(const Input& input) {
  const std::vector<Points> polygons = polygons_in(input);
  if (polygons.size() != 2)
    throw InputError(fmt::format(
        "expected two polygons, told apart by the third column, and found {}", polygons.size()));
  for (const Points polygon : polygons) require_convex(polygon, first_row_of(polygon, input));
}

void require_non_crossing(const Input& input) {
  if (const std::optional<Pair> pair = graph_crossing(input.points(), truth))
    throw InputError(
        fmt::format("segments {} and {} share more than an end", (*pair)[0], (*pair)[1]));
}

void require_noded(const Input& input) {
  const Points all = input.points();
  const std::optional<Pair> pair = unnoded_pair(all, truth);
  if (!pair) return;
  const auto [a, b] = *pair;
  throw InputError(fmt::format(
      "segments {} and {} {}; 'cocirc solve noding FILE --format geojson' splits them", a, b,
      contact_of(all, a, b) == Contact::crossing ? "cross" : "share more than an end"));
}

void require_two_points_a_row(const Input& input) {
  for (std::size_t row = 0; row < input.items.size(); ++row) {
    if (input.points()[2 * row] == input.points()[2 * row + 1])
      throw InputError(fmt::format("row {} has the same point twice", row));
  }
}

void require_disjoint_segments(const Input& input) {
  require_two_points_a_row(input);
  if (const std::optional<Pair> pair = any_intersection(input.points(), truth))
    throw InputError(fmt::format("segments {} and {} touch or cross", (*pair)[0], (*pair)[1]));
}

}  // namespace cocirc::detail
