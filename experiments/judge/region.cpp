#include <algorithm>
#include <map>

#include <cocirc/algorithms/intersection/region.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/region.hpp>
#include <cocirc/experiments/measure/outline.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail::judges {
namespace {

using Kind = Region::Kind;

/// For lines ab and cd that turn left: positive when they cross on the left of ef. The crossing is
/// the mean of a and b, weighted by the other's distance from cd.
struct CrossingSide : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> e, Vec2<T> f) {
    return cross(d - c, a - c) * cross(f - e, b - e) - cross(d - c, b - c) * cross(f - e, a - e);
  }
};

Sign turn_between(const HalfPlane& a, const HalfPlane& b) {
  return turn_of(a.from, a.to, b.from, b.to);
}
bool runs_rightward(const HalfPlane& plane) { return is_left_of(plane.from, plane.to); }

bool is_earlier_direction(const HalfPlane& a, const HalfPlane& b) {
  return runs_rightward(a) != runs_rightward(b) ? runs_rightward(a)
                                                : turn_between(a, b) == Sign::positive;
}

/// Of the crossing of two lines that are not parallel.
Sign corner_side(const HalfPlane& a, const HalfPlane& b, const HalfPlane& plane) {
  return turn_between(a, b) *
         truth.sign(CrossingSide(), a.from, a.to, b.from, b.to, plane.from, plane.to);
}

/// What all the half-planes leave of one's line; `polygon` if there is area beside it.
Kind part_on(const HalfPlane& line, std::span<const HalfPlane> planes) {
  std::array<const HalfPlane*, 2> stops{};
  bool is_pinched = false;
  for (const HalfPlane& plane : planes) {
    const Sign way = turn_between(line, plane);
    if (way == Sign::zero) {
      const Sign side = turn_of(plane.from, plane.to, line.from);
      if (side == Sign::negative) return Kind::empty;
      is_pinched =
          is_pinched || (side == Sign::zero && runs_rightward(plane) != runs_rightward(line));
      continue;
    }
    const HalfPlane*& stop = stops[way == Sign::positive ? 1 : 0];
    if (stop == nullptr || corner_side(line, *stop, plane) == Sign::negative) stop = &plane;
    if (stops[0] != nullptr && stops[1] != nullptr &&
        corner_side(line, *stops[0], *stops[1]) == Sign::negative)
      return Kind::empty;
  }
  const auto ends = 2 - std::ranges::count(stops, nullptr);
  if (ends == 2 && corner_side(line, *stops[0], *stops[1]) == Sign::zero) return Kind::point;
  if (!is_pinched) return Kind::polygon;
  return ends == 2 ? Kind::segment : (ends == 1 ? Kind::ray : Kind::line);
}

/// For two lines to be parallel.
Size from_parallel(const HalfPlane& a, const HalfPlane& b) {
  const auto turn = [](Place p, Place q, Place r, Place s) { return cross(q - p, s - r); };
  return from_zero(std::array{a.from, a.to, b.from, b.to}, turn, turn_between(a, b) == Sign::zero);
}

/// For three lines to meet in one point.
Size from_meeting(const HalfPlane& a, const HalfPlane& b, const HalfPlane& c) {
  return from_zero(std::array{a.from, a.to, b.from, b.to, c.from, c.to},
                   CrossingSide::formula<Real>, corner_side(a, b, c) == Sign::zero);
}

/// The radius of the largest disc in the region, or if that is empty, how far the half-planes must
/// all give way. It is sought within a thousand times their extent.
Size depth_of(std::span<const HalfPlane> planes) {
  std::vector<Point> involved;
  std::vector<std::pair<Place, Real>> levels;
  const Point origin = planes[0].from;
  Real reach = 0;
  for (const HalfPlane& plane : planes) {
    involved.insert(involved.end(), {plane.from, plane.to});
    const Place way = way_from(plane.from, plane.to);
    const Place unit{way.x / length_of(way), way.y / length_of(way)};
    levels.emplace_back(unit, cross(unit, way_from(origin, plane.from)));
    reach = std::max({reach, 1024 * distance_between(origin, plane.from), 1024 * length_of(way)});
  }
  // The depth of a point is concave, and so is its greatest along a line. Sections are golden.
  const auto greatest = [&](const auto& depth) {
    constexpr Real share = 0.6180339887498948482L;
    std::array<Real, 4> at{-reach, reach - 2 * share * reach, 2 * share * reach - reach, reach};
    std::array value{depth(at[1]), depth(at[2])};
    for (int step = 0; step < 90; ++step) {
      const bool rises = value[0] < value[1];
      at = rises ? std::array{at[1], at[2], at[1] + share * (at[3] - at[1]), at[3]}
                 : std::array{at[0], at[2] - share * (at[2] - at[0]), at[1], at[2]};
      value = rises ? std::array{value[1], depth(at[2])} : std::array{depth(at[1]), value[0]};
    }
    return std::max(value[0], value[1]);
  };
  const Real depth = greatest([&](Real x) {
    return greatest([&](Real y) {
      Real least = HUGE_VAL;
      for (const auto& [unit, level] : levels)
        least = std::min(least, cross(unit, Place{x, y}) - level);
      return least;
    });
  });
  return {std::abs(depth), involved};
}

