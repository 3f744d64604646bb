#include <algorithm>

#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/polygons.hpp>
#include <cocirc/experiments/measure/outline.hpp>

namespace cocirc::detail::judges {

Judgement self_contact(Points polygon, Numbers pair) {
  if (Judgement range = judge_range(pair, polygon.size()); is_failure(range.verdict)) return range;
  const Outline outline(polygon);
  std::vector<Index> edges;
  for (const Index row : pair) {
    const auto edge =
        static_cast<Index>(std::ranges::upper_bound(outline.rows, row) - outline.rows.begin() - 1);
    edges.push_back(polygon[row] == polygon[outline.rows[edge]] ? edge
                                                                : 0);  // a closing row is the first
  }
  const auto size = [&](Index i, Index j) {
    const std::size_t count = outline.rows.size();
    return settled(from_touching(outline.ends, i, j, (i + 1) % count == j || (j + 1) % count == i));
  };
  return judge_some_pair(
      edges, boxes_of(outline.ends, 2), [&](Index i, Index j) { return outline.edges_clash(i, j); },
      "start edges that clash", size, outline.rows);
}

Judgement polygon_overlap(const Polygons& polygons, Numbers pair) {
  std::vector<Outline> outlines;
  std::vector<Box> boxes;
  std::vector<Index> first_rows;
  for (auto first = polygons.rings.begin(), last = first; first != polygons.rings.end();
       first = last) {
    last = std::find_if(first + 1, polygons.rings.end(),
                        [](const Polygons::Ring& ring) { return !ring.is_hole; });
    outlines.emplace_back(Boundary({polygons.corners, {first, last}}));
    boxes.push_back(boxes_of(polygons.corners_of(*first), first->count)[0]);
    first_rows.push_back(first->first);
  }
  Judgement judgement = judge_some_pair(
      pair, boxes, [&](Index a, Index b) { return polygons_meet(outlines[a], outlines[b]); },
      "are polygons that overlap",
      [&](Index a, Index b) { return from_touching(outlines[a], outlines[b]); });
  for (Index& polygon : judgement.witness) polygon = first_rows[polygon];
  return judgement;
}

}  // namespace cocirc::detail::judges
