#include <algorithm>

#include <cocirc/experiments/judge/tiling.hpp>
#include <cocirc/experiments/measure/exact_area.hpp>
#include <cocirc/experiments/measure/outline.hpp>

namespace cocirc::detail {

namespace {

/// One end of an edge. `away` is +1 if the edge starts here.
struct EdgeEnd {
  Point at;
  Point other;
  int away;
};

/// Whether, on each line through the corner, as many edges start there as end.
bool is_balanced(std::span<EdgeEnd> ends) {
  const auto turn = [](const EdgeEnd& a, const EdgeEnd& b) {
    const Sign side = a.other == b.other ? Sign::zero : turn_of(a.at, a.other, b.other);
    return is_left_of(a.at, a.other) == is_left_of(b.at, b.other) ? side : -side;
  };
  std::ranges::sort(
      ends, [&](const EdgeEnd& a, const EdgeEnd& b) { return turn(a, b) == Sign::positive; });
  int net = 0;
  for (std::size_t i = 0; i < ends.size(); ++i) {
    if (i > 0 && net != 0 && turn(ends[i - 1], ends[i]) != Sign::zero) return false;
    net += ends[i].away;
  }
  return net == 0;
}

/// And counter-clockwise, as most cells are.
bool is_strictly_convex(Points ring) {
  std::size_t leftmost_corners = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const auto [a, b, c] =
        std::array{ring[i], ring[(i + 1) % ring.size()], ring[(i + 2) % ring.size()]};
    if (turn_of(a, b, c) != Sign::positive) return false;
    if (is_left_of(b, a) && is_left_of(b, c)) ++leftmost_corners;
  }
  return leftmost_corners == 1;
}

Ring clockwise_round(const Box& box) {
  return {box.low, {box.low.x, box.high.y}, box.high, {box.high.x, box.low.y}};
}

}  // namespace

bool is_simple(Points ring) {
  if (is_strictly_convex(ring)) return true;
  const Outline outline(ring);
  return outline.rows.size() >= 3 &&
         !outline.tree.first_pair([&](Index i, Index j) { return outline.edges_clash(i, j); });
}

std::vector<Point> loose_ends(const std::vector<Ring>& rings, const Box& box) {
  std::vector<EdgeEnd> ends;
  const auto add = [&](const Ring& ring) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point next = ring[(i + 1) % ring.size()];
      if (next != ring[i]) ends.insert(ends.end(), {{ring[i], next, 1}, {next, ring[i], -1}});
    }
  };
  std::ranges::for_each(rings, add);
  add(clockwise_round(box));
  std::ranges::sort(ends, is_left_of, &EdgeEnd::at);
  std::vector<Point> loose;
  for (auto first = ends.begin(), last = first; first != ends.end(); first = last) {
    while (last != ends.end() && last->at == first->at) ++last;
    if (!is_balanced({first, last})) loose.push_back(first->at);
  }
  return loose;
}

Sign excess_area(const std::vector<Ring>& rings, const Box& box) {
  Fraction twice_excess = twice_area_of(clockwise_round(box));
  for (const Ring& ring : rings) twice_excess += twice_area_of(ring);
  return sign_of(twice_excess);
}

}  // namespace cocirc::detail
