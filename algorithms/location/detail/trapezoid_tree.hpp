#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/location/detail/subdivision.hpp>

namespace cocirc::detail {

/// Preparata's trapezoid method. A trapezoid is cut by the edges that span it, searched in a tree
/// balanced by what lies between them; each part that still holds a vertex is halved at its median
/// one. Depth O(log n), size O(n log n). It sees no coordinate.
class TrapezoidTree {
 public:
  /// Edges in the order of Subdivision, between vertex 0 and `last_vertex`. Every slab between
  /// two vertices must be crossed by an edge, or else be the face 0.
  TrapezoidTree(std::span<const Span> edges, Index last_vertex);

  /// For a point strictly between those two. against(vertex) gives the side of a vertex on which
  /// it lies, and side_of(edge) that of an edge; the location's number is that vertex or edge, or
  /// a face.
  template <class Against, class SideOf>
  [[nodiscard]] Location search(const Against& against, const SideOf& side_of) const {
    Index at = root_;
    while ((at & leaf) == 0) {
      const Node& node = nodes_[at];
      const bool is_edge = (node.item & leaf) != 0;
      const Sign side = is_edge ? side_of(node.item & ~leaf) : against(node.item);
      if (side == Sign::zero)
        return {is_edge ? Location::Kind::edge : Location::Kind::vertex, node.item & ~leaf};
      at = node.children[side == Sign::positive ? 1 : 0];
    }
    return {Location::Kind::face, at & ~leaf};
  }

  [[nodiscard]] std::size_t bytes() const { return bytes_of(nodes_); }

 private:
  /// Marks a child that is a face, and an item that is an edge.
  static constexpr Index leaf = Index{1} << 31U;

  struct Node {
    Index item;
    Pair children;
  };

  struct Piece {
    Index edge;
    Index left;
    Index right;
    Index below;
    Index above;
  };

  /// `empty_face` is the face of the trapezoid, should it hold no piece.
  Index cut(std::span<const Piece> pieces, Pair walls, Index empty_face);
  Index halve(std::span<const Piece> pieces, Pair walls, Index empty_face);
  Index balance(std::span<const Piece> pieces, std::span<const Piece* const> spanning, Pair walls,
                Index empty_face);

  std::vector<Node> nodes_;
  Index root_;
};

}  // namespace cocirc::detail
