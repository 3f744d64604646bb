#include <cocirc/algorithms/detail/polygons.hpp>

namespace cocirc::detail {

std::vector<Site> polygon_corners(std::span<const Point> points, Index first_row) {
  require_usable(points);
  std::vector<Site> corners;
  for (Index i = 0; i < points.size(); ++i) {
    if (i == 0 || points[i] != points[i - 1]) corners.push_back({points[i], first_row + i});
  }
  if (corners.size() > 1 && corners.back().at == corners.front().at) corners.pop_back();
  return corners;
}

std::vector<Index> rows_of(std::span<const Site> sites) {
  std::vector<Index> rows;
  rows.reserve(sites.size());
  for (const Site& site : sites) rows.push_back(site.row);
  return rows;
}

}  // namespace cocirc::detail
