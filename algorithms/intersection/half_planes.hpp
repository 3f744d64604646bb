#pragma once

#include <array>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/polygons.hpp>
#include <cocirc/algorithms/intersection/region.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>

// Half-planes whose lines run rightward bound the region from below, the others from above; a
// vertical one counts as leaning a little. Each kind is scanned into an envelope in order of
// direction, and the two envelopes are trimmed where they meet.

namespace cocirc {
namespace detail {

template <Kernel K>
class HalfPlaneIntersection {
 public:
  explicit HalfPlaneIntersection(const K& kernel) : kernel_(kernel) {}

  void add(const HalfPlane& plane) {
    sides_[compare_xy(kernel_, plane.from, plane.to) == Sign::negative ? 0 : 1].push_back(plane);
  }

  /// O(n log n).
  void sort() {
    for (std::vector<HalfPlane>& side : sides_)
      merge_sort(side, [&](const HalfPlane& a, const HalfPlane& b) {
        return turn(a, b) == Sign::positive;
      });
  }

  /// O(n), if both are in order of direction.
  void merge(const HalfPlaneIntersection& other) {
    for (std::size_t k = 0; k < 2; ++k) {
      std::vector<HalfPlane> merged;
      auto theirs = other.sides_[k].begin();
      for (const HalfPlane& own : sides_[k]) {
        for (; theirs != other.sides_[k].end() && turn(*theirs, own) == Sign::positive; ++theirs)
          merged.push_back(*theirs);
        merged.push_back(own);
      }
      merged.insert(merged.end(), theirs, other.sides_[k].end());
      sides_[k] = std::move(merged);
    }
  }

  /// O(n), once they are in order of direction.
  [[nodiscard]] Region region() const {
    kernel_.note("finding the envelopes of the half-planes");
    Chain lower = envelope(sides_[0]);
    Chain upper = envelope(sides_[1]);
    Region result{Region::Kind::unbounded};
    if (!lower.empty() && !upper.empty()) {
      kernel_.note("trimming the envelopes where they meet");
      if (const std::optional<HalfPlane> tight = trim(lower, upper)) return within_line(*tight);
      if (const std::optional<HalfPlane> tight = trim(upper, lower)) return within_line(*tight);
      const bool closed_right = turn(lower.back(), upper.front()) == Sign::positive;
      const bool closed_left = turn(upper.back(), lower.front()) == Sign::positive;
      if (!closed_left && !closed_right && side_of(lower[0], upper[0].from) != Sign::positive)
        return within_line(lower[0]);
      if (closed_left && closed_right) result.kind = Region::Kind::polygon;
    }
    for (const Chain* chain : {&lower, &upper}) {
      for (const HalfPlane& plane : *chain) result.edges.push_back(plane.row);
    }
    return result;
  }

 private:
  using Chain = std::deque<HalfPlane>;

  [[nodiscard]] Sign turn(const HalfPlane& a, const HalfPlane& b) const {
    return kernel_.sign(compare_directions, a.from, a.to, b.from, b.to);
  }
  [[nodiscard]] Sign side_of(const HalfPlane& plane, Point p) const {
    return kernel_.sign(orientation, plane.from, plane.to, p);
  }

  /// Of the corner at which a turns left into b.
  [[nodiscard]] Sign side_of(const HalfPlane& plane, const HalfPlane& a, const HalfPlane& b) const {
    return kernel_.sign(corner_left_of, a.from, a.to, b.from, b.to, plane.from, plane.to);
  }

  [[nodiscard]] Chain envelope(const std::vector<HalfPlane>& planes) const {
    Chain chain;
    for (const HalfPlane& plane : planes) {
      if (!chain.empty() && turn(chain.back(), plane) == Sign::zero) {
        if (side_of(chain.back(), plane.from) != Sign::positive) continue;
        chain.pop_back();
      }
      while (chain.size() > 1 &&
             side_of(plane, chain[chain.size() - 2], chain.back()) != Sign::positive)
        chain.pop_back();
      chain.push_back(plane);
    }
    return chain;
  }

