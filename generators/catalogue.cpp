#include <cocirc/generators/detail/family.hpp>

namespace cocirc::detail {

const std::vector<Family>& family_catalogue() {
  static const std::vector<Family> catalogue = families_of(
      {circle_families, line_families, grid_families, scattered_families, group_families,
       polygon_families, hole_families, segment_families, graph_families, area_families});
  return catalogue;
}

}  // namespace cocirc::detail
