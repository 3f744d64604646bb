#include <algorithm>
#include <optional>

#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail {

namespace {

std::array<Point, 4> four_ends(Points ends, std::size_t i, std::size_t j) {
  return {ends[2 * i], ends[2 * i + 1], ends[2 * j], ends[2 * j + 1]};
}

}  // namespace

bool may_come_near(const Box& box, Point a, Point b, Real reach) {
  const Place low = way_from(a, box.low);
  const Place high = way_from(a, box.high);
  const Place way = way_from(a, b);
  const Real margin = reach + 0x1p-58L * (std::abs(way.x) + std::abs(way.y));
  if (low.x > std::max(way.x, 0.0L) + margin || high.x < std::min(way.x, 0.0L) - margin ||
      low.y > std::max(way.y, 0.0L) + margin || high.y < std::min(way.y, 0.0L) - margin)
    return false;
  const Place most_left{way.y > 0 ? low.x : high.x, way.x > 0 ? high.y : low.y};
  const Place most_right{way.y > 0 ? high.x : low.x, way.x > 0 ? low.y : high.y};
  const Real slack = margin * (std::abs(way.x) + std::abs(way.y));
  return cross(way, most_left) >= -slack && cross(way, most_right) <= slack;
}

// Short of crossing, two segments share exactly the stretch between the ends that lie on both.
Contact contact_of(Points ends, Index i, Index j) {
  const auto [a, b, c, d] = four_ends(ends, i, j);
  if (turn_of(a, b, c) * turn_of(a, b, d) == Sign::negative &&
      turn_of(c, d, a) * turn_of(c, d, b) == Sign::negative)
    return Contact::crossing;
  std::optional<Point> shared;
  for (const Point end : {a, b, c, d}) {
    if (!is_on_segment(end, a, b) || !is_on_segment(end, c, d)) continue;
    if (shared && *shared != end) return Contact::overlap;
    shared = end;
  }
  return shared ? Contact::touching : Contact::none;
}

Size from_touching(Points ends, Index i, Index j, bool beyond_shared_end) {
  const std::array<Point, 4> at = four_ends(ends, i, j);
  std::optional<Size> least;
  for (std::size_t k = 0; k < 4; ++k) {
    const Point from = at[k < 2 ? 2 : 0];
    const Point to = at[k < 2 ? 3 : 1];
    if (beyond_shared_end && (at[k] == from || at[k] == to)) continue;
    const Size size = from_segment(from, to, at[k]);
    if (!least || size < *least) least = size;
  }
  return least.value_or(Size(0, at, true));
}

bool meet_improperly(Points ends, Index i, Index j) {
  const auto [a, b, c, d] = four_ends(ends, i, j);
  const Contact kind = contact_of(ends, i, j);
  return kind != Contact::none &&
         (kind != Contact::touching || (a != c && a != d && b != c && b != d));
}

}  // namespace cocirc::detail
