#pragma once

#include <functional>
#include <vector>

#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

/// For each given point, a target or no_index. Target t takes up to room[t]. In rounds, each asks
/// for the nearest that has room, and the closest are served first; may_take(given, target) can
/// refuse.
std::vector<Index> match_nearest(Points given, Points targets, std::vector<std::size_t>& room,
                                 const std::function<bool(Index, Index)>& may_take);

/// Each with itself.
std::vector<Pair> in_step(std::size_t count);

/// Pairs of a given corner and the true one that it stands for, where the given ring may start
/// anywhere, run either way, and be closed. If they differ in number, each corner of either goes
/// with the nearest of the other. None if either is empty.
std::vector<Pair> match_round(Points given, Points right);

}  // namespace cocirc::detail
