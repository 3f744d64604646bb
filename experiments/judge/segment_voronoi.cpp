// The hull fixes the unbounded edges, and with them, by Euler's relation, the sum over the vertices
// of their degree less two. So if every vertex claimed is a different true one, with all its sites,
// none is missing. The vertices fix the edges too, except for their order where two cells share
// several.

#include <algorithm>
#include <map>
#include <set>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lifting.hpp>
#include <cocirc/experiments/judge/detail/segment_sites.hpp>
#include <cocirc/experiments/judge/segment_voronoi.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/rational.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail {
namespace {

Judgement check_site_cells(const SitesOfRows& sites, const Diagram& diagram) {
  std::vector<Point> stand_ins(sites.count());
  std::vector<bool> has_cell(sites.count());
  for (Index site = 0; site < sites.count(); ++site) {
    stand_ins[site] = {static_cast<double>(site), 0};
    // Whether a point among segments has a cell is for the geometry to say.
    const std::size_t end = site < sites.rows ? 2 * std::size_t{site} : site - sites.rows;
    if (sites.shape_of(site).is_point()) {
      has_cell[site] = sites.at_end(end) == site &&
                       (sites.fan_at(end).size() < 3 ||
                        (site < diagram.cell_edge.size() && diagram.cell_edge[site] != no_index));
    } else {
      has_cell[site] = sites.of_row(site) == site;
    }
  }
  for (const HalfEdge& half : diagram.half_edges) {
    if (half.cell < has_cell.size() && !has_cell[half.cell])
      return fault(Verdict::broken, "duplicate-site",
                   "site {} has a cell, though it repeats another", {half.cell});
  }
  return check_subdivision(diagram, PointSet(stand_ins, has_cell), Surface::curved);
}

bool is_same_cycle(std::vector<Index> a, const std::vector<Index>& b) {
  const std::size_t size = a.size();
  a.resize(2 * size);
  std::copy_n(a.begin(), size, a.begin() + static_cast<std::ptrdiff_t>(size));
  return size == b.size() && (size == 0 || !std::ranges::search(a, b).empty());
}

void drop_repeats(std::vector<Index>& cycle) {
  cycle.erase(std::unique(cycle.begin(), cycle.end()), cycle.end());
  if (cycle.size() > 1 && cycle.front() == cycle.back()) cycle.pop_back();
}

std::vector<Point> ends_of_sites(const SitesOfRows& sites, Numbers some) {
  std::vector<Point> involved;
  for (const Index site : some)
    involved.insert(involved.end(), {sites.shape_of(site).from, sites.shape_of(site).to});
  return involved;
}

/// Beyond an end, a point is as far from a segment as from that end. So equal distances do not
/// place a vertex: its foot must lie on the segment, and at the end if that is one of its sites
/// too. This is how far a segment's end must move for that.
Real off_normals(const SitesOfRows& sites, Numbers around, Point centre) {
  Real most = 0;
  for (const Index site : around) {
    const auto [from, to] = sites.shape_of(site);
    if (sites.is_by_rows || from == to) continue;
    for (const auto& [end, other] : {std::pair(from, to), std::pair(to, from)}) {
      const Real length = distance_between(end, other);
      const Real inward = dot(way_from(end, other), way_from(end, centre)) / length;
      const bool is_site = std::ranges::any_of(
          around, [&, own = Tangent{end, end}](Index any) { return sites.shape_of(any) == own; });
      most = std::max(most, (is_site ? std::abs(inward) : -inward) *
                                std::min(1.0L, length / distance_between(end, centre)));
    }
  }
  return most;
}

/// Three sites can touch two circles, in opposite orders. Whether this centre is the other one's.
bool is_mirrored(const SitesOfRows& sites, Numbers around, Point centre, Point right) {
  const auto turn_at = [&](Point p) {
    std::array<Place, 3> ways{};
    for (std::size_t k = 0; k < 3; ++k) {
      const auto [from, to] = sites.shape_of(around[k]);
      const Place along = way_from(from, to);
      const Real share =
          from == to
              ? 0
              : std::clamp(dot(along, way_from(from, p)) / squared_length(along), 0.0L, 1.0L);
      ways[k] = {way_from(p, from).x + share * along.x, way_from(p, from).y + share * along.y};
    }
    return cross(ways[1] - ways[0], ways[2] - ways[0]) / squared_length(ways[0]);
  };
  constexpr Real clearly = 1e-3L;
  return is_finite(right) && turn_at(centre) < -clearly && turn_at(right) > clearly;
}

/// Witnesses are sites until `run` returns.
class SegmentCheck {
 public:
  SegmentCheck(const SitesOfRows& sites, const Diagram& diagram)
      : sites_(sites),
        ends_(sites.ends),
        diagram_(diagram),
        tree_(boxes_of(ends_, 2)),
        circles_(diagram.vertex_count()),
        touched_(diagram.half_edges.size()) {}

