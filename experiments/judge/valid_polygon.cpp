// The OGC's rules for a multipolygon, one by one.

#include <algorithm>
#include <optional>
#include <ranges>
#include <set>

#include <cocirc/algorithms/polygon/flaw.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/detail/arrangement.hpp>
#include <cocirc/experiments/judge/detail/components.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/valid_polygon.hpp>
#include <cocirc/experiments/measure/boundary.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/outline.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail::judges {
namespace {

/// The rules come in stages, and those of a later one mean nothing until the earlier ones hold.
constexpr int stage_of(Reason reason) {
  return std::array{0, 1, 1, 2, 2, 2, 3}[static_cast<std::size_t>(reason)];
}

class PolygonRules {
 public:
  /// With `wants_all`, `flaws` gets each flaw that is found, with its size.
  PolygonRules(const Polygons& polygons, bool wants_all)
      : boundary_(polygons), wants_all_(wants_all) {
    for (Index ring = 0; ring < polygons.rings.size(); ++ring) {
      if (boundary_.starts[ring + 1] < boundary_.starts[ring] + 3)
        note(Reason::too_few_points, "the ring from row {} has fewer than 3 corners",
             {polygons.rings[ring].first}, std::nullopt);
    }
    if (!reasons.empty()) return;
    const Arrangement arrangement(boundary_.ends);
    if (!arrangement.is_plane) {
      reasons.insert(Reason::self_intersection);
      if (wants_all) find_crossings();
      return;
    }
    const std::vector<Passage> passages = passages_in(arrangement);
    each_meeting(passages, [&](const Passage& a, const Passage& b) { check_meeting(a, b); });
    if (reasons.empty()) check_nesting(arrangement);
    if (reasons.empty() || stage_of(*reasons.begin()) == 2) check_connection(passages);
  }

  /// The least move of a corner onto an edge that it is not on. Rings that touch exactly are
  /// valid by the rules, and excuse nothing.
  [[nodiscard]] std::optional<Size> clearance() const {
    const SegmentSearch edges(boundary_.ends);
    std::optional<Size> least;
    for (Index edge = 0; edge < boundary_.rows.size(); ++edge) {
      const Point corner = boundary_.from(edge);
      const auto is_other = [&](Index other) {
        return !is_on_segment(corner, boundary_.from(other), boundary_.to(other));
      };
      const std::optional<Size> size = edges.size_from(edges.nearest(corner, is_other), corner);
      if (size && (!least || *size < *least)) least = size;
    }
    return least;
  }

  std::set<Reason> reasons;
  Findings flaws;

 private:
  /// A ring's way through a point, at a corner or within an edge.
  struct Passage {
    Point at;
    Point before;
    Point after;
    Index edge;
  };

  void note(Reason reason, std::string_view message, std::vector<Index> rows,
            std::optional<Size> size) {
    reasons.insert(reason);
    if (wants_all_)
      flaws.add(fault(Verdict::wrong, reason_words[static_cast<std::size_t>(reason)],
                      "it is called valid, but " + std::string(message), std::move(rows),
                      Evidence::points, settled(size)));
  }

  void find_crossings() {
    BoxTree(boxes_of(boundary_.ends, 2)).for_each_pair([&](Index i, Index j) {
      const Contact kind = contact_of(boundary_.ends, i, j);
      if (kind == Contact::crossing || kind == Contact::overlap)
        note(Reason::self_intersection,
             kind == Contact::crossing ? "the edges from rows {} and {} cross"
                                       : "the edges from rows {} and {} overlap",
             {boundary_.rows[i], boundary_.rows[j]}, from_touching(boundary_.ends, i, j));
    });
  }

  /// By their point, and then by ring.
  [[nodiscard]] std::vector<Passage> passages_in(const Arrangement& arrangement) const {
    std::vector<Passage> all;
    for (Index edge = 0; edge < boundary_.rows.size(); ++edge)
      all.push_back({boundary_.from(edge), boundary_.from(boundary_.previous(edge)),
                     boundary_.to(edge), edge});
    for (const auto [end, edge] : arrangement.ends_on_edges)
      all.push_back({boundary_.ends[end], boundary_.from(edge), boundary_.to(edge), edge});
    std::ranges::sort(all, {},
                      [](const Passage& way) { return std::tuple(way.at.x, way.at.y, way.edge); });
    return all;
  }

  static void each_meeting(const std::vector<Passage>& passages, const auto& visit) {
    for (std::size_t i = 0; i < passages.size(); ++i) {
      for (std::size_t j = i + 1; j < passages.size() && passages[j].at == passages[i].at; ++j)
        visit(passages[i], passages[j]);
    }
  }

  static bool has_on_left(const Passage& way, Point p) {
    const bool of_first = turn_of(way.before, way.at, p) == Sign::positive;
    const bool of_second = turn_of(way.at, way.after, p) == Sign::positive;
    return of_first == of_second ? of_first
                                 : turn_of(way.before, way.at, way.after) == Sign::negative;
  }

