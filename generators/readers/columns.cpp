#include <algorithm>
#include <cmath>
#include <map>
#include <string>

#include <cocirc/generators/readers/columns.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

bool is_synonym(std::string_view column, const std::string& name) {
  static const std::map<std::string_view, std::vector<std::string_view>> synonyms{
      {"x",
       {"lon", "lng", "long", "longitude", "east", "easting", "xcoord", "coordx", "pointx", "xm"}},
      {"y", {"lat", "latitude", "north", "northing", "ycoord", "coordy", "pointy", "ym"}},
      {"r", {"radius", "w", "weight"}},
      {"polygon", {"k", "ring", "part", "polygonid"}},
      {"ring", {"hole", "ringid", "subgroup"}},
      {"x1", {"xmin", "startx", "fromx"}},
      {"y1", {"ymin", "starty", "fromy"}},
      {"x2", {"xmax", "endx", "tox"}},
      {"y2", {"ymax", "endy", "toy"}},
  };
  return std::ranges::count(synonyms.at(column), name) > 0;
}

/// The one position whose name passes; names.size() if there is none.
template <class Matches>
std::size_t only_match(const SourceText& source, const char* at, Names names,
                       const Matches& matches) {
  const auto first = std::ranges::find_if(names, matches);
  if (first == names.end()) return names.size();
  if (const auto second = std::find_if(first + 1, names.end(), matches); second != names.end())
    source.fail(at, "both " + in_quotes(*first) + " and " + in_quotes(*second) +
                        " could be the column meant; give --columns with numbers from 1");
  return static_cast<std::size_t>(first - names.begin());
}

std::size_t chosen_column(const SourceText& source, const char* at, Names names,
                          std::string_view choice) {
  const std::size_t named = only_match(source, at, names, [&](std::string_view name) {
    return lower_case(name) == lower_case(choice);
  });
  if (named < names.size()) return named;
  if (is_whole_number(choice)) return read_whole("--columns", choice, 1, 1'000'000) - 1;
  if (names.empty())
    source.fail(at, "there is no header to find " + in_quotes(choice) +
                        " in; give --columns with numbers from 1");
  try {
    reject_name("column", choice, {names.begin(), names.end()});
  } catch (const InputError& error) {
    source.fail(at, error.what());
  }
}

/// By the name of the schema's column, or a synonym; names.size() if there is none.
std::size_t named_column(const SourceText& source, const char* at, Names names,
                         std::string_view column) {
  const std::size_t found = only_match(
      source, at, names, [&](std::string_view name) { return bare_name(name) == column; });
  if (found < names.size()) return found;
  return only_match(source, at, names,
                    [&](std::string_view name) { return is_synonym(column, bare_name(name)); });
}

std::optional<Columns> columns_by_meaning(const SourceText& source, const char* at, Names names,
                                          const Schema& schema) {
  const std::vector<Meaning> meanings(names.begin(), names.end());
  const auto only = [&](Role role) {
    return only_match(source, at, names,
                      [&](std::string_view name) { return Meaning(name).role == role; });
  };
  Columns columns{points_among(meanings)};
  std::vector<std::size_t>& positions = columns.positions;
  if (schema.layout() == Layout::rings) return std::nullopt;
  if (schema.width() == 4 && positions.size() == 4) return columns;
  if (schema.width() < 4) {
    const std::vector plain{named_column(source, at, names, "x"),
                            named_column(source, at, names, "y")};
    if (std::ranges::max(plain) < names.size()) positions = plain;
  }
  if (positions.size() > 2)
    source.fail(at, "both " + in_quotes(names[positions[0]]) + " and " +
                        in_quotes(names[positions[2]]) +
                        " could be the column meant; give --columns");
  if (schema.layout() == Layout::rectangles && only(Role::x) < names.size() &&
      only(Role::y) < names.size()) {
    // Of a screen's box, the top is the lower y.
    const auto is_corner = [&](std::size_t i) {
      return meanings[i].qualifier.empty() || meanings[i].qualifier == "min" ||
             bare_name(names[i]) == "top";
    };
    if (!is_corner(only(Role::x)) || !is_corner(only(Role::y))) return std::nullopt;
    columns = {{only(Role::x), only(Role::y), only(Role::width), only(Role::height)},
               Columns::Rest::width_and_height};
  } else if (schema.layout() == Layout::circles) {
    std::size_t size = std::min(named_column(source, at, names, "r"), only(Role::radius));
    if (size == names.size()) {
      size = only(Role::diameter);
      columns.rest = Columns::Rest::diameter;
    }
    positions.push_back(size);
  } else if (schema.layout() == Layout::polygons) {
    const std::size_t label = named_column(source, at, names, "polygon");
    const bool is_the_rest = label == names.size() && names.size() == 3 && positions.size() == 2 &&
                             !names[3 - positions[0] - positions[1]].empty() && only(Role::z) == 3;
    positions.push_back(is_the_rest ? 3 - positions[0] - positions[1] : label);
  }
  if (positions.size() != schema.width() || std::ranges::max(positions) == names.size())
    return std::nullopt;
  return columns;
}

}  // namespace