  Judgement run() {
    check_hull();
    std::set<std::vector<Index>> seen;
    for (Index vertex = 0; vertex < diagram_.vertex_count(); ++vertex) {
      const std::vector<Index> around = diagram_.sites_around(vertex);
      const Index end = sites_.common_end(around);
      if (!seen.insert(around).second)
        report("vertex-repeated", "sites {}, {} and {} meet twice in the same order", around,
               std::nullopt);
      end != no_index ? check_corner(end, around) : check_vertex(vertex, around);
    }
    check_corners_are_vertices(seen);
    if (!findings_.any()) check_edges();
    Judgement judgement = findings_.result();
    for (Index& site : judgement.witness) site = sites_.row_of(site);
    return judgement;
  }

  std::vector<judges::TrueVertex> vertices;

 private:
  struct Touch {
    Index site;
    Tangent tangent;
    Index end;  // the one at the tangent's first point
  };

  void report(const char* invariant, std::string_view message, std::vector<Index> witness,
              std::optional<Size> size) {
    findings_.add(
        fault(Verdict::wrong, invariant, message, std::move(witness), Evidence::points, size));
  }

  /// For what no small move of one site need mend, though a turn among these ends that changed
  /// might: the least move that changes one. Nothing if they are in line or far from it.
  [[nodiscard]] std::optional<Size> nearest_turn(Numbers some) const {
    const std::vector<Point> at =
        ends_of_sites(sites_, some.first(std::min<std::size_t>(some.size(), 5)));
    std::optional<Size> least;
    for (std::size_t i = 0; i < at.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        for (std::size_t k = 0; k < j; ++k) {
          if (const Size size = from_collinear(at[i], at[j], at[k]);
              !size.is_tie && (!least || size < *least))
            least = size;
        }
      }
    }
    return least;
  }

  void check_hull() {
    const std::vector<Index>& boundary = sites_.set.boundary;
    std::vector<Index> due;
    for (std::size_t i = 0; i < boundary.size(); ++i) {
      due.push_back(sites_.at_end(boundary[i]));
      for (const Index end : sites_.fan_at(boundary[i])) {
        if (ends_[end ^ 1U] == ends_[boundary[(i + 1) % boundary.size()]]) due.push_back(end / 2);
      }
    }
    drop_repeats(due);
    const std::vector<Index> claimed = cells_round_infinity(diagram_);
    if (is_same_cycle(claimed, due)) return;
    std::optional<Size> size;
    bool is_sized = true;
    for (const auto& [own, other] :
         {std::pair(&claimed, &std::as_const(due)), std::pair(&std::as_const(due), &claimed)}) {
      const std::set<Index> others(other->begin(), other->end());
      for (std::size_t i = 0; i < own->size(); ++i) {
        if (others.contains((*own)[i])) continue;
        const std::optional<Size> here = off_line((*own)[(i + own->size() - 1) % own->size()],
                                                  (*own)[i], (*own)[(i + 1) % own->size()]);
        is_sized = is_sized && here;
        size = std::max(size, here);
      }
    }
    report("hull", "the unbounded cells are not those of the hull, in order", {},
           is_sized ? size : std::nullopt);
  }

