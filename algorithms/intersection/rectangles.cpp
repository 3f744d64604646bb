// Each sweep keeps a segment tree over the ranks of y: node 1 is the root, and node k has the
// children 2k and 2k + 1. An interval is stored in the O(log n) nodes that tile it.

#include <algorithm>
#include <bit>
#include <set>
#include <utility>

#include <cocirc/algorithms/detail/disjoint_sets.hpp>
#include <cocirc/algorithms/intersection/rectangles.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {
namespace {

using Rectangles = std::span<const RankedRectangle>;

std::size_t leaves_for(Rectangles rectangles) { return std::bit_ceil(2 * rectangles.size() + 1); }

/// Calls tile(node) for the nodes that tile the interval, and above(node) for their ancestors,
/// children first.
template <class Tile, class Above>
void for_interval(std::size_t node, std::size_t first, std::size_t count, const RankedRectangle& r,
                  const Tile& tile, const Above& above) {
  COCIRC_ASSERT(r.low.y <= r.high.y && std::has_single_bit(count));
  if (r.high.y < first || r.low.y >= first + count) return;
  if (r.low.y <= first && first + count - 1 <= r.high.y) return tile(node);
  for_interval(2 * node, first, count / 2, r, tile, above);
  for_interval(2 * node + 1, first + count / 2, count / 2, r, tile, above);
  above(node);
}

/// A new rectangle joins everything on the sweep line in and above its tiles. A subtree that has
/// been joined is marked, and is entered again only after a later rectangle has split it, which
/// each does to O(log n) nodes.
class ComponentTree {
 public:
  explicit ComponentTree(Rectangles rectangles)
      : leaves_(leaves_for(rectangles)), nodes_(2 * leaves_), sets_(rectangles.size()) {}

  void add(const RankedRectangle& r) {
    const auto outlast = [&](const RankedRectangle*& held) {
      if (held == nullptr || held->high.x < r.high.x) held = &r;
    };
    for_interval(
        1, 0, leaves_, r,
        [&](std::size_t node) {
          join_subtree(node, r);
          outlast(nodes_[node].own);
          outlast(nodes_[node].in_subtree);
        },
        [&](std::size_t node) {
          join(nodes_[node].own, r);
          outlast(nodes_[node].in_subtree);
          nodes_[node].is_joined = false;
        });
  }

  Index component_of(Index row) { return sets_.find(row); }

 private:
  /// The rectangles that reach farthest right.
  struct Node {
    const RankedRectangle* own = nullptr;
    const RankedRectangle* in_subtree = nullptr;
    bool is_joined = true;
  };

  void join(const RankedRectangle* held, const RankedRectangle& r) {
    if (held != nullptr && held->high.x >= r.low.x) sets_.unite(held->row, r.row);
  }

  void join_subtree(std::size_t node, const RankedRectangle& r) {
    join(nodes_[node].in_subtree, r);
    if (std::exchange(nodes_[node].is_joined, true)) return;
    join(nodes_[node].own, r);
    join_subtree(2 * node, r);
    join_subtree(2 * node + 1, r);
  }

  std::size_t leaves_;
  std::vector<Node> nodes_;
  DisjointSets sets_;
};

}  // namespace

// An earlier rectangle overlaps in y if it holds the new one's bottom, or has its own bottom above
// that and within the new one. Those that the sweep has passed are dropped when next met.
std::vector<Pair> overlapping_pairs(Rectangles rectangles, std::size_t most) {
  const std::size_t leaves = leaves_for(rectangles);
  std::vector<std::vector<Index>> stored(2 * leaves);
  std::set<Pair> by_bottom;
  std::vector<Pair> pairs;
  for (Index i = 0; i < rectangles.size() && pairs.size() < most; ++i) {
    const RankedRectangle& r = rectangles[i];
    const auto is_passed = [&](Index earlier) {
      const RankedRectangle& other = rectangles[earlier];
      if (other.high.x >= r.low.x)
        pairs.push_back({std::min(other.row, r.row), std::max(other.row, r.row)});
      return other.high.x < r.low.x;
    };
    for (std::size_t node = leaves + r.low.y; node > 0; node /= 2)
      std::erase_if(stored[node], is_passed);
    for (auto at = by_bottom.lower_bound({r.low.y + 1, 0});
         at != by_bottom.end() && (*at)[0] <= r.high.y;) {
      at = is_passed((*at)[1]) ? by_bottom.erase(at) : std::next(at);
    }
    for_interval(
        1, 0, leaves, r, [&](std::size_t node) { stored[node].push_back(i); }, [](std::size_t) {});
    by_bottom.insert({r.low.y, i});
  }
  return pairs;
}

std::vector<Index> components_of(Rectangles rectangles) {
  ComponentTree tree(rectangles);
  for (const RankedRectangle& r : rectangles) tree.add(r);
  std::vector<Index> labels(rectangles.size());
  for (Index row = 0; row < labels.size(); ++row) labels[row] = tree.component_of(row);
  return labels;
}

std::vector<Index> largest_clique(Rectangles rectangles) {
  const std::size_t leaves = leaves_for(rectangles);
  std::vector<int> deepest(2 * leaves);  // in the subtree, counting from this node down
  std::vector<int> own(2 * leaves);
  const auto change = [&](const RankedRectangle& r, int by) {
    for_interval(
        1, 0, leaves, r,
        [&](std::size_t node) {
          own[node] += by;
          deepest[node] += by;
        },
        [&](std::size_t node) {
          deepest[node] = own[node] + std::max(deepest[2 * node], deepest[2 * node + 1]);
        });
  };
  std::vector<RankedRectangle> by_right(rectangles.begin(), rectangles.end());
  std::ranges::sort(by_right, {}, [](const RankedRectangle& r) { return r.high.x; });

  int best = 0;
  Vec2<Index> spot{};
  auto passed = by_right.begin();
  for (const RankedRectangle& r : rectangles) {
    for (; passed->high.x < r.low.x; ++passed) change(*passed, -1);
    change(r, 1);
    COCIRC_ASSERT(deepest[1] > 0);
    if (deepest[1] <= best) continue;
    best = deepest[1];
    std::size_t node = 1;
    while (node < leaves) node = 2 * node + (deepest[2 * node + 1] > deepest[2 * node] ? 1 : 0);
    spot = {r.low.x, static_cast<Index>(node - leaves)};
  }
  std::vector<Index> clique;
  for (const RankedRectangle& r : rectangles) {
    if (r.low.x <= spot.x && spot.x <= r.high.x && r.low.y <= spot.y && spot.y <= r.high.y)
      clique.push_back(r.row);
  }
  std::ranges::sort(clique);
  return clique;
}

}  // namespace cocirc::detail