/// The region lies within the claimed edges' half-planes by definition. It is all of their
/// intersection if each other half-plane holds the corner that reaches farthest out of it.
Judgement judge_area(std::span<const HalfPlane> planes, std::vector<HalfPlane> edges,
                     bool is_bounded) {
  if (edges.empty())
    return planes.empty() && !is_bounded
               ? Judgement()
               : fault(Verdict::wrong, "region", "a region with area needs edges");
  std::ranges::stable_sort(edges, is_earlier_direction);
  const std::size_t count = edges.size();
  Findings findings;
  std::optional<Size>
      opening;  // for the edges to close, or to open, where two run against each other
  bool closes = true;
  for (std::size_t i = 0; i < count; ++i) {
    const HalfPlane& a = edges[i];
    const HalfPlane& b = edges[(i + 1) % count];
    const HalfPlane& c = edges[(i + 2) % count];
    const bool has_corner = turn_between(a, b) == Sign::positive;
    const bool is_parallel = count > 1 && turn_between(a, b) == Sign::zero;
    const bool is_repeat = is_parallel && runs_rightward(a) == runs_rightward(b) && i + 1 < count;
    std::optional<Size> size;
    if (is_parallel && (runs_rightward(a) == runs_rightward(b) ||
                        turn_of(a.from, a.to, b.from) != Sign::positive)) {
      size = from_collinear(a.from, a.to, b.from);
    } else if (has_corner && turn_between(b, c) == Sign::positive &&
               corner_side(a, b, c) != Sign::positive) {
      size = from_meeting(a, b, c);
    }
    if (size)
      findings.add(fault(Verdict::wrong, "convex",
                         "after half-plane {}, half-plane {} gives no edge", {a.row, b.row},
                         Evidence::points, size));
    closes = closes && (has_corner || is_repeat);
    if (is_bounded == has_corner || is_repeat ||
        dot(way_from(a.from, a.to), way_from(b.from, b.to)) >= 0)
      continue;
    opening = std::min(opening.value_or(from_parallel(a, b)), from_parallel(a, b));
  }
  if (is_bounded != closes)
    findings.add(fault(Verdict::wrong, "region",
                       is_bounded ? "the edges do not close" : "the edges close", {},
                       Evidence::points, settled(opening)));

  for (const HalfPlane& plane : planes) {
    const auto next = static_cast<std::size_t>(
        std::ranges::upper_bound(edges, plane, is_earlier_direction) - edges.begin());
    const HalfPlane& a = edges[(next + count - 1) % count];
    const HalfPlane& b = edges[next % count];
    std::optional<Size> size;
    if (turn_between(a, plane) == Sign::zero && runs_rightward(a) == runs_rightward(plane)) {
      if (turn_of(plane.from, plane.to, a.from) != Sign::negative) continue;
      size = from_collinear(plane.from, plane.to, a.from);
    } else if (turn_between(a, b) == Sign::positive) {
      if (corner_side(a, b, plane) != Sign::negative) continue;
      size = from_meeting(a, b, plane);
    } else {
      // It cuts off the open end, unless it turns to run beside one of the edges there.
      for (const HalfPlane* edge : {&a, &b}) {
        if (dot(way_from(edge->from, edge->to), way_from(plane.from, plane.to)) <= 0) continue;
        Size move = from_parallel(*edge, plane);
        if (turn_of(plane.from, plane.to, edge->from) == Sign::negative)
          move = std::max(move, from_collinear(plane.from, plane.to, edge->from));
        size = std::min(size.value_or(move), move);
      }
    }
    findings.add(fault(Verdict::wrong, "contains-all",
                       "half-plane {} cuts the region between its edges {} and {}",
                       {plane.row, a.row, b.row}, Evidence::points, size));
  }
  return findings.result();
}