  /// For a site to come into line with its neighbours round the hull.
  [[nodiscard]] std::optional<Size> off_line(Index before, Index site, Index after) const {
    const std::vector<Point> at = ends_of_sites(sites_, std::array{before, site, after});
    std::optional<Size> least;
    for (std::size_t choice = 0; choice < 8; ++choice) {
      const auto [a, b, c] = std::array{at[choice % 2], at[2 + choice / 2 % 2], at[4 + choice / 4]};
      if (a != b && b != c && a != c && (!least || from_collinear(a, b, c) < *least))
        least = from_collinear(a, b, c);
    }
    return least;
  }

  /// The sites round the vertex of radius 0 at an end; none if there is no vertex.
  [[nodiscard]] std::vector<Index> sites_at(Index end) const {
    const Numbers fan = sites_.fan_at(end);
    if (fan.size() < 2 || (fan.size() == 2 && turn_of(ends_[end], ends_[fan[0] ^ 1U],
                                                      ends_[fan[1] ^ 1U]) == Sign::zero))
      return {};
    std::vector<Index> due;
    for (const Index spoke : fan) due.push_back(spoke / 2);
    if (const auto opening = sites_.opening_at(end))
      due.insert(due.begin() + static_cast<std::ptrdiff_t>(*opening) + 1, sites_.at_end(end));
    std::ranges::rotate(due, std::ranges::min_element(due));
    return due;
  }

  /// For two segments at an end to come into line.
  [[nodiscard]] std::optional<Size> from_straight(Index end) const {
    const Numbers fan = sites_.fan_at(end);
    std::optional<Size> least;
    for (std::size_t i = 0; i < fan.size(); ++i) {
      const Size size =
          from_collinear(ends_[end], ends_[fan[i] ^ 1U], ends_[fan[(i + 1) % fan.size()] ^ 1U]);
      if (!least || size < *least) least = size;
    }
    return least;
  }

  void check_corner(Index end, const std::vector<Index>& around) {
    vertices.push_back({ends_[end], 0, false});
    const std::vector<Index> due = sites_at(end);
    if (due == around) return;
    const bool is_part = around.size() < due.size() && is_in_order(around, due);
    report(is_part ? "zero-length-edge" : "corner",
           "sites {}, {} and {} are not those round their common end, in order", around,
           is_part ? Size(0, {ends_[end]}, true) : from_straight(end));
  }

  void check_corners_are_vertices(const std::set<std::vector<Index>>& seen) {
    for (const Index end : sites_.set.sorted) {
      const std::vector<Index> due = sites_at(end);
      if (!due.empty() && !seen.contains(due) && !findings_.any())
        report("corner", "sites {}, {} and {} have no vertex at their common end", due,
               from_straight(end));
    }
  }

  /// Whether the first is the second, with some left out.
  static bool is_in_order(const std::vector<Index>& some, std::vector<Index> all) {
    const std::set<Index> kept(some.begin(), some.end());
    std::erase_if(all, [&](Index site) { return !kept.contains(site); });
    return is_same_cycle(all, some);
  }

  /// Adds where a row touches the circle, and returns the site of it that enters, if any.
  Index meet(const TangentCircle& circle, Index row, std::vector<Touch>& touches) const {
    const Index first = 2 * row;
    const Tangent line{ends_[first], ends_[first + 1]};
    if (!line.is_point() && circle.reach_of(line) == Sign::negative) return no_index;
    for (const Index end : {first, first + 1}) {
      const Tangent point{ends_[end], ends_[end]};
      const Sign reach = circle.reach_of(point);
      if (reach == Sign::positive) return sites_.at_end(end);
      if (reach == Sign::zero) touches.push_back({sites_.at_end(end), point, end});
    }
    if (line.is_point() || circle.ahead_on(line) == Sign::negative ||
        circle.ahead_on({line.to, line.from}) == Sign::negative)
      return no_index;
    if (circle.reach_of(line) == Sign::positive) return row;
    const bool is_forward = circle.side_of(line) == Sign::positive;
    touches.push_back(
        {row, is_forward ? line : Tangent{line.to, line.from}, is_forward ? first : first + 1});
    return no_index;
  }

