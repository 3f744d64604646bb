#include <numeric>

#include <cocirc/algorithms/location/chains.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {
namespace {

/// How many chains use each edge: at least one, and as many into each vertex as out of it.
std::vector<Index> balanced_weights(const Subdivision& map, const Fans& arriving,
                                    const Fans& leaving) {
  std::vector<Index> weights(map.edges.size(), 1);
  const auto top_up = [&](std::span<const Index> known, std::span<const Index> onward) {
    const auto total = [&](std::span<const Index> edges) {
      return std::accumulate(edges.begin(), edges.end(), Index{0},
                             [&](Index sum, Index e) { return sum + weights[e]; });
    };
    if (!onward.empty() && total(known) > total(onward))
      weights[onward[0]] += total(known) - total(onward);
  };
  const auto count = static_cast<Index>(map.vertices.size());
  for (Index v = 0; v < count; ++v) top_up(arriving[v], leaving[v]);
  for (Index v = count; v-- > 0;) top_up(leaving[v], arriving[v]);
  return weights;
}

}  // namespace

ChainTree::ChainTree(const Subdivision& map) {
  const Fans arriving(map, &Span::right);
  const Fans leaving(map, &Span::left);
  const std::vector<Index> weights = balanced_weights(map, arriving, leaving);
  std::vector<Index> first_chain(map.edges.size());
  std::vector<Entry> by_left;
  for (Index v = 0; v < map.vertices.size(); ++v) {
    Index chain = arriving[v].empty() ? 0 : first_chain[arriving[v][0]];
    for (const Index e : leaving[v]) {
      first_chain[e] = chain;
      by_left.push_back({map.edges[e].right, e, chain, chain + weights[e]});
      chain += weights[e];
    }
    chain_count = std::max(chain_count, chain);
  }

  const auto home_of = [&](const Entry& entry) {
    for (Index first = 0, last = chain_count;;) {
      COCIRC_ASSERT(first < last);
      const Index chain = (first + last) / 2;
      if (chain >= entry.first_chain && chain < entry.end_chain) return chain;
      if (chain < entry.first_chain) {
        first = chain + 1;
      } else {
        last = chain;
      }
    }
  };
  starts.resize(chain_count + 2);
  for (const Entry& entry : by_left) ++starts[home_of(entry) + 2];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  entries.resize(by_left.size());
  for (const Entry& entry : by_left) entries[starts[home_of(entry) + 1]++] = entry;
}

}  // namespace cocirc::detail
