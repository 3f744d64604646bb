#include <algorithm>

#include <cocirc/algorithms/location/detail/trapezoid_tree.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

TrapezoidTree::TrapezoidTree(std::span<const Span> edges, Index last_vertex) {
  std::vector<Piece> pieces;
  for (Index e = 0; e < edges.size(); ++e)
    pieces.push_back({e, edges[e].left, edges[e].right, edges[e].below, edges[e].above});
  root_ = cut(pieces, {0, last_vertex}, 0);
}

Index TrapezoidTree::cut(std::span<const Piece> pieces, Pair walls, Index empty_face) {
  std::vector<const Piece*> spanning;
  for (const Piece& piece : pieces) {
    if (piece.left <= walls[0] && piece.right >= walls[1]) spanning.push_back(&piece);
  }
  return balance(pieces, spanning, walls, empty_face);
}

/// The root is the spanning edge nearest to the middle of all the pieces.
Index TrapezoidTree::balance(std::span<const Piece> pieces, std::span<const Piece* const> spanning,
                             Pair walls, Index empty_face) {
  if (spanning.empty()) return halve(pieces, walls, empty_face);
  const Piece* const middle = pieces.data() + pieces.size() / 2;
  auto chosen = std::ranges::lower_bound(spanning, middle);
  if (chosen == spanning.end() ||
      (chosen != spanning.begin() && middle - *(chosen - 1) < *chosen - middle))
    --chosen;
  const auto node = static_cast<Index>(nodes_.size());
  nodes_.push_back({(*chosen)->edge | leaf, {}});
  const Index below =
      balance({pieces.data(), *chosen}, {spanning.begin(), chosen}, walls, (*chosen)->below);
  const Index above = balance({*chosen + 1, pieces.data() + pieces.size()},
                              {chosen + 1, spanning.end()}, walls, (*chosen)->above);
  nodes_[node].children = {below, above};
  return node;
}

Index TrapezoidTree::halve(std::span<const Piece> pieces, Pair walls, Index empty_face) {
  if (pieces.empty()) return empty_face | leaf;
  std::vector<Index> inner;
  for (const Piece& piece : pieces) {
    if (piece.left > walls[0]) inner.push_back(piece.left);
    if (piece.right < walls[1]) inner.push_back(piece.right);
  }
  // No piece spans the trapezoid, so each has an end inside it.
  COCIRC_ASSERT(inner.size() >= pieces.size());
  const auto median = inner.begin() + static_cast<std::ptrdiff_t>(inner.size() / 2);
  std::ranges::nth_element(inner, median);
  const auto node = static_cast<Index>(nodes_.size());
  nodes_.push_back({*median, {}});
  for (std::size_t side = 0; side < 2; ++side) {
    std::vector<Piece> half;
    std::ranges::copy_if(pieces, std::back_inserter(half), [&](const Piece& piece) {
      return side == 0 ? piece.left < *median : piece.right > *median;
    });
    const Index child =
        cut(half, side == 0 ? Pair{walls[0], *median} : Pair{*median, walls[1]}, empty_face);
    nodes_[node].children[side] = child;
  }
  return node;
}

}  // namespace cocirc::detail