  /// Counter-clockwise. Where a segment touches at its end, it comes after its first point and
  /// before its second.
  void sort_round(const TangentCircle& circle, std::vector<Touch>& touches) {
    std::map<Index, Tangent> stand_ins;
    for (const Touch& touch : touches) {
      for (const Index end : {touch.end, touch.end ^ 1U}) {
        if (!touch.tangent.is_point())
          stand_ins.emplace(sites_.set.representative[end], touch.tangent);
      }
    }
    const auto stand_in = [&](const Touch& touch) {
      const auto found = touch.tangent.is_point()
                             ? stand_ins.find(sites_.set.representative[touch.end])
                             : stand_ins.end();
      return found != stand_ins.end() ? found->second : touch.tangent;
    };
    const auto is_before = [&](const Touch& a, const Touch& b) {
      const Algebra::Scope scope(algebra_);
      const std::array ways{circle.way_to(stand_in(a)), circle.way_to(stand_in(b))};
      const auto is_upper = [](const TangentCircle::Vector& way) {
        return (way.y.sign() != Sign::zero ? way.y : way.x).sign() == Sign::positive;
      };
      if (is_upper(ways[0]) != is_upper(ways[1])) return is_upper(ways[0]);
      const Sign turn = stand_in(a) == stand_in(b) ? Sign::zero : cross(ways[0], ways[1]).sign();
      return turn != Sign::zero ? turn == Sign::positive
                                : a.tangent != b.tangent && a.tangent.to == b.tangent.from;
    };
    std::ranges::sort(touches, is_before);
  }

  [[nodiscard]] bool is_inside(const std::vector<Touch>& touches) const {
    for (const Touch& touch : touches) {
      if (!touch.tangent.is_point()) return touch.end % 2 == 0;
    }
    const Numbers fan = sites_.fan_at(touches[0].end);
    return !fan.empty() && fan[sites_.opening_at(touches[0].end).value_or(0)] % 2 == 0;
  }

  void check_vertex(Index vertex, const std::vector<Index>& around) {
    const Algebra::Scope scope(algebra_);
    const std::optional<TangentCircle> circle = sites_.circle_of(algebra_, around);
    if (!circle)
      return report("vertex-equidistant", "no circle touches sites {}, {} and {} in this order",
                    around, nearest_turn(around));
    circles_[vertex] = circle->tangents;
    const Point centre = circle->centre();
    const double radius = circle->radius();
    const std::size_t earlier = findings_.count();
    const auto blame = [&](const char* invariant, const std::string& does, Index other) {
      const std::vector four{around[0], around[1], around[2], other};
      double gap = sites_.gap_to(*circle, other);
      report(invariant, "the circle that touches sites {}, {} and {} " + does, four,
             Size(gap, ends_of_sites(sites_, four)));
    };
    // The bound is rounded outward, and only spares rows that are surely far.
    const Real reach = radius + 0x1p-50L * (radius + length_of(place_of(centre))) + 0x1p-1070L;
    std::vector<Touch> touches;
    std::set<Index> entering;
    tree_.search(
        centre,
        [&](const Box& box) {
          return !(distance_between(centre, nearest_in(box, centre)) > reach);
        },
        [&](Index row) {
          if (sites_.of_row(row) == row) entering.insert(meet(*circle, row, touches));
        });
    entering.erase(no_index);
    for (const Index other : entering) blame("empty-circle", "is entered by {}", other);
    std::ranges::stable_sort(touches, {}, &Touch::site);
    touches.erase(std::ranges::unique(touches, {}, &Touch::site).begin(), touches.end());
    for (const Index site : around) {
      if (!entering.contains(site) && !std::ranges::binary_search(touches, site, {}, &Touch::site))
        blame("vertex-equidistant", "misses {}", site);
    }
    if (findings_.count() > earlier) return;
    vertices.push_back({centre, radius, is_inside(touches)});
    Index h = diagram_.vertex_edge[vertex];
    for (std::size_t i = 0; i < around.size(); ++i, h = diagram_.turn(h))
      touched_[h] = std::ranges::lower_bound(touches, diagram_.cell(h), {}, &Touch::site)->tangent;
    if (touches.size() == 3 && around.size() == 3) return;
    sort_round(*circle, touches);
    std::vector<Index> due;
    for (const Touch& touch : touches) due.push_back(touch.site);
    if (!is_in_order(around, due))
      return report("vertex-order",
                    "sites {}, {} and {} are among several that touch one circle in another order",
                    around, std::nullopt);
    if (due.size() > around.size())
      report("zero-length-edge",
             "more sites than {}, {} and {} touch their circle, and make one vertex", around,
             Size(0, {centre}, true));
  }

