#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/location/detail/enclosed_triangulation.hpp>

namespace cocirc {

/// Kirkpatrick's hierarchy: O(log n) a query, and O(n) memory. Each level removes an independent
/// set of vertices of degree 8 or less, and each triangle that fills a hole points to those of the
/// level below that it overlaps.
/// The segments, from ends[2i] to ends[2i + 1], may share ends and nothing else.
template <Kernel K>
class KirkpatrickLocator {
 public:
  KirkpatrickLocator(std::span<const Point> ends, const K& kernel)
      : kernel_(kernel), map_(detail::make_subdivision(ends, kernel)) {
    if (map_.vertices.size() < 2) return;
    kernel_.note("triangulating the subdivision");
    std::vector<Index> level;
    triangulate_enclosed(map_, plane(), [&](Index a, Index b, Index c, Index face) {
      level.push_back(static_cast<Index>(nodes_.size()));
      nodes_.push_back({{a, b, c}, face, face});
    });
    leaves_ = nodes_.size();
    while (level.size() > 1) level = coarser(level);
    std::ranges::sort(map_.edges, {}, ends_of);
  }

  [[nodiscard]] Location locate(const Point& q) const {
    detail::require_finite_query(q);
    if (const std::optional<Location> settled = map_.beyond_ends(q, kernel_)) return *settled;
    auto at = static_cast<Index>(nodes_.size() - 1);
    while (at >= leaves_) {
      const std::span below(children_.data() + nodes_[at].first_child,
                            children_.data() + nodes_[at].end_child);
      const auto child =
          std::ranges::find_if(below, [&](Index node) { return holds(nodes_[node], q); });
      if (child == below.end())
        throw Aborted("a query lies in none of the triangles below its own");
      at = *child;
    }
    return within_leaf(nodes_[at], q);
  }

  [[nodiscard]] std::size_t bytes() const {
    return map_.bytes() + detail::bytes_of(nodes_) + detail::bytes_of(children_);
  }

 private:
  static constexpr std::size_t most_degree = 8;

  struct Node {
    std::array<Index, 3> corners;
    Index first_child;  // in a leaf, both are its face
    Index end_child;
  };

  static Pair ends_of(const detail::Span& edge) { return {edge.left, edge.right}; }
  [[nodiscard]] detail::EnclosedPlane<K> plane() const { return {map_, kernel_}; }

  [[nodiscard]] bool holds(const Node& node, const Point& q) const {
    const auto [a, b, c] = node.corners;
    return plane().side(a, b, q) != Sign::negative && plane().side(b, c, q) != Sign::negative &&
           plane().side(c, a, q) != Sign::negative;
  }

  [[nodiscard]] Location within_leaf(const Node& leaf, const Point& q) const {
    for (const Index corner : leaf.corners) {
      if (corner < plane().bottom() &&
          compare_xy(kernel_, q, map_.vertices[corner].at) == Sign::zero)
        return map_.vertex(corner);
    }
    for (std::size_t k = 0; k < 3; ++k) {
      const auto [left, right] = std::minmax(leaf.corners[k], leaf.corners[(k + 1) % 3]);
      if (plane().side(left, right, q) != Sign::zero) continue;
      const auto edge = std::ranges::lower_bound(map_.edges, Pair{left, right}, {}, ends_of);
      if (edge != map_.edges.end() && ends_of(*edge) == Pair{left, right})
        return edge->location(Sign::zero);
    }
    return {Location::Kind::face, leaf.first_child};
  }

