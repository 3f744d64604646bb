#include <algorithm>
#include <tuple>

#include <cocirc/experiments/measure/matching.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>

namespace cocirc::detail {

std::vector<Index> match_nearest(Points given, Points targets, std::vector<std::size_t>& room,
                                 const std::function<bool(Index, Index)>& may_take) {
  constexpr int most_rounds = 16;
  std::vector<Index> matches(given.size(), no_index);
  for (int round = 0; round < most_rounds; ++round) {
    std::vector<Index> open;
    for (Index target = 0; target < targets.size(); ++target) {
      if (room[target] > 0) open.push_back(target);
    }
    if (open.empty()) break;
    const NearestSearch search(targets, open);
    std::vector<std::tuple<Real, Index, Index>> requests;
    for (Index i = 0; i < given.size(); ++i) {
      if (matches[i] != no_index || !is_finite(given[i])) continue;
      const Index target = search.nearest(given[i]);
      if (may_take(i, target))
        requests.emplace_back(distance_between(given[i], targets[target]), i, target);
    }
    if (requests.empty()) break;
    std::ranges::sort(requests);
    for (const auto& [distance, i, target] : requests) {
      if (room[target] == 0) continue;
      --room[target];
      matches[i] = target;
    }
  }
  return matches;
}

std::vector<Pair> in_step(std::size_t count) {
  std::vector<Pair> pairs;
  for (Index i = 0; i < count; ++i) pairs.push_back({i, i});
  return pairs;
}

std::vector<Pair> match_round(Points given, Points right) {
  if (given.empty() || right.empty()) return {};
  const std::size_t count = right.size();
  if (given.size() == count + 1 && given.front() == given.back()) given = given.first(count);
  const auto nearest_to = [](Points among) {
    std::vector<Index> finite;
    for (Index i = 0; i < among.size(); ++i) {
      if (is_finite(among[i])) finite.push_back(i);
    }
    return [search = NearestSearch(among, finite)](Point p) {
      const Index found = is_finite(p) ? search.nearest(p) : no_index;
      return found == no_index ? 0 : found;
    };
  };
  const auto nearest_right = nearest_to(right);
  std::vector<Pair> best;
  if (given.size() != count) {
    const auto nearest_given = nearest_to(given);
    for (Index i = 0; i < given.size(); ++i) best.push_back({i, nearest_right(given[i])});
    for (Index k = 0; k < count; ++k) best.push_back({nearest_given(right[k]), k});
    std::ranges::sort(best);
    best.erase(std::unique(best.begin(), best.end()), best.end());
    return best;
  }
  const auto misfit = [&](const std::vector<Pair>& pairs) {
    Real sum = 0;
    for (const auto [own, due] : pairs) {
      if (is_finite(given[own]) && is_finite(right[due]))
        sum += distance_between(given[own], right[due]);
    }
    return sum;
  };
  best = in_step(count);
  for (std::size_t anchor = 0; anchor < count; anchor += 1 + count / 8) {
    for (const std::size_t step : {std::size_t{1}, count - 1}) {
      std::vector<Pair> pairs;
      for (std::size_t i = 0, due = nearest_right(given[anchor]); i < count; ++i, due += step)
        pairs.push_back(
            {static_cast<Index>((anchor + i) % count), static_cast<Index>(due % count)});
      if (misfit(pairs) < misfit(best)) best = std::move(pairs);
    }
  }
  return best;
}

}  // namespace cocirc::detail
