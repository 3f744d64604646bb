#include <cocirc/experiments/measure/boundary.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail {

Boundary::Boundary(const Polygons& polygons) : starts{0} {
  for (const Polygons::Ring& given : polygons.rings) {
    const auto number = static_cast<Index>(shell.size());
    const Points corners = polygons.corners_of(given);
    for (Index i = 0; i < given.count; ++i) {
      const Point next_corner = corners[(i + 1) % given.count];
      if (corners[i] == next_corner) continue;
      ends.insert(ends.end(), {corners[i], next_corner});
      rows.push_back(given.first + i);
      ring.push_back(number);
    }
    starts.push_back(static_cast<Index>(rows.size()));
    shell.push_back(given.is_hole ? shell.back() : number);
  }
}

bool Boundary::is_counter_clockwise(Index of_ring) const {
  Index leftmost = starts[of_ring];
  for (Index edge = leftmost; edge < starts[of_ring + 1]; ++edge) {
    if (is_left_of(from(edge), from(leftmost))) leftmost = edge;
  }
  return turn_of(from(previous(leftmost)), from(leftmost), to(leftmost)) == Sign::positive;
}

}  // namespace cocirc::detail