  std::vector<Index> coarser(const std::vector<Index>& level) {
    std::vector<Pair> incidences;
    for (const Index node : level) {
      for (const Index corner : nodes_[node].corners) incidences.push_back({corner, node});
    }
    std::ranges::sort(incidences);
    std::vector<bool> must_stay(plane().top() + 1);
    must_stay[0] = must_stay[plane().bottom()] = must_stay[plane().top()] = true;
    std::vector<bool> is_replaced(nodes_.size());
    const std::size_t old_count = nodes_.size();
    for (std::size_t i = 0; i < incidences.size();) {
      const Index vertex = incidences[i][0];
      std::vector<Index> star;
      for (; i < incidences.size() && incidences[i][0] == vertex; ++i)
        star.push_back(incidences[i][1]);
      if (must_stay[vertex] || star.size() > most_degree) continue;
      for (const Index node : star) {
        is_replaced[node] = true;
        for (const Index corner : nodes_[node].corners) must_stay[corner] = true;
      }
      fill_hole(ring_around(vertex, star), star);
    }
    if (nodes_.size() == old_count) throw Aborted("no vertex can be removed");
    std::vector<Index> next = level;
    std::erase_if(next, [&](Index node) { return is_replaced[node]; });
    for (std::size_t node = old_count; node < nodes_.size(); ++node)
      next.push_back(static_cast<Index>(node));
    return next;
  }

  [[nodiscard]] std::vector<Index> ring_around(Index vertex, const std::vector<Index>& star) const {
    std::vector<Pair> rim;
    for (const Index node : star) {
      std::array<Index, 3> corners = nodes_[node].corners;
      std::ranges::rotate(corners, std::ranges::find(corners, vertex));
      rim.push_back({corners[1], corners[2]});
    }
    std::vector<Index> ring{rim[0][0]};
    while (ring.size() < rim.size()) {
      const auto onward =
          std::ranges::find(rim, ring.back(), [](const Pair& side) { return side[0]; });
      if (onward == rim.end() || std::ranges::count(ring, (*onward)[1]) > 0) break;
      ring.push_back((*onward)[1]);
    }
    if (ring.size() != rim.size() || ring.size() < 3)
      throw Aborted("the triangles at a vertex do not go once round it");
    return ring;
  }

  /// Whether a side of the first has all of the second on or beyond it.
  [[nodiscard]] bool keeps_off(const std::array<Index, 3>& first,
                               const std::array<Index, 3>& second) const {
    for (std::size_t k = 0; k < 3; ++k) {
      const auto is_inside = [&](Index corner) {
        return plane().turn(first[k], first[(k + 1) % 3], corner) == Sign::positive;
      };
      if (std::ranges::none_of(second, is_inside)) return true;
    }
    return false;
  }

  /// Cuts off ears: corners that turn left, and whose triangle holds no other corner.
  void fill_hole(std::vector<Index> ring, const std::vector<Index>& star) {
    kernel_.note("filling the hole of a removed vertex");
    for (std::size_t tried = 0; ring.size() > 2; std::ranges::rotate(ring, ring.begin() + 1)) {
      if (++tried > ring.size()) throw Aborted("a hole has no ear");
      const std::array<Index, 3> ear{ring[0], ring[1], ring[2]};
      const auto is_in_ear = [&](Index corner) {
        return plane().turn(ear[0], ear[1], corner) != Sign::negative &&
               plane().turn(ear[1], ear[2], corner) != Sign::negative &&
               plane().turn(ear[2], ear[0], corner) != Sign::negative;
      };
      if (plane().turn(ear[0], ear[1], ear[2]) != Sign::positive ||
          std::any_of(ring.begin() + 3, ring.end(), is_in_ear))
        continue;
      const auto first_child = static_cast<Index>(children_.size());
      for (const Index old : star) {
        if (!keeps_off(ear, nodes_[old].corners) && !keeps_off(nodes_[old].corners, ear))
          children_.push_back(old);
      }
      nodes_.push_back({ear, first_child, static_cast<Index>(children_.size())});
      ring.erase(ring.begin() + 1);
      tried = 0;
    }
  }

  K kernel_;
  detail::Subdivision map_;
  std::vector<Node> nodes_;  // the leaves first, the root last
  std::size_t leaves_ = 0;
  std::vector<Index> children_;
};

}  // namespace cocirc
