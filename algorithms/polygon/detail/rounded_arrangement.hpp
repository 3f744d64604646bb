#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/packed_box_tree.hpp>
#include <cocirc/algorithms/intersection/contact.hpp>
#include <cocirc/algorithms/polygon/detail/closed_chains.hpp>
#include <cocirc/algorithms/polygon/detail/labelled_edges.hpp>
#include <cocirc/algorithms/polygon/detail/shortest_path_rounding.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc::detail {

/// The pairs of an edge before `split` and one from there on that cross inside both.
template <Kernel K>
std::vector<Pair> red_blue_crossings(std::span<const LabelledSegment> edges, std::size_t split,
                                     const K& kernel) {
  const PackedBoxTree tree(endpoints_of(edges.first(split)), 2);
  std::vector<Pair> crossings;
  std::vector<Index> candidates;
  for (auto blue = static_cast<Index>(split); blue < edges.size(); ++blue) {
    const Point from = edges[blue].from();
    const Point to = edges[blue].to();
    kernel.note("finding the crossings of an edge", from);
    tree.find_along(from, to, candidates);
    for (const Index red : candidates) {
      if (contact(edges[red].from(), edges[red].to(), from, to, kernel) == Contact::crossing)
        crossings.push_back({red, blue});
    }
  }
  return crossings;
}

/// The edges of both sets, split where they meet and rounded to shortest paths: merged pieces that
/// share only ends. No two edges of one set may cross.
template <Kernel K>
std::vector<LabelledSegment> rounded_arrangement(std::vector<LabelledSegment> red,
                                                 std::span<const LabelledSegment> blue,
                                                 const K& kernel) {
  const std::size_t split = red.size();
  std::vector<LabelledSegment> edges = std::move(red);
  edges.insert(edges.end(), blue.begin(), blue.end());
  const std::vector<Pair> crossings = red_blue_crossings(edges, split, kernel);

  // The ends, which are exact, and then the crossings, which are carried by their two edges.
  std::vector<Point> vertices = distinct_endpoints_of(edges);
  const std::size_t end_count = vertices.size();
  for (const auto [i, j] : crossings) {
    const auto coordinate = [&, &a = edges[i], &b = edges[j]](auto crossing) {
      return kernel.value(crossing, a.from(), a.to(), b.from(), b.to());
    };
    vertices.push_back(
        finite_corner({coordinate(Crossing<Axis::x>()), coordinate(Crossing<Axis::y>())}));
  }
  const auto true_side = [&](const LabelledSegment& edge, Index vertex) {
    if (vertex < end_count)
      return kernel.sign(orientation, edge.from(), edge.to(), vertices[vertex]);
    const LabelledSegment& a = edges[crossings[vertex - end_count][0]];
    const LabelledSegment& b = edges[crossings[vertex - end_count][1]];
    if (&a == &edge || &b == &edge) return Sign::zero;
    const Sign turn = kernel.sign(compare_directions, a.from(), a.to(), b.from(), b.to());
    return turn *
           kernel.sign(corner_left_of, a.from(), a.to(), b.from(), b.to(), edge.from(), edge.to());
  };

  ShortestPathRounder<K> rounder(vertices, kernel);
  std::vector<LabelledSegment> pieces;
  for (const LabelledSegment& edge : edges) {
    Point last = edge.from();
    for (const Point next : rounder.path_between(
             edge.from(), edge.to(), [&](Index vertex) { return true_side(edge, vertex); }))
      pieces.emplace_back(std::exchange(last, next), next, edge.flips);
    pieces.emplace_back(last, edge.to(), edge.flips);
  }
  merge_equal_segments(pieces);
  return pieces;
}

}  // namespace cocirc::detail
