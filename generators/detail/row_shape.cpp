#include <cocirc/generators/detail/row_shape.hpp>

namespace cocirc::detail {

std::vector<std::vector<Point>> outlines(const Rows& rows, Layout layout) {
  std::vector<std::vector<Point>> chains;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const Point first = rows.points[row * (rows.width / 2)];
    const bool continues =
        row > 0 && (layout == Layout::polygon ||
                    (layout == Layout::polygons && rows.scalars[row] == rows.scalars[row - 1]));
    if (!continues) chains.emplace_back();
    chains.back().push_back(first);
    if (rows.width < 4) continue;
    const Point second = rows.points[2 * row + 1];
    if (layout == Layout::rectangles) {
      chains.back().insert(chains.back().end(), {{second.x, first.y}, second, {first.x, second.y}});
    } else {
      chains.back().push_back(second);
    }
  }
  return chains;
}

}  // namespace cocirc::detail
