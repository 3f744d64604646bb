#include <algorithm>

#include <cocirc/experiments/judge/detail/components.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/neighbours.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail::judges {
namespace {

std::vector<Pair> true_nearest_pairs(Points points) {
  const PointSet set(points);
  const NearestSearch search(points, set.sorted);
  std::vector<Pair> pairs;
  for (const Index site : set.sorted) {
    if (set.sorted.size() > 1) pairs.push_back({site, search.nearest(points[site], site)});
  }
  return pairs;
}

/// For the pair `given` to be as short as `due`.
Size excess_length(Points at, Pair given, Pair due) {
  const auto [a, b, c, d] = std::array{at[given[0]], at[given[1]], at[due[0]], at[due[1]]};
  const bool is_tie = length_order(a, b, c, d) == Sign::zero;
  return {is_tie ? 0 : std::abs(distance_between(a, b) - distance_between(c, d)), {a, b}, is_tie};
}

// Taking edges by length, the tree's own first, no other may join what is not joined yet.

}  // namespace

Judgement all_nearest(Points points, Numbers pairs) {
  const std::vector<Pair> due = true_nearest_pairs(points);
  std::vector<Pair> partners(points.size(),
                             {no_index, no_index});  // the one given, and the true one
  for (const auto [site, nearest] : due) partners[site][1] = nearest;
  for (std::size_t i = 0; i < pairs.size(); i += 2) {
    if (pairs[i] < points.size()) partners[pairs[i]][0] = pairs[i + 1];
  }
  const auto size = [&](Index site, Index other) -> std::optional<Size> {
    const auto [given, right] = partners[site];
    if (given == no_index || right == no_index) return std::nullopt;
    return excess_length(points, {site, other == right ? given : other}, {site, right});
  };
  return judge_pairs(pairs, due, points.size(), "make a site and its nearest", size);
}

Judgement closest_pair(Points points, Numbers pair) {
  if (Judgement range = judge_range(pair, points.size()); is_failure(range.verdict)) return range;
  const std::vector<Pair> candidates = true_nearest_pairs(points);
  const auto is_shorter = [&](const Pair& a, const Pair& b) {
    return length_order(points[a[0]], points[a[1]], points[b[0]], points[b[1]]) == Sign::negative;
  };
  if (pair.empty() && candidates.empty()) return {};
  std::optional<Size> size;
  if (!candidates.empty()) {
    const Pair closest = std::ranges::min(candidates, is_shorter);
    if (pair.empty())
      return fault(Verdict::wrong, "missed-pair",
                   "{} and {} make a closest pair, but no pair is given", {closest[0], closest[1]});
    if (points[pair[0]] != points[pair[1]])
      size = excess_length(points, {pair[0], pair[1]}, closest);
  }
  if (size && size->is_tie) return {};
  return fault(Verdict::wrong, "false-pair", "{} and {} do not make a closest pair",
               {pair[0], pair[1]}, Evidence::points, size);
}

Judgement spanning_tree(Points points, Numbers edges, const Diagram& diagram) {
  if (Judgement range = judge_range(edges, points.size()); is_failure(range.verdict)) return range;
  const PointSet set(points);
  std::vector<std::pair<Pair, bool>> links;
  Components spanned(points.size());
  for (std::size_t i = 0; i < edges.size(); i += 2) {
    const Pair edge{set.representative[edges[i]], set.representative[edges[i + 1]]};
    if (!spanned.unite(edge[0], edge[1]))
      return fault(Verdict::broken, "tree", "the edge {} {} closes a cycle", {edge[0], edge[1]});
    links.emplace_back(edge, true);
  }
  Findings findings;
  for (const Index site : set.sorted) {
    if (spanned.find(site) != 0)
      findings.add(
          fault(Verdict::broken, "site-lost", "site {} is not joined to site {}", {site, 0}));
  }
  if (findings.any()) return findings.result();
  certify(points, diagram);
  for (Index h = 0; h < diagram.half_edges.size(); h += 2)
    links.emplace_back(Pair{diagram.cell(h), diagram.neighbour(h)}, false);
  std::ranges::stable_sort(links, [&](const auto& a, const auto& b) {
    return length_order(points[a.first[0]], points[a.first[1]], points[b.first[0]],
                        points[b.first[1]]) == Sign::negative;
  });
  // In order of length, each edge that the tree lacks is no longer than the one that it has too
  // many.
  Components joined(points.size());
  std::vector<Pair> lacking;
  std::vector<Pair> surplus;
  for (const auto& [edge, in_tree] : links) {
    if (joined.unite(edge[0], edge[1]) != in_tree) (in_tree ? surplus : lacking).push_back(edge);
  }
  for (std::size_t i = 0; i < lacking.size(); ++i) {
    Size size = excess_length(points, surplus[i], lacking[i]);
    size.is_tie = false;
    findings.add(fault(Verdict::wrong, "not-minimal",
                       "the edge {} {} is shorter than one on the tree's path between them",
                       {lacking[i][0], lacking[i][1]}, Evidence::points, size));
  }
  return findings.result();
}

}  // namespace cocirc::detail::judges
