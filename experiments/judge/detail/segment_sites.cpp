#include <algorithm>
#include <cfloat>
#include <numeric>

#include <cocirc/experiments/judge/detail/segment_sites.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail {

SitesOfRows::SitesOfRows(Points given)
    : ends(given),
      rows(static_cast<Index>(ends.size() / 2)),
      set(ends),
      is_by_rows(set.sorted.size() == ends.size()),
      of_points_(ends.size()),
      of_rows_(rows),
      fans_(ends.size()) {
  std::iota(of_points_.begin(), of_points_.end(), rows);
  std::iota(of_rows_.begin(), of_rows_.end(), Index{0});
  for (Index end = 0; end < ends.size(); ++end) {
    const Index lowest = set.representative[end];
    if (ends[end] != ends[end ^ 1U]) {
      fans_[lowest].push_back(end);
    } else {
      of_rows_[end / 2] = of_points_[lowest] = std::min(of_points_[lowest], end / 2);
    }
  }
  for (std::vector<Index>& fan : fans_) {
    std::ranges::stable_sort(fan, [&](Index a, Index b) {
      const bool goes_right = is_left_of(ends[a], ends[a ^ 1U]);
      return goes_right != is_left_of(ends[b], ends[b ^ 1U])
                 ? goes_right
                 : turn_of(ends[a], ends[a ^ 1U], ends[b ^ 1U]) == Sign::positive;
    });
    for (std::size_t i = 1; i < fan.size(); ++i) {
      if (ends[fan[i] ^ 1U] == ends[fan[i - 1] ^ 1U])
        of_rows_[fan[i] / 2] = of_rows_[fan[i - 1] / 2];
    }
    std::erase_if(fan, [&](Index end) { return of_rows_[end / 2] != end / 2; });
  }
}

std::optional<std::size_t> SitesOfRows::opening_at(std::size_t end) const {
  const Numbers fan = fan_at(end);
  for (std::size_t i = 0; i < fan.size(); ++i) {
    if (turn_of(ends[end], ends[fan[i] ^ 1U], ends[fan[(i + 1) % fan.size()] ^ 1U]) !=
        Sign::positive)
      return i;
  }
  return fan.empty() ? std::optional<std::size_t>(0) : std::nullopt;
}

Index SitesOfRows::common_end(Numbers sites) const {
  const Index first = sites[0] < rows ? 2 * sites[0] : sites[0] - rows;
  for (const Index end : {first, first ^ 1U}) {
    if (!is_by_rows &&
        std::ranges::all_of(sites, [&](Index site) { return shape_of(site).ends_at(ends[end]); }))
      return end;
  }
  return no_index;
}

std::vector<Tangent> SitesOfRows::ways_to_touch(Index site) const {
  const auto [from, to] = shape_of(site);
  if (from == to) return {{from, to}};
  if (is_by_rows) return {{from, from}, {to, to}, {from, to}, {to, from}};
  return {{from, to}, {to, from}};
}

std::optional<Tangent> SitesOfRows::overshoot(const TangentCircle& circle, const Tangent& touched,
                                              Index site) const {
  const auto [from, to] = shape_of(site);
  for (const Tangent& inward : {Tangent{from, to}, Tangent{to, from}}) {
    if (from == to || (touched.is_point() && touched.from != inward.from)) continue;
    if (circle.ahead_on(inward) == (touched.is_point() ? Sign::positive : Sign::negative))
      return inward;
  }
  return std::nullopt;
}

std::optional<TangentCircle> SitesOfRows::circle_of(Algebra& algebra, Numbers sites) const {
  // At a straight corner both segments touch in one place, and the second adds no condition.
  std::vector<Index> three;
  for (std::size_t i = 0, count = sites.size(); i < count && three.size() < 3; ++i) {
    const Tangent corner = shape_of(sites[(i + count - 1) % count]);
    const bool repeats = count - i + three.size() > 3 && corner.is_point() &&
                         shape_of(sites[i]).ends_at(corner.from) &&
                         shape_of(sites[(i + count - 2) % count]).ends_at(corner.from);
    if (!repeats) three.push_back(sites[i]);
  }
  const std::array ways{ways_to_touch(three[0]), ways_to_touch(three[1]), ways_to_touch(three[2])};
  std::optional<Tangents> best;
  double least = HUGE_VAL;
  for (std::size_t choice = 0; choice < 64 && least > 0; ++choice) {
    const std::array picks{choice % 4, choice / 4 % 4, choice / 16};
    if (picks[0] >= ways[0].size() || picks[1] >= ways[1].size() || picks[2] >= ways[2].size())
      continue;
    const Tangents tangents{ways[0][picks[0]], ways[1][picks[1]], ways[2][picks[2]]};
    const Algebra::Scope scope(algebra);
    const std::optional<TangentCircle> circle = TangentCircle::find(algebra, tangents);
    double excess = circle ? 0 : HUGE_VAL;
    for (std::size_t k = 0; k < 3 && circle && excess < least; ++k) {
      if (const std::optional<Tangent> inward = overshoot(*circle, tangents[k], three[k]))
        excess = is_by_rows ? HUGE_VAL
                            : std::max({excess, circle->distance_along(*inward), DBL_TRUE_MIN});
    }
    if (excess < least) best = tangents;
    least = std::min(least, excess);
  }
  return best ? TangentCircle::find(algebra, *best) : std::nullopt;
}

double SitesOfRows::gap_to(const TangentCircle& circle, Index site) const {
  const Tangent shape = shape_of(site);
  const std::optional<Tangent> inward = overshoot(circle, shape, site);
  if (!inward) return circle.gap_to(shape);
  return is_by_rows ? circle.gap_to({inward->from, inward->from})
                    : std::max(circle.gap_to(shape), circle.distance_along(*inward));
}

}  // namespace cocirc::detail
