#include <utility>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/detail/large_arrays.hpp>

namespace cocirc::detail {

Mesh::Mesh(std::size_t sites, Sign turn)
    : ghost(static_cast<Index>(sites)),
      corners(large_vector<Triangle>(2 * sites - 2)),
      sides(large_vector<std::array<Index, 3>>(2 * sites - 2)) {
  corners[0] = turn == Sign::positive ? Triangle{0, 1, 2} : Triangle{0, 2, 1};
  for (Index k = 0; k < 3; ++k) {
    corners[1 + k] = {ghost, to(k), from(k)};
    sides[0][k] = 4 * (1 + k);
    sides[1 + k] = {k, 4 * (1 + preceding(k)) + 2, 4 * (1 + following(k)) + 1};
  }
}

void Mesh::keep_only(const std::vector<bool>& kept) {
  std::vector<Index> number(kept.size());
  Index count = 0;
  for (std::size_t triangle = 0; triangle < kept.size(); ++triangle) {
    if (kept[triangle]) number[triangle] = count++;
  }
  for (std::size_t triangle = 0; triangle < kept.size(); ++triangle) {
    if (!kept[triangle]) continue;
    for (Index& side : sides[triangle]) side = 4 * number[side / 4] + side % 4;
    corners[number[triangle]] = corners[triangle];
    sides[number[triangle]] = sides[triangle];
  }
  corners.resize(count);
  sides.resize(count);
}

std::vector<Triangle> Mesh::into_triangles(std::span<const Site> sites) && {
  std::size_t kept = 0;
  for (Index triangle = 0; triangle < corners.size(); ++triangle) {
    if (!is_finite(triangle)) continue;
    const auto [a, b, c] = corners[triangle];
    corners[kept++] = {sites[a].row, sites[b].row, sites[c].row};
  }
  corners.resize(kept);
  return std::move(corners);
}

}  // namespace cocirc::detail