  void check_meeting(const Passage& a, const Passage& b) {
    const std::vector rows{boundary_.rows[a.edge], boundary_.rows[b.edge]};
    if (has_on_left(a, b.before) != has_on_left(a, b.after)) {
      const std::array ends{a.at, a.before, a.at, a.after, b.at, b.before, b.at, b.after};
      note(Reason::self_intersection, "the edges from rows {} and {} cross at a corner", rows,
           std::min({from_touching(ends, 0, 2, true), from_touching(ends, 0, 3, true),
                     from_touching(ends, 1, 2, true), from_touching(ends, 1, 3, true)}));
    } else if (boundary_.ring[a.edge] == boundary_.ring[b.edge]) {
      note(Reason::ring_self_intersection, "a ring touches itself on the edges from rows {} and {}",
           rows, Size(0, {a.at}, true));
    }
  }

  /// For a ring to get to the other side of another.
  [[nodiscard]] std::optional<Size> depth_of(Index ring, Index other) const {
    if (!wants_all_) return std::nullopt;
    const SegmentSearch edges(boundary_.ends_of(other));
    const Points own = boundary_.ends_of(ring);
    std::optional<Size> deepest;
    for (std::size_t i = 0; i < own.size(); i += 2) {
      for (const Point p :
           {own[i], Point{own[i].x / 2 + own[i + 1].x / 2, own[i].y / 2 + own[i + 1].y / 2}})
        deepest = std::max(deepest, edges.size_from(edges.nearest(p), p));
    }
    if (deepest) deepest->is_tie = false;
    return deepest;
  }

  void check_nesting(const Arrangement& arrangement) {
    const std::vector<Index>& shell = boundary_.shell;
    std::vector<Index> outer(shell.size(), no_index);
    std::vector<std::optional<bool>> turns_left(shell.size());
    for (const Index edge : arrangement.order) {
      const Index ring = boundary_.ring[edge];
      if (turns_left[ring]) continue;
      turns_left[ring] = boundary_.is_counter_clockwise(ring);
      const Index under = arrangement.below[edge];
      if (under == no_index) continue;
      const Index other = boundary_.ring[under];
      outer[ring] = turns_left[other] == is_left_of(boundary_.from(under), boundary_.to(under))
                        ? other
                        : outer[other];
    }
    for (Index ring = 0; ring < shell.size(); ++ring) {
      const auto misplaced = [&](Reason reason, const char* message, Index other) {
        note(reason, message,
             {boundary_.rows[boundary_.starts[ring]], boundary_.rows[boundary_.starts[other]]},
             depth_of(ring, other));
      };
      if (ring == shell[ring]) {
        if (outer[ring] != no_index && shell[outer[ring]] == outer[ring])
          misplaced(Reason::nested_shells, "the shell at row {} lies in the polygon at row {}",
                    outer[ring]);
        continue;
      }
      Index round = outer[ring];
      for (; round != no_index && round != shell[ring]; round = outer[round]) {
        if (shell[round] == shell[ring])
          misplaced(Reason::nested_holes, "the hole at row {} lies in the hole at row {}", round);
      }
      if (round == no_index)
        misplaced(Reason::hole_outside_shell, "the hole at row {} lies outside its shell at row {}",
                  shell[ring]);
    }
  }

  void check_connection(const std::vector<Passage>& passages) {
    Components touching(boundary_.shell.size());
    for (std::size_t i = 1; i < passages.size(); ++i) {
      const Pair rings{boundary_.ring[passages[i - 1].edge], boundary_.ring[passages[i].edge]};
      if (passages[i - 1].at == passages[i].at &&
          boundary_.shell[rings[0]] == boundary_.shell[rings[1]] &&
          !touching.unite(rings[0], rings[1]))
        note(Reason::disconnected_interior,
             "rings that touch on the edges from rows {} and {} cut the interior in two",
             {boundary_.rows[passages[i - 1].edge], boundary_.rows[passages[i].edge]},
             Size(0, {passages[i].at}, true));
    }
  }

  Boundary boundary_;
  bool wants_all_;
};

/// Whether a corner of one ring, or the middle of an edge, lies so in another. That need not be
/// simple: its inside is by parity.
bool has_point(Points ring, Containment where, const Outline& other) {
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const auto [a, b] = std::pair(ring[i], ring[(i + 1) % ring.size()]);
    if (other.locate(a) == where || other.locate({a.x / 2 + b.x / 2, a.y / 2 + b.y / 2}) == where)
      return true;
  }
  return false;
}

