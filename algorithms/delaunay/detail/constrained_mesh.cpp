#include <bit>
#include <cstdint>

#include <cocirc/algorithms/delaunay/detail/constrained_mesh.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {

std::vector<Triangle> ConstrainedMesh::enclosed_triangles() const {
  const std::vector<std::uint8_t> is_inside =
      labels<std::uint8_t>([](Index /*side*/) { return std::uint8_t{1}; });
  std::vector<Triangle> triangles;
  for (Index triangle = 0; triangle < is_inside.size(); ++triangle) {
    const auto [a, b, c] = mesh.corners[triangle];
    if (is_inside[triangle] != 0 && mesh.is_finite(triangle))
      triangles.push_back({sites[a].row, sites[b].row, sites[c].row});
  }
  return triangles;
}

std::vector<Index> sites_of_rows(std::span<const Point> points, std::span<const Site> sites) {
  std::vector<Index> site_of(points.size(), no_index);
  for (Index site = 0; site < sites.size(); ++site) site_of[sites[site].row] = site;
  // Along a chain of segments a row repeats the one before. The few others go into a hash table.
  const auto is_loose = [&](std::size_t row) {
    return site_of[row] == no_index && points[row] != points[row - 1];
  };
  std::vector<Index> loose;
  for (Index row = 1; row < points.size(); ++row) {
    if (is_loose(row)) loose.push_back(row);
  }
  std::vector<Index> table(std::bit_ceil(4 * loose.size()), no_index);
  const auto slot_of = [&](Point p) -> Index& {
    std::size_t slot =
        combine(std::bit_cast<std::uint64_t>(p.x + 0.0), std::bit_cast<std::uint64_t>(p.y + 0.0));
    while (table[slot &= table.size() - 1] != no_index && points[table[slot]] != p) ++slot;
    return table[slot];
  };
  for (const Index row : loose) slot_of(points[row]) = row;
  for (Index site = 0; !loose.empty() && site < sites.size(); ++site) {
    if (const Index row = slot_of(sites[site].at); row != no_index) site_of[row] = site;
  }
  for (std::size_t row = 1; row < points.size(); ++row) {
    if (site_of[row] == no_index)
      site_of[row] = site_of[is_loose(row) ? slot_of(points[row]) : row - 1];
  }
  return site_of;
}

}  // namespace cocirc::detail
