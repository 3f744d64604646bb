#include <algorithm>
#include <numeric>
#include <set>

#include <cocirc/experiments/judge/detail/arrangement.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail {
namespace {

struct Spanning {
  Point left;
  Point right;
  Index segment;
};

struct IsLower {
  using is_transparent = void;  // NOLINT(readability-identifier-naming)

  /// Of `late`, just after it starts, against one that is there already.
  static Sign side(const Spanning& early, const Spanning& late) {
    const Sign at_start =
        early.left == late.left ? Sign::zero : turn_of(early.left, early.right, late.left);
    return at_start != Sign::zero ? at_start : turn_of(early.left, early.right, late.right);
  }

  bool operator()(const Spanning& a, const Spanning& b) const {
    return is_left_of(b.left, a.left) ? side(b, a) == Sign::negative : side(a, b) == Sign::positive;
  }

  bool operator()(const Spanning& a, Point p) const {
    return turn_of(a.left, a.right, p) == Sign::positive;
  }
};

}  // namespace

Arrangement::Arrangement(Points ends) : below(ends.size() / 2, no_index) {
  std::vector<std::pair<Point, Index>> stops;
  for (Index end = 0; end < ends.size(); ++end) stops.emplace_back(ends[end], end);
  std::ranges::sort(stops, is_left_of, &std::pair<Point, Index>::first);
  std::set<Spanning, IsLower> line;
  std::vector<decltype(line)::iterator> places(below.size());
  const auto try_with_next_lower = [&](auto upper) {
    if (upper != line.begin() && upper != line.end() &&
        contact_of(ends, std::prev(upper)->segment, upper->segment) == Contact::crossing)
      is_plane = false;
  };
  for (auto first = stops.begin(), last = first; first != stops.end() && is_plane; first = last) {
    const Point p = first->first;
    for (; last != stops.end() && last->first == p; ++last) {
      if (is_left_of(ends[last->second ^ 1U], p))
        try_with_next_lower(line.erase(places[last->second / 2]));
    }
    const auto above = line.lower_bound(p);
    if (above != line.end() && turn_of(above->left, above->right, p) == Sign::zero)
      ends_on_edges.push_back({first->second, above->segment});
    const std::size_t earlier = order.size();
    for (const auto& [at, end] : std::span(first, last)) {
      if (!is_plane || !is_left_of(p, ends[end ^ 1U])) continue;
      const auto place = places[end / 2] = line.insert(above, {p, ends[end ^ 1U], end / 2});
      is_plane = place->segment == end / 2;
      try_with_next_lower(place);
      try_with_next_lower(std::next(place));
      order.push_back(end / 2);
    }
    if (!is_plane) return;
    const std::span begun = std::span(order).subspan(earlier);
    std::ranges::sort(begun, IsLower(), [&](Index segment) { return *places[segment]; });
    for (const Index segment : begun) {
      if (places[segment] != line.begin()) below[segment] = std::prev(places[segment])->segment;
    }
  }
}

}  // namespace cocirc::detail