  /// Where two disjoint rows come nearest, as what a circle between them would touch.
  [[nodiscard]] std::array<Tangent, 2> nearest_parts(Pair rows) const {
    std::optional<std::pair<Fraction, std::array<Tangent, 2>>> best;
    const auto exactly = [](Point p) { return Vec2<Fraction>{Fraction(p.x), Fraction(p.y)}; };
    for (std::size_t k = 0; k < 4; ++k) {
      const Point p = ends_[2 * std::size_t{rows[k / 2]} + k % 2];
      Tangent other = sites_.shape_of(rows[1 - k / 2]);
      if (turn_of(other.from, other.to, p) == Sign::negative) other = {other.to, other.from};
      const Vec2<Fraction> way = exactly(other.to) - exactly(other.from);
      const Vec2<Fraction> off = exactly(p) - exactly(other.from);
      Fraction square = cross(way, off) * cross(way, off) / squared_length(way);
      if (dot(way, off) <= 0 || dot(way, off) >= squared_length(way)) {
        other.from = other.to = dot(way, off) <= 0 ? other.from : other.to;
        square = squared_length(exactly(p) - exactly(other.from));
      }
      if (!best || square < best->first)
        best = {square,
                k < 2 ? std::array{Tangent{p, p}, other} : std::array{other, Tangent{p, p}}};
    }
    return best.value_or(std::pair<Fraction, std::array<Tangent, 2>>()).second;
  }

  /// A direction from the first to the second, each line of which crosses their bisector once.
  TangentCircle::Vector way_between(const Tangent& a, const Tangent& b) {
    if (a.is_point() && b.is_point()) return algebra_.of(b.from) - algebra_.of(a.from);
    const auto own = algebra_.of(a.to) - algebra_.of(a.from);
    const auto other = algebra_.of(b.to) - algebra_.of(b.from);
    if (a.is_point() || b.is_point()) return {other.y - own.y, own.x - other.x};
    const auto length = sqrt(squared_length(own));
    const auto other_length = sqrt(squared_length(other));
    return {other.y * length - own.y * other_length, own.x * other_length - other.x * length};
  }

  bool runs_forward(Index h) {
    const Algebra::Scope scope(algebra_);
    const auto circle_at = [&](Index vertex) {
      return circles_[vertex] ? TangentCircle::find(algebra_, circles_[vertex].value_or(Tangents()))
                              : std::nullopt;
    };
    const std::optional<TangentCircle> from = circle_at(diagram_.origin(h));
    const std::optional<TangentCircle> to = circle_at(diagram_.target(h));
    if (!from || !to) return true;
    const auto [a, b] = sites_.is_by_rows ? nearest_parts({diagram_.cell(h), diagram_.neighbour(h)})
                                          : std::array{touched_[h], touched_[twin(h)]};
    return cross(way_between(a, b), from->way_to(*to)).sign() == Sign::positive;
  }

