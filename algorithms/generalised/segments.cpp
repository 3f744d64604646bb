
#include <cocirc/algorithms/generalised/segments.hpp>

namespace cocirc::detail {

// A triangle whose third sample has a negative segment is at infinity: the line runs far out.
std::vector<Point> sketch_of(std::span<const Point> ends,
                             std::span<const std::array<Point, 3>> triangles) {
  using Wide = Vec2<long double>;
  const auto position = [&](Point sample) {
    const Point from = ends[2 * static_cast<std::size_t>(sample.x)];
    const Point to = ends[2 * static_cast<std::size_t>(sample.x) + 1];
    return Wide{from.x * (1.0L - sample.y) + to.x * (0.0L + sample.y),
                from.y * (1.0L - sample.y) + to.y * (0.0L + sample.y)};
  };
  std::vector<Point> corners;
  for (const auto& [first, second, third] : triangles) {
    if (first.x < 0 || second.x < 0) continue;
    const Wide a = position(first);
    const Wide chord = position(second) - a;
    const Wide other = third.x < 0 ? Wide{} : position(third) - a;
    const Wide diameter = diameter_from(
        chord,
        third.x < 0 ? 200 : (squared_length(other) - dot(chord, other)) / cross(chord, other));
    corners.push_back(
        {static_cast<double>(a.x + diameter.x / 2), static_cast<double>(a.y + diameter.y / 2)});
  }
  return corners;
}

}  // namespace cocirc::detail
