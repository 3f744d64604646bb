#include <cmath>
#include <string>

#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

void require_usable(const Box& box) {
  for (const double bound : {box.low.x, box.low.y, box.high.x, box.high.y}) {
    if (!std::isfinite(bound)) throw InputError("the box is not finite");
  }
  if (box.low.x >= box.high.x || box.low.y >= box.high.y) {
    throw InputError("the box has no area: its low corner must be left of and below its high one");
  }
}

void require_inside(const Box& box, std::span<const Point> points) {
  require_usable(box);
  for (std::size_t row = 0; row < points.size(); ++row) {
    const auto [x, y] = points[row];
    if (x <= box.low.x || x >= box.high.x || y <= box.low.y || y >= box.high.y) {
      throw InputError("point " + std::to_string(row) + " is not strictly inside the box");
    }
  }
}

}  // namespace cocirc::detail
