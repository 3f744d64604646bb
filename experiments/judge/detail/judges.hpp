#pragma once

// The judges of answers that are lists. Pairs come flat, and any numbers are safe to pass.
// Inputs must meet their problem's preconditions.

#include <functional>
#include <span>
#include <vector>

#include <cocirc/algorithms/intersection/region.hpp>
#include <cocirc/algorithms/location/location.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>

namespace cocirc::detail {

using Points = std::span<const Point>;
using Numbers = std::span<const Index>;
using PairTest = std::function<bool(Index, Index)>;

/// `broken` unless every number is below `count`.
Judgement judge_range(Numbers numbers, std::size_t count);

/// Of a list that must be exactly `due`, in any order. `what` says what such a pair does.
Judgement judge_pairs(Numbers claimed, std::vector<Pair> due, std::size_t count,
                      const std::string& what,
                      const std::function<std::optional<double>(Index, Index)>& size = {});

/// Of one pair that passes `test`, or none if `example` is none.
Judgement judge_some_pair(Numbers claimed, std::size_t count, const PairTest& test,
                          const std::function<std::optional<Pair>()>& example,
                          const std::string& what);

/// Of one answer for each of several questions. text(answer) names an answer.
Judgement judge_each(Numbers claimed, Numbers due, const std::string& question,
                     const std::function<std::string(Index)>& text);

/// Of a label for each row, which must be the lowest row of its component.
Judgement judge_components(Numbers labels, std::size_t count, std::span<const Pair> links);

Judgement judge_hull(Points points, Numbers hull);
Judgement judge_outer_tangents(Points first, Points second, Numbers pairs);
Judgement judge_inner_tangents(Points first, Points second, Numbers pairs);
Judgement judge_clique(Points corners, Numbers clique);

/// A row that is not among the planes is a bad index.
Judgement judge_region(std::vector<HalfPlane> planes, const Region& region);

std::vector<Location> true_locations(Points ends, Points queries);

Judgement judge_spanning_tree(Points points, Numbers edges);
Judgement judge_empty_circle(Points points, Numbers rows);

}  // namespace cocirc::detail