/// For a reason of nesting, where the boundary crosses itself too and no sweep can tell.
bool is_misplaced(Reason reason, const Polygons& polygons) {
  const Boundary boundary(polygons);
  std::vector<Outline> outlines;
  std::vector<Box> boxes;
  for (const Polygons::Ring& ring : polygons.rings) {
    outlines.emplace_back(polygons.corners_of(ring));
    boxes.push_back(bounds_of(polygons.corners_of(ring)));
  }
  const auto lies = [&](Index ring, Containment where, Index other) {
    return has_point(polygons.corners_of(polygons.rings[ring]), where, outlines[other]);
  };
  const std::vector<Index>& shell = boundary.shell;
  if (reason == Reason::hole_outside_shell)
    return std::ranges::any_of(
        std::views::iota(Index{0}, static_cast<Index>(shell.size())), [&](Index ring) {
          return ring != shell[ring] && lies(ring, Containment::outside, shell[ring]);
        });
  // An island in a hole is in no shell.
  const auto is_nested = [&](Index ring, Index outer) {
    for (Index hole = outer + 1; hole < shell.size() && shell[hole] == outer; ++hole) {
      if (!lies(ring, Containment::outside, hole)) return false;
    }
    return lies(ring, Containment::inside, outer);
  };
  return BoxTree(boxes)
      .first_pair([&](Index a, Index b) {
        const bool are_of_kind = reason == Reason::nested_holes
                                     ? a != shell[a] && shell[a] == shell[b]
                                     : a == shell[a] && b == shell[b];
        return are_of_kind && (is_nested(a, b) || is_nested(b, a));
      })
      .has_value();
}

/// Libraries try the rules in different orders, so any flaw that the polygon has may be named. The
/// two kinds of self-intersection pass for each other, and either cuts the interior.
bool is_a_flaw(Reason reason, const Polygons& polygons, const PolygonRules& rules) {
  const int stage = stage_of(*rules.reasons.begin());
  if (rules.reasons.contains(reason) ||
      (stage == 1 && (stage_of(reason) == 1 || reason == Reason::disconnected_interior)))
    return true;
  if (stage_of(reason) <= stage) return false;
  if (stage == 1) return is_misplaced(reason, polygons);
  // What is left without the rings that are too short may have a flaw of its own.
  const Boundary boundary(polygons);
  const auto is_long = [&](Index ring) {
    return boundary.starts[ring + 1] >= boundary.starts[ring] + 3;
  };
  Polygons rest{polygons.corners, {}};
  for (Index ring = 0; ring < polygons.rings.size(); ++ring) {
    if (is_long(ring) && is_long(boundary.shell[ring])) rest.rings.push_back(polygons.rings[ring]);
  }
  const PolygonRules others(rest, false);
  return stage == 0 && !others.reasons.empty() && is_a_flaw(reason, rest, others);
}

}  // namespace

Judgement validity(const Polygons& polygons, bool is_valid, std::optional<Reason> reason) {
  const PolygonRules rules(polygons, is_valid);
  if (is_valid) return rules.flaws.result();
  const bool is_of_touching = !reason || stage_of(*reason) % 2 == 1;
  if (rules.reasons.empty())
    return fault(Verdict::wrong, "false-flaw", "it is called invalid, but keeps every rule", {},
                 Evidence::points,
                 reason == Reason::too_few_points ? std::nullopt : rules.clearance());
  if (!reason || is_a_flaw(*reason, polygons, rules)) return {};
  const auto word = [](Reason any) {
    return std::string(reason_words[static_cast<std::size_t>(any)]);
  };
  return fault(
      Verdict::wrong, "reason",
      "the reason given is " + word(*reason) + ", but the flaw is " + word(*rules.reasons.begin()),
      {}, Evidence::points, is_of_touching ? rules.clearance() : std::nullopt);
}

void measure_place(Accuracy& accuracy, const Polygons& polygons, std::optional<Reason> reason,
                   Point at) {
  const Boundary boundary(polygons);
  if (reason == Reason::too_few_points || boundary.ends.empty()) return;
  if (!is_finite(at)) return accuracy.hold(Size(HUGE_VAL, {boundary.ends[0]}), {});
  const SegmentSearch edges(boundary.ends);
  const Index first = edges.nearest(at).segment;
  const auto is_second = [&](Index edge) {
    const Index earlier = edge == boundary.next(first) ? first : edge;
    const bool follows = edge == boundary.next(first) || edge == boundary.previous(first);
    return edge != first && (!follows || projects_past(boundary.to(earlier), boundary.from(earlier),
                                                       boundary.to(boundary.next(earlier))));
  };
  const Index found =
      reason && stage_of(*reason) % 2 == 1 ? edges.nearest(at, is_second).segment : first;
  const Index edge = found != no_index ? found : first;
  accuracy.hold(
      Size(distance_to_segment(boundary.from(edge), boundary.to(edge), at),
           {boundary.from(first), boundary.to(first), boundary.from(edge), boundary.to(edge)}),
      std::array{boundary.rows[first], boundary.rows[edge]});
}

}  // namespace cocirc::detail::judges
