#include <stdexcept>

#include <cocirc/experiments/judge/detail/true_cells.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>

namespace cocirc::detail {
namespace {

/// Cuts a cell by one side of the box, which is where `box` has it.
std::vector<TrueCorner> cut_by(Index side, const Box& box, Points points, Index site,
                               const std::vector<TrueCorner>& cell) {
  const auto inside = [&](const TrueCorner& corner) {
    const Point end = box_corner(box, side);
    const Sign beyond = side % 2 == 1 ? sign_of(corner.at.x - end.x) : sign_of(corner.at.y - end.y);
    return side == 0 || side == 3 ? beyond : -beyond;
  };
  std::vector<TrueCorner> kept;
  if (std::ranges::none_of(cell, [&](const TrueCorner& c) { return inside(c) == Sign::positive; }))
    return kept;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    TrueCorner corner = cell[i];
    const Sign next = inside(cell[(i + 1) % cell.size()]);
    if (inside(corner) == Sign::zero) {
      corner.is_degenerate = true;
      if (next == Sign::negative) corner.borders[1] = box_side(side);
      if (inside(cell[(i + cell.size() - 1) % cell.size()]) == Sign::negative)
        corner.borders[0] = box_side(side);
    }
    if (inside(corner) != Sign::negative) kept.push_back(corner);
    if (inside(corner) * next != Sign::negative) continue;
    const Pair borders = next == Sign::negative ? Pair{corner.borders[1], box_side(side)}
                                                : Pair{box_side(side), corner.borders[1]};
    kept.push_back({true_corner(points, box, site, borders), borders});
  }
  return kept;
}

}  // namespace

std::vector<std::vector<TrueCorner>> true_cells(Points points, const Box& box,
                                                const DiagramMaker& make) {
  Box outer = box;
  for (const Point p : points) {
    outer.include({std::nextafter(p.x, -HUGE_VAL), std::nextafter(p.y, -HUGE_VAL)});
    outer.include({std::nextafter(p.x, HUGE_VAL), std::nextafter(p.y, HUGE_VAL)});
  }
  const ClippedDiagram clipped = make(points, outer);
  if (const Judgement own = judge_voronoi(points, clipped); own.verdict != Verdict::correct)
    throw std::logic_error("the diagram offered to the judge fails: " + own.message);
  const Diagram& diagram = clipped.diagram;
  std::vector<std::vector<TrueCorner>> cells(points.size());
  for (Index site = 0; site < points.size(); ++site) {
    for (const Index h : diagram.boundary(site)) {
      const Index next = diagram.next(h);
      const Pair borders{diagram.neighbour(h), diagram.neighbour(next)};
      const Index third = diagram.neighbour(diagram.turn(next));
      cells[site].push_back({true_corner(points, outer, site, borders), borders,
                             third != borders[0] && third != site});
    }
  }
  const std::array sides{std::pair(&outer.low.y, box.low.y), std::pair(&outer.high.x, box.high.x),
                         std::pair(&outer.high.y, box.high.y), std::pair(&outer.low.x, box.low.x)};
  for (Index side = 0; side < 4; ++side) {
    if (std::exchange(*sides[side].first, sides[side].second) == sides[side].second) continue;
    for (Index site = 0; site < points.size(); ++site)
      cells[site] = cut_by(side, outer, points, site, cells[site]);
  }
  return cells;
}

}  // namespace cocirc::detail
