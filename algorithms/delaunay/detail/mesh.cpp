#include <utility>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

Mesh::Mesh(std::size_t sites, Sign turn)
    : ghost(static_cast<Index>(sites)),
      corners(large_vector<Triangle>(2 * sites - 2)),
      across_(2 * sites - 2) {
  COCIRC_ASSERT(sites >= 3 && turn != Sign::zero);
  corners[0] = turn == Sign::positive ? Triangle{0, 1, 2} : Triangle{0, 2, 1};
  for (Index k = 0; k < 3; ++k) {
    corners[1 + k] = {ghost, to(k), from(k)};
    link(side_of(0, k), side_of(1 + k, 0));
    link(side_of(1 + k, 1), side_of(1 + preceding(k), 2));
  }
}

void Mesh::keep_only(const std::vector<bool>& kept) {
  COCIRC_ASSERT(kept.size() == corners.size());
  std::vector<Index> number(kept.size());
  Index count = 0;
  for (std::size_t triangle = 0; triangle < kept.size(); ++triangle) {
    if (kept[triangle]) number[triangle] = count++;
  }
  for (Index triangle = 0; triangle < kept.size(); ++triangle) {
    if (!kept[triangle]) continue;
    for (Index& side : across_.of_triangle(triangle))
      side = side_of(number[triangle_of(side)], position_of(side));
    corners[number[triangle]] = corners[triangle];
    across_.of_triangle(number[triangle]) = across_.of_triangle(triangle);
  }
  resize(count);
}

std::vector<Triangle> Mesh::into_triangles(std::span<const Site> sites) && {
  COCIRC_ASSERT(corners.empty() || sites.size() == ghost);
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
