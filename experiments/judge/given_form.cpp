// Whether an answer is well-formed at its own coordinates, which the rows that it names cannot
// tell.

#include <algorithm>
#include <utility>
#include <vector>

#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/detail/cover.hpp>
#include <cocirc/experiments/judge/tiling.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

namespace cocirc::detail {

void Accuracy::hold_ring(Points given, Points right, Numbers rows) {
  const auto is_valid = [](Points ring) {
    return std::ranges::all_of(ring, is_finite) && is_simple(ring);
  };
  if (!is_valid(given))
    malformed_.push_back(
        {"invalid-ring",
         (rows.size() == 1 ? "the ring of site " + std::to_string(rows[0]) : "the ring") +
             " crosses or touches itself, or has no area",
         {rows.begin(), rows.end()},
         is_valid(right)});
}

void Accuracy::hold_triangles(Points corners) {
  if (!std::ranges::all_of(corners, is_finite)) return;
  const std::vector<Index> lowest = PointSet(corners).representative;
  EdgeSum sum;
  for (std::size_t i = 0; i + 2 < corners.size(); i += 3) {
    const Sign turn = turn_of(corners[i], corners[i + 1], corners[i + 2]);
    if (turn == Sign::positive) sum.add({lowest[i], lowest[i + 1], lowest[i + 2]});
    if (turn == Sign::negative) sum.add({lowest[i], lowest[i + 2], lowest[i + 1]});
  }
  if (covers_twice(corners, split_at_corners(corners, std::move(sum).rest(),
                                             [](Pair, Index) { return true; })))
    malformed_.push_back({"overlap", "the triangles overlap, at the coordinates given", {}, true});
}

}  // namespace cocirc::detail
