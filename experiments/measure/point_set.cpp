#include <algorithm>
#include <cmath>
#include <ranges>
#include <tuple>

#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

struct RowPoint {
  Point at;
  Index row;
};

/// One side of the hull, collinear sites included, without its last site.
template <class Sites>
void append_chain(const Sites& sites, std::vector<Index>& boundary) {
  std::vector<RowPoint> chain;
  for (const RowPoint& site : sites) {
    while (chain.size() >= 2 && truth.sign(orientation, chain[chain.size() - 2].at, chain.back().at,
                                           site.at) == Sign::negative) {
      chain.pop_back();
    }
    chain.push_back(site);
  }
  for (std::size_t i = 0; i + 1 < chain.size(); ++i) boundary.push_back(chain[i].row);
}

}  // namespace

PointSet::PointSet(Points input, const std::vector<bool>& chosen)
    : points(input), representative(input.size()) {
  std::vector<RowPoint> sites;
  sites.reserve(points.size());
  for (Index row = 0; row < points.size(); ++row) {
    if (!std::isfinite(points[row].x) || !std::isfinite(points[row].y))
      throw InputError("point " + std::to_string(row) + " is not finite");
    representative[row] = row;
    if (chosen.empty() || chosen[row]) sites.push_back({points[row], row});
  }
  std::ranges::sort(sites, {}, [](const RowPoint& s) { return std::tuple(s.at.x, s.at.y, s.row); });
  std::size_t distinct = 0;
  for (const RowPoint site : sites) {
    if (distinct == 0 || site.at != sites[distinct - 1].at) {
      sites[distinct++] = site;
      sorted.push_back(site.row);
    }
    representative[site.row] = sorted.back();
  }
  sites.resize(distinct);

  append_chain(sites, boundary);
  append_chain(std::views::reverse(sites), boundary);
  collinear = distinct < 3 || boundary.size() == 2 * distinct - 2;
}

std::vector<Index> PointSet::corners() const {
  if (collinear) return {sorted.front(), sorted.back()};
  const auto at = [&](std::size_t i) { return points[boundary[i % boundary.size()]]; };
  std::vector<Index> rows;
  for (std::size_t i = 0; i < boundary.size(); ++i) {
    if (truth.sign(orientation, at(i + boundary.size() - 1), at(i), at(i + 1)) != Sign::zero)
      rows.push_back(boundary[i]);
  }
  return rows;
}

}  // namespace cocirc::detail