  /// Drops the edges that lie beyond the tip where `arriving` meets `leaving`. If that opens the
  /// tip, there is no area, and the result is a half-plane whose line holds all that is left.
  [[nodiscard]] std::optional<HalfPlane> trim(Chain& arriving, Chain& leaving) const {
    if (turn(arriving.back(), leaving.front()) != Sign::positive) return std::nullopt;
    while (true) {
      if (arriving.size() > 1 && side_of(leaving.front(), arriving[arriving.size() - 2],
                                         arriving.back()) != Sign::positive) {
        arriving.pop_back();
        if (turn(arriving.back(), leaving.front()) != Sign::positive) return leaving.front();
      } else if (leaving.size() > 1 &&
                 side_of(arriving.back(), leaving[0], leaving[1]) != Sign::positive) {
        leaving.pop_front();
        if (turn(arriving.back(), leaving.front()) != Sign::positive) return arriving.back();
      } else {
        return std::nullopt;
      }
    }
  }

  [[nodiscard]] Region within_line(const HalfPlane& line) const {
    kernel_.note("cutting a line by every half-plane", line.from);
    const HalfPlane* start = nullptr;
    const HalfPlane* end = nullptr;
    for (const std::vector<HalfPlane>& side : sides_) {
      for (const HalfPlane& plane : side) {
        const Sign way = turn(line, plane);
        if (way == Sign::zero && side_of(plane, line.from) == Sign::negative) return {};
        if (way == Sign::positive &&
            (end == nullptr || side_of(plane, line, *end) == Sign::negative))
          end = &plane;
        if (way == Sign::negative &&
            (start == nullptr || side_of(plane, *start, line) == Sign::negative))
          start = &plane;
      }
    }
    if (start == nullptr && end == nullptr) return {Region::Kind::line, {line.row}};
    if (start == nullptr || end == nullptr)
      return {Region::Kind::ray, {line.row, (start != nullptr ? start : end)->row}};
    const Sign length = side_of(*end, *start, line);
    if (length == Sign::negative) return {};
    return length == Sign::zero ? Region{Region::Kind::point, {line.row, start->row}}
                                : Region{Region::Kind::segment, {line.row, start->row, end->row}};
  }

  K kernel_;
  std::array<std::vector<HalfPlane>, 2> sides_;
};

}  // namespace detail

/// Half-plane i lies on the left of the line from ends[2i] to ends[2i + 1], which must differ.
/// O(n log n).
template <Kernel K>
Region half_plane_intersection(std::span<const Point> ends, const K& kernel) {
  detail::require_usable(ends);
  kernel.note("sorting the half-planes by direction");
  detail::HalfPlaneIntersection<K> planes(kernel);
  for (Index i = 0; i + 1 < ends.size(); i += 2) planes.add({ends[i], ends[i + 1], i / 2});
  planes.sort();
  return planes.region();
}

/// The intersection of two convex polygons, whose edges are in order of direction already:
/// O(m + n). An edge is named by the row at which it starts counter-clockwise; rows count on from
/// the first polygon into the second.
template <Kernel K>
Region convex_intersection(std::span<const Point> first, std::span<const Point> second,
                           const K& kernel) {
  using namespace detail;
  const auto edges_of = [&](std::span<const Point> polygon, Index first_row) {
    const std::vector<Site> corners =
        counter_clockwise(polygon_corners(polygon, first_row), kernel);
    HalfPlaneIntersection<K> planes(kernel);
    for (std::size_t i = 0; i < corners.size(); ++i)
      planes.add({corners[i].at, corners[(i + 1) % corners.size()].at, corners[i].row});
    return planes;
  };
  HalfPlaneIntersection<K> planes = edges_of(first, 0);
  planes.merge(edges_of(second, static_cast<Index>(first.size())));
  return planes.region();
}

}  // namespace cocirc