std::vector<std::size_t> points_among(const std::vector<Meaning>& meanings) {
  std::vector<std::size_t> positions;
  for (std::size_t x = 0; x < meanings.size(); ++x) {
    for (std::size_t y = 0; meanings[x].role == Role::x && y < meanings.size(); ++y) {
      if (meanings[y].role != Role::y || meanings[y].qualifier != meanings[x].qualifier ||
          std::ranges::count(positions, y) > 0)
        continue;
      positions.insert(positions.end(), {x, y});
      break;
    }
  }
  if (positions.size() != 4) return positions;
  const std::string& first = meanings[positions[0]].qualifier;
  const std::string& second = meanings[positions[2]].qualifier;
  if ((is_whole_number(first) && is_whole_number(second) && first > second) || first == "end" ||
      first == "to")
    std::ranges::rotate(positions, positions.begin() + 2);
  return positions;
}

bool Columns::convert(std::span<double> numbers) const {
  if (rest == Rest::diameter) numbers[2] /= 2;
  if (rest != Rest::width_and_height) return true;
  numbers[2] += numbers[0];
  numbers[3] += numbers[1];
  return std::isfinite(numbers[2]) && std::isfinite(numbers[3]);
}

std::optional<Columns> find_columns(const SourceText& source, const char* at, Names names,
                                    const Schema& schema, const ReadOptions& options) {
  Columns columns;
  if (!options.columns.empty()) {
    for (const std::string_view choice : split(options.columns, ','))
      columns.positions.push_back(chosen_column(source, at, names, trimmed(choice)));
    if (columns.positions.size() != schema.width())
      throw InputError("--columns needs " + std::to_string(schema.width()) + " entries, for " +
                       std::string(schema.columns));
    return columns;
  }
  if (names.empty()) return std::nullopt;
  for (const std::string_view column : split(schema.columns, ' ')) {
    columns.positions.push_back(named_column(source, at, names, column));
    if (columns.positions.back() == names.size()) break;
  }
  const std::optional<Columns> found = columns.positions.back() < names.size()
                                           ? columns
                                           : columns_by_meaning(source, at, names, schema);
  if (found && schema.count(Scalar::length) > 0 &&
      Meaning(names[found->positions[2]]).role == Role::weight)
    source.fail(at, in_quotes(names[found->positions[2]]) +
                        " is no radius; give --weights, or --columns to take it for one");
  return found;
}

void require_no_other_meaning(const SourceText& source, const char* at, Names names,
                              const Columns& columns, const Schema& schema) {
  // X1, X2 and so on only number the columns.
  const auto is_numbered = [](std::string_view name) {
    return Meaning(name).role == Role::x && is_whole_number(Meaning(name).qualifier);
  };
  if (std::ranges::all_of(columns.positions,
                          [&](std::size_t i) { return i < names.size() && is_numbered(names[i]); }))
    return;
  const std::vector<std::string_view> wanted = split(schema.columns, ' ');
  for (std::size_t i = 0; i < wanted.size() && columns.positions[i] < names.size(); ++i) {
    const std::string_view name = names[columns.positions[i]];
    const Role due =
        wanted[i] == "polygon" || wanted[i] == "ring" ? Role::label : Meaning(wanted[i]).role;
    if (Meaning(name).role != Role::unknown && Meaning(name).role != due)
      source.fail(at, "the header has " + in_quotes(name) + " where " + std::string(wanted[i]) +
                          " of " + std::string(schema.columns) +
                          " would be; rename it, or give --columns");
  }
}

void warn_of_z(const SourceText& source, const char* at, Names names, const Columns& columns,
               const ReadOptions& options) {
  for (std::size_t i = 0; i < names.size() && options.columns.empty(); ++i) {
    if (Meaning(names[i]).role == Role::z && std::ranges::count(columns.positions, i) == 0)
      return options.warn(source.place(at) + ": left out the Z in " + in_quotes(names[i]));
  }
}

}  // namespace cocirc::detail
