#pragma once

// A family uses only +, -, *, / and sqrt, which IEEE 754 fixes to the bit, and `Random`.

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/generators/detail/schema.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {

struct Parameter {
  std::string_view name;
  double preset;
  double lowest;
  double highest;
  bool whole;
  std::string_view summary;
  /// Names for the values from 0 up, if it is a choice.
  std::vector<std::string> choices = {};
};

using Settings = std::map<std::string_view, double>;

/// One request to a family.
struct Draw {
  std::size_t n;
  const Settings& settings;
  Random& random;

  [[nodiscard]] double real(std::string_view name) const { return settings.at(name); }
  [[nodiscard]] std::size_t count(std::string_view name) const {
    return static_cast<std::size_t>(settings.at(name));
  }
};

struct Family {
  std::string_view name;
  std::string_view summary;
  Rows (*make)(const Draw&);
  std::vector<Parameter> parameters = {};
  Schema schema = point_rows;
  /// False where the order of the rows has a meaning, as a polygon's corners do.
  bool may_shuffle = true;
};

const std::vector<Family>& family_catalogue();

/// Those of each group in turn.
inline std::vector<Family> families_of(std::initializer_list<std::vector<Family> (*)()> groups) {
  std::vector<Family> all;
  for (const auto group : groups) {
    for (const Family& family : group()) all.push_back(family);
  }
  return all;
}

/// The parameters that every family takes, in the order in which they are applied.
const std::vector<Parameter>& common_parameters();

enum class Aim : std::uint8_t { mixed, uniform, vertices, edges, beside, rays };

Rows aimed_queries(const Rows& rows, Layout layout, Aim aim, std::size_t count, Random& random);

std::vector<Family> scattered_families();
std::vector<Family> line_families();
std::vector<Family> circle_families();
std::vector<Family> grid_families();
std::vector<Family> group_families();
std::vector<Family> polygon_families();
std::vector<Family> hole_families();
std::vector<Family> segment_families();
std::vector<Family> graph_families();
std::vector<Family> area_families();

}  // namespace cocirc::detail