  void check_edges() {
    std::map<Pair, int> shared;
    for (Index h = 0; h < diagram_.half_edges.size(); ++h) {
      if (diagram_.cell(h) < diagram_.neighbour(h))
        ++shared[{diagram_.cell(h), diagram_.neighbour(h)}];
    }
    for (Index h = 0; h < diagram_.half_edges.size(); ++h) {
      const Pair cells{diagram_.cell(h), diagram_.neighbour(h)};
      if (diagram_.origin(h) == at_infinity || diagram_.target(h) == at_infinity ||
          !circles_[diagram_.origin(h)] || !circles_[diagram_.target(h)])
        continue;
      const Tangent other = sites_.shape_of(cells[1]);
      const bool keeps_side = sites_.is_by_rows || touched_[h] == touched_[diagram_.next(h)] ||
                              (other.is_point() && touched_[h].ends_at(other.from));
      if (!keeps_side || (cells[0] < cells[1] && shared[cells] > 1 && !runs_forward(h)))
        report("edge-end", "the edges between sites {} and {} are out of order",
               {cells[0], cells[1]}, std::nullopt);
    }
  }

  const SitesOfRows& sites_;
  Points ends_;
  const Diagram& diagram_;
  BoxTree tree_;
  Algebra algebra_;
  std::vector<std::optional<Tangents>> circles_;  // none at radius 0
  std::vector<Tangent> touched_;  // by half-edge: how its cell is touched at its origin
  Findings findings_;
};

}  // namespace

Judgement judges::segment_cells(Points ends, const Diagram& diagram) {
  return check_site_cells(SitesOfRows(ends), diagram);
}

Judgement judges::segments(Points ends, const Diagram& diagram, std::vector<TrueVertex>* vertices) {
  const SitesOfRows sites(ends);
  Judgement structure = check_site_cells(sites, diagram);
  for (Index& site : structure.witness) site = sites.row_of(site);
  if (structure.verdict != Verdict::correct || diagram.half_edges.empty()) return structure;
  SegmentCheck check(sites, diagram);
  Judgement judgement = check.run();
  if (vertices != nullptr) *vertices = std::move(check.vertices);
  return judgement;
}

Accuracy judges::segment_accuracy(Points ends, const Diagram& diagram,
                                  const std::vector<std::optional<GivenVertex>>& given) {
  Accuracy accuracy;
  const SitesOfRows sites(ends);
  if (is_failure(check_site_cells(sites, diagram).verdict)) return accuracy;
  Algebra algebra;
  for (Index vertex = 0; vertex < given.size(); ++vertex) {
    const std::optional<GivenVertex>& own = given[vertex];
    if (!own) continue;
    const std::vector<Index> around = diagram.sites_around(vertex);
    const Index end = sites.common_end(around);
    const Algebra::Scope scope(algebra);
    const std::optional<TangentCircle> circle =
        end == no_index ? sites.circle_of(algebra, around) : std::nullopt;
    const Point right = end != no_index ? ends[end] : (circle ? circle->centre() : Point{NAN, NAN});
    const std::vector<Point> involved = ends_of_sites(sites, around);
    std::vector<Index> rows;
    std::vector<Real> distances;
    for (const Index site : around) {
      rows.push_back(sites.row_of(site));
      distances.push_back(
          distance_to_segment(sites.shape_of(site).from, sites.shape_of(site).to, own->centre));
    }
    const auto [least, most] = std::ranges::minmax(distances);
    accuracy.add(own->centre, right, rows, [&, spread = most - least] {
      // A corner is where it is, and no move of a site takes it elsewhere.
      const Real off = end != no_index || is_mirrored(sites, around, own->centre, right)
                           ? distance_between(own->centre, right)
                           : std::max(spread / 2, off_normals(sites, around, own->centre));
      return Size(off, involved);
    });
    // A far centre is rounded by more than the sites are.
    if (own->radius && is_finite(own->centre) && !(circle && circle->radius() == own->radius))
      accuracy.hold(Size(std::isnan(*own->radius)
                             ? HUGE_VAL
                             : std::max(std::abs(*own->radius - least) - 0x1p-46L * least, 0.0L),
                         involved),
                    rows);
  }
  return accuracy;
}

}  // namespace cocirc::detail
