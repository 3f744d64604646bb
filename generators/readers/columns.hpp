#pragma once

// From the names in a header, or of fields, to the numbers of a row.

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <cocirc/generators/readers/reader.hpp>

namespace cocirc::detail {

using Names = std::span<const std::string_view>;

/// Where a row's numbers stand.
struct Columns {
  /// What the columns after x and y hold.
  enum class Rest : std::uint8_t { as_wanted, diameter, width_and_height };

  std::vector<std::size_t> positions;
  Rest rest = Rest::as_wanted;

  /// Turns the numbers from those positions into a row. False if that leaves the doubles.
  [[nodiscard]] bool convert(std::span<double> numbers) const;
};

/// As --columns or the names themselves give them. Nothing if the names do not say. `at` is where
/// to report a mistake.
std::optional<Columns> find_columns(const SourceText& source, const char* at, Names names,
                                    const Schema& schema, const ReadOptions& options);

/// For columns taken by position. Throws InputError if the name of one says something else.
void require_no_other_meaning(const SourceText& source, const char* at, Names names,
                              const Columns& columns, const Schema& schema);

/// Warns if the names show a third coordinate that the columns leave out, and nobody chose them.
void warn_of_z(const SourceText& source, const char* at, Names names, const Columns& columns,
               const ReadOptions& options);

enum class Role : std::uint8_t {
  unknown,
  x,
  y,
  z,
  radius,
  diameter,
  weight,
  width,
  height,
  label,
  other
};

/// What a column holds, by its name: "pickup_lon" is an x with the qualifier "pickup".
struct Meaning {
  explicit Meaning(std::string_view name);

  Role role = Role::unknown;
  std::string qualifier;
};

/// The positions of each x and of the y with the same qualifier; a start comes before an end.
std::vector<std::size_t> points_among(const std::vector<Meaning>& meanings);

/// "Easting (m)" and "x_1" become "easting" and "x1".
std::string bare_name(std::string_view name);

}  // namespace cocirc::detail