Judgement judge_without_area(std::span<const HalfPlane> planes, std::span<const HalfPlane> edges,
                             Kind kind) {
  if (planes.empty()) return fault(Verdict::wrong, "region", "the region is the whole plane");
  Kind due = Kind::empty;
  Index witness = 0;
  for (const HalfPlane& line : planes) {
    if (const Kind part = part_on(line, planes); part > due)
      std::tie(due, witness) = std::pair(part, line.row);
    if (due == Kind::polygon) break;
  }
  Findings findings;
  const std::size_t ends =
      kind == Kind::segment ? 2 : (kind == Kind::ray || kind == Kind::point ? 1 : 0);
  if (due != kind) {
    const bool is_degenerate = due != Kind::empty && due != Kind::polygon;
    const Size size = is_degenerate ? Size(0, {planes[0].from}, true) : depth_of(planes);
    findings.add(
        due == Kind::empty
            ? fault(Verdict::wrong, "region", "the region is empty", {}, Evidence::points, size)
            : fault(Verdict::wrong, "region", "the region is of another kind along the line of {}",
                    {witness}, Evidence::points, size));
  }
  if (edges.size() != (kind == Kind::empty ? 0 : 1 + ends)) {
    const bool is_graver = due == kind || due == Kind::empty || due == Kind::point;
    findings.add(fault(is_graver ? Verdict::broken : Verdict::wrong, "region",
                       "the number of edges does not fit the kind of region"));
    return findings.result();
  }
  if (kind == Kind::empty) return findings.result();
  const HalfPlane& line = edges[0];
  for (const HalfPlane& plane : planes) {
    if (turn_between(line, plane) == Sign::zero &&
        turn_of(plane.from, plane.to, line.from) == Sign::negative)
      findings.add(fault(Verdict::wrong, "region", "the line of {} lies outside half-plane {}",
                         {line.row, plane.row}, Evidence::points,
                         from_collinear(plane.from, plane.to, line.from)));
  }
  const auto report_end = [&](const HalfPlane& end, std::optional<Size> size) {
    findings.add(fault(Verdict::wrong, "region",
                       "the lines of {} and {} do not cross at an end of the region",
                       {line.row, end.row}, Evidence::points, size));
  };
  for (const HalfPlane& end : edges.subspan(1)) {
    if (turn_between(line, end) == Sign::zero) report_end(end, std::nullopt);
    for (const HalfPlane& plane : planes) {
      if (corner_side(line, end, plane) == Sign::negative)
        report_end(end, from_meeting(line, end, plane));
    }
  }
  if (findings.any()) return findings.result();
  if (part_on(line, planes) != kind)
    return fault(Verdict::wrong, "region", "the line of {} holds no such region", {line.row});
  if (ends == 2 && corner_side(line, edges[1], edges[2]) == Sign::zero)
    report_end(edges[2], std::nullopt);
  return findings.result();
}

}  // namespace

std::vector<HalfPlane> half_planes_round(Points polygon, Index first_row) {
  const Outline outline(polygon, first_row);
  const bool is_reversed = outline.winding() == Sign::negative;
  std::vector<HalfPlane> planes;
  for (std::size_t i = 0; i < outline.rows.size(); ++i) {
    const Point from = outline.ends[2 * i];
    const Point to = outline.ends[2 * i + 1];
    planes.push_back(is_reversed ? HalfPlane{to, from, outline.rows[(i + 1) % outline.rows.size()]}
                                 : HalfPlane{from, to, outline.rows[i]});
  }
  return planes;
}

std::vector<HalfPlane> planes_named(Numbers rows, std::span<const HalfPlane> planes) {
  std::map<Index, HalfPlane> by_row;
  for (const HalfPlane& plane : planes) by_row.emplace(plane.row, plane);
  std::vector<HalfPlane> named;
  for (const Index row : rows) {
    if (by_row.contains(row)) named.push_back(by_row.at(row));
  }
  return named;
}

Judgement region(std::vector<HalfPlane> planes, const Region& region) {
  const std::vector<HalfPlane> edges = planes_named(region.edges, planes);
  for (std::size_t i = 0; i < region.edges.size(); ++i) {
    if (i == edges.size() || edges[i].row != region.edges[i])
      return fault(Verdict::broken, "bad-index",
                   "no edge starts at " + index_text(region.edges[i]));
  }
  if (region.kind >= Kind::polygon) return judge_area(planes, edges, region.kind == Kind::polygon);
  Random(1).shuffle(planes);  // in random order, most lines are used up after a few
  return judge_without_area(planes, edges, region.kind);
}

}  // namespace cocirc::detail::judges
