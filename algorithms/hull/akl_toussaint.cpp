#include <tuple>

#include <cocirc/algorithms/hull/akl_toussaint.hpp>

namespace cocirc::detail {

std::array<Point, 8> octagon_of(std::span<const Point> points) {
  const auto reaches = [](Point p) { return std::array{p.x, p.x + p.y, p.y, p.y - p.x}; };
  std::array<Point, 8> octagon{};
  octagon.fill(points[0]);
  std::array<double, 4> least = reaches(points[0]);
  std::array<double, 4> most = least;
  for (const Point p : points) {
    const std::array<double, 4> reach = reaches(p);
    for (std::size_t k = 0; k < 4; ++k) {
      if (reach[k] < least[k]) [[unlikely]]
        std::tie(least[k], octagon[k]) = std::pair(reach[k], p);
      if (reach[k] > most[k]) [[unlikely]]
        std::tie(most[k], octagon[k + 4]) = std::pair(reach[k], p);
    }
  }
  return octagon;
}

}  // namespace cocirc::detail
