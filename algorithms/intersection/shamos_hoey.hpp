#pragma once

#include <optional>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/polygons.hpp>
#include <cocirc/algorithms/intersection/contact.hpp>
#include <cocirc/algorithms/intersection/detail/segment_sweep.hpp>

// Until the first forbidden contact the order on the sweep line never changes, and the segments
// of that contact are neighbours on it, or meet at an end. Each question here takes O(n log n).

namespace cocirc {
namespace detail {

/// `at_stop` sees the segments with an end at one point, and the one below it or no_index; it
/// returns a pair if they are not allowed. All other contacts are forbidden.
template <Kernel K, class AtStop>
std::optional<Pair> shamos_hoey(std::span<const Point> ends, const K& kernel,
                                const AtStop& at_stop) {
  SegmentSweep<K> sweep(ends, kernel);
  using Node = typename SegmentSweep<K>::Node;
  const auto ordered = [](Index a, Index b) { return Pair{std::min(a, b), std::max(a, b)}; };
  const auto clash = [&](const Node* a, const Node* b) {
    if (a == nullptr || b == nullptr) return false;
    const Contact kind = contact(a->left, a->right, b->left, b->right, kernel);
    return kind == Contact::crossing || kind == Contact::overlap;
  };
  std::vector<Index> here;
  while (sweep.advance()) {
    here = sweep.ending;
    here.insert(here.end(), sweep.points.begin(), sweep.points.end());
    for (const auto& segment : sweep.starting) here.push_back(segment.segment);
    for (const Index segment : sweep.ending) sweep.erase(sweep.node_of(segment));

    Node* const above = sweep.first_not_below();
    Node* below = sweep.below(above);
    if (above != nullptr && sweep.side_of(*above, sweep.stop.at) == Sign::zero) {
      if (here.empty()) throw Aborted("the two ends of a segment of no length were sorted apart");
      return ordered(above->segment, here[0]);
    }
    if (const std::optional<Pair> pair =
            at_stop(here, below != nullptr ? below->segment : no_index))
      return ordered((*pair)[0], (*pair)[1]);
    sweep.sort_starting_by_slope();
    for (const auto& segment : sweep.starting) {
      Node* const node = sweep.insert_above(below, segment);
      if (clash(below, node)) return ordered(below->segment, node->segment);
      below = node;
    }
    if (clash(below, above)) return ordered(below->segment, above->segment);
  }
  return std::nullopt;
}

inline void append_edges(std::span<const Site> corners, std::vector<Point>& ends) {
  for (std::size_t i = 0; i < corners.size(); ++i)
    ends.insert(ends.end(), {corners[i].at, corners[(i + 1) % corners.size()].at});
}

}  // namespace detail

/// Two closed segments that share a point. Segment i runs from ends[2i] to ends[2i + 1].
template <Kernel K>
std::optional<Pair> any_intersection(std::span<const Point> ends, const K& kernel) {
  return detail::shamos_hoey(ends, kernel, [](std::span<const Index> here, Index /*below*/) {
    return here.size() > 1 ? std::optional(Pair{here[0], here[1]}) : std::nullopt;
  });
}

/// Two edges of a straight-line graph that share anything but an end of both.
template <Kernel K>
std::optional<Pair> graph_crossing(std::span<const Point> ends, const K& kernel) {
  return detail::shamos_hoey(ends, kernel, [](std::span<const Index> /*here*/, Index /*below*/) {
    return std::optional<Pair>();
  });
}

/// Two edges that keep a polygon from being simple, each named by the row at which it starts.
template <Kernel K>
std::optional<Pair> polygon_self_contact(std::span<const Point> polygon, const K& kernel) {
  const std::vector<detail::Site> corners = detail::polygon_corners(polygon);
  std::vector<Point> ends;
  detail::append_edges(corners, ends);
  const std::optional<Pair> edges = detail::shamos_hoey(
      ends, kernel, [&](std::span<const Index> here, Index /*below*/) -> std::optional<Pair> {
        if (here.size() <= 2) return std::nullopt;
        for (const Index other : here) {
          const std::size_t apart = (other + corners.size() - here[0]) % corners.size();
          if (apart > 1 && apart + 1 < corners.size()) return Pair{here[0], other};
        }
        return Pair{here[1], here[2]};
      });
  return edges ? std::optional(Pair{corners[(*edges)[0]].row, corners[(*edges)[1]].row})
               : std::nullopt;
}

/// Two of the simple polygons that share a point, on their boundaries or inside.
template <Kernel K>
std::optional<Pair> polygon_overlap(std::span<const std::vector<Point>> polygons, const K& kernel) {
  using namespace detail;
  std::vector<Point> ends;
  std::vector<Index> owner;
  for (Index polygon = 0; polygon < polygons.size(); ++polygon) {
    append_edges(counter_clockwise(polygon_corners(polygons[polygon]), kernel), ends);
    owner.resize(ends.size() / 2, polygon);
  }
  const std::optional<Pair> edges = shamos_hoey(
      ends, kernel, [&](std::span<const Index> here, Index below) -> std::optional<Pair> {
        for (const Index other : here) {
          if (owner[other] != owner[here[0]]) return Pair{here[0], other};
        }
        // An edge that runs rightward has its polygon above it.
        const bool is_inside = below != no_index && owner[below] != owner[here[0]] &&
                               compare_xy(kernel, ends[2 * std::size_t{below}],
                                          ends[2 * std::size_t{below} + 1]) == Sign::negative;
        return is_inside ? std::optional(Pair{below, here[0]}) : std::nullopt;
      });
  if (edges && owner[(*edges)[0]] == owner[(*edges)[1]])
    throw Aborted("a simple polygon meets itself");
  return edges ? std::optional(Pair{owner[(*edges)[0]], owner[(*edges)[1]]}) : std::nullopt;
}

}  // namespace cocirc
