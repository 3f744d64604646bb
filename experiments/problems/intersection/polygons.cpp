#include <cocirc/algorithms/intersection/shamos_hoey.hpp>
#include <cocirc/algorithms/polygon/validity.hpp>
#include <cocirc/experiments/judge/polygons.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {
namespace {

std::vector<Mark> clashing_edges(const Input& placed, Numbers rows) {
  std::vector<Index> ends;
  for (const Index row : rows)
    ends.insert(ends.end(), {row, static_cast<Index>((row + 1) % placed.items.size())});
  return lines_between(placed, ends);
}

Judgement judge_overlap(const Input& input, Numbers pair) {
  return judges::polygon_overlap(rings_in(input), pair);
}

std::vector<Mark> overlapping_polygons(const Input& placed, Numbers pair) {
  const std::vector<Polygons> parts = parts_of(rings_in(placed));
  std::vector<Mark> marks;
  for (const Index polygon : pair) {
    if (polygon >= parts.size()) continue;
    Mark& mark = marks.emplace_back(Mark{Mark::Kind::area, {}, {pair.begin(), pair.end()}});
    for (const Polygons::Ring& ring : parts[polygon].rings) {
      const Points corners = parts[polygon].corners_of(ring);
      (ring.is_hole ? mark.holes.emplace_back() : mark.points)
          .assign(corners.begin(), corners.end());
    }
  }
  return marks;
}

const ListProblem some_self_contact{
    {"pair", 2, true}, on_points<judges::self_contact>, clashing_edges};
const ListProblem some_polygon_overlap{{"pair", 2, true}, judge_overlap, overlapping_polygons};

}  // namespace

std::vector<Problem> polygon_problems() {
  const Method sweep{"polygon-overlap/sweep", "two of any number of polygons that share a point",
                     n_log_n,
                     list_solver(some_polygon_overlap, [](const Input& input, const auto& k) {
                       return ring_rows.fits(input.items)
                                  ? overlap_with_holes(rings_in(input), k)
                                  : polygon_overlap(polygons_rows.outlines(input.items), k);
                     })};
  return {list_problem(
              some_self_contact, "simple-polygon/sweep", polygon_rows,
              "two edges that keep a polygon from being simple",
              [](auto& p, auto& k) { return polygon_self_contact(p, k); }, require_corners),
          list_problem(some_polygon_overlap, "polygon-overlap",
                       {{simple_polygons_rows, require_each_simple},
                        {valid_ring_rows, require_each_valid, "holes"}},
                       {sweep})};
}

}  // namespace cocirc::detail
