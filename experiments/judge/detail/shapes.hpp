#pragma once

// The judge's own tests on segments and polygons.

#include <optional>
#include <span>
#include <vector>

#include <cocirc/algorithms/intersection/contact.hpp>
#include <cocirc/algorithms/location/inside.hpp>
#include <cocirc/experiments/judge/detail/box_tree.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>

namespace cocirc::detail {

inline Sign turn_of(Point a, Point b, Point c) { return truth.sign(orientation, a, b, c); }
inline bool is_left_of(Point a, Point b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }

bool is_on_segment(Point p, Point a, Point b);
Contact contact_of(std::span<const Point> ends, Index i, Index j);

/// How far an end is from the other segment's line, at the least.
double ulps_from_touching(std::span<const Point> ends, Index i, Index j);

/// Whether the segments share anything but an end of both.
bool meet_improperly(std::span<const Point> ends, Index i, Index j);

/// The first pair i < j of segments that passes the test.
template <class Test>
std::optional<Pair> first_pair(std::span<const Point> ends, const Test& test) {
  std::optional<Pair> found;
  BoxTree(boxes_of(ends, 2)).for_each_pair([&](Index i, Index j) {
    if ((!found || Pair{i, j} < *found) && test(i, j)) found = {i, j};
  });
  return found;
}

/// A closed chain without repeats in a row. Edge i runs from ends[2i] to ends[2i + 1].
struct Outline {
  explicit Outline(std::span<const Point> points, Index first_row = 0);

  [[nodiscard]] bool edges_clash(Index i, Index j) const;
  [[nodiscard]] std::optional<Pair> self_contact() const;
  /// A corner that turns against the leftmost one.
  [[nodiscard]] std::optional<Index> reflex_corner() const;
  [[nodiscard]] Containment locate(Point q) const;

  std::vector<Index> rows;
  std::vector<Point> ends;
  BoxTree tree;
};

bool polygons_meet(const Outline& a, const Outline& b);

}  // namespace cocirc::detail
