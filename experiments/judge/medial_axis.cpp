// An answer has only coordinates, so it is held against the true axis: its leaves and branch points
// stand for the nearest true ones, and must be joined as those are, by chains that follow the true
// arcs.

#include <algorithm>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <utility>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/detail/arrangement.hpp>
#include <cocirc/experiments/judge/detail/axis_arcs.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/segment_sites.hpp>
#include <cocirc/experiments/judge/medial_axis.hpp>
#include <cocirc/experiments/judge/segment_voronoi.hpp>
#include <cocirc/experiments/measure/boundary.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail::judges {
namespace {

/// The judge's own reading of the question: the edges with the interior on their left, split where
/// another ring touches.
struct InnerEdges {
  explicit InnerEdges(const Polygons& polygons) {
    const Boundary boundary(polygons);
    std::vector<std::vector<Point>> stops(boundary.rows.size());
    for (const auto [end, edge] : Arrangement(boundary.ends).ends_on_edges)
      stops[edge].push_back(boundary.ends[end]);
    for (Index ring = 0; ring < polygons.rings.size(); ++ring) {
      const bool is_forward = boundary.is_counter_clockwise(ring) != polygons.rings[ring].is_hole;
      for (Index edge = boundary.starts[ring]; edge < boundary.starts[ring + 1]; ++edge) {
        std::vector<Point> along = std::move(stops[edge]);
        along.insert(along.end(), {boundary.from(edge), boundary.to(edge)});
        std::ranges::sort(along, is_left_of);
        if (is_left_of(boundary.from(edge), boundary.to(edge)) != is_forward)
          std::ranges::reverse(along);
        for (std::size_t i = 1; i < along.size(); ++i)
          ends.insert(ends.end(), {along[i - 1], along[i]});
        rows.resize(ends.size() / 2, boundary.rows[edge]);
      }
    }
  }

  std::vector<Point> ends;
  std::vector<Index> rows;
};

struct TrueAxis : AxisGraph {
  /// One for each edge.
  std::vector<AxisArc> arcs;
};

/// From the diagram of segments that have the interior on their left. Throws std::logic_error
/// unless that is the true one.
TrueAxis true_axis(Points ends, const Diagram& diagram) {
  std::vector<TrueVertex> vertices;
  if (const Judgement proof = segments(ends, diagram, &vertices); is_failure(proof.verdict))
    throw std::logic_error("the diagram of a polygon is not the true one: " + proof.message);
  const SitesOfRows sites(ends);
  TrueAxis axis;
  for (const TrueVertex& vertex : vertices) axis.vertices.push_back({vertex.centre, vertex.radius});
  for (Index h = 0; h < diagram.half_edges.size(); h += 2) {
    const Pair own{diagram.origin(h), diagram.target(h)};
    const Tangent a = sites.shape_of(diagram.cell(h));
    const Tangent b = sites.shape_of(diagram.neighbour(h));
    // Between a segment and its own end, a circle touches the boundary once.
    const bool is_normal =
        (a.is_point() && b.ends_at(a.from)) || (b.is_point() && a.ends_at(b.from));
    if (!is_normal && std::ranges::count(own, at_infinity) == 0 &&
        (vertices[own[0]].is_inside || vertices[own[1]].is_inside)) {
      axis.edges.push_back(own);
      const auto [first, second] = b.is_point() ? std::pair(b, a) : std::pair(a, b);
      axis.arcs.push_back({vertices[own[0]].centre,
                           vertices[own[1]].centre,
                           {first.from, first.to, second.from, second.to}});
    }
  }
  return axis;
}

/// A graph as its nodes, which are the vertices that have not just two edges, and the chains
/// between them.
struct AxisChains {
  explicit AxisChains(const AxisGraph& graph) : leaving(graph.vertices.size()) {
    for (Index end = 0; end < 2 * graph.edges.size(); ++end)
      leaving[graph.edges[end / 2][end % 2]].push_back(end);
    std::vector<bool> is_used(graph.edges.size());
    for (Index node = 0; node < leaving.size(); ++node) {
      if (leaving[node].empty() || leaving[node].size() == 2) continue;
      nodes.push_back(node);
      for (Index end : leaving[node]) {
        while (!is_used[end / 2]) {
          is_used[end / 2] = true;
          const Index next = graph.edges[end / 2][1 - end % 2];
          if (leaving[next].size() != 2) chains.push_back({node, next});
          if (leaving[next].size() == 2)
            end = leaving[next][leaving[next][0] == (end ^ 1U) ? 1 : 0];
        }
      }
    }
    has_loose_cycle = std::ranges::count(is_used, false) > 0;
  }

  std::vector<std::vector<Index>> leaving;
  std::vector<Index> nodes;
  std::vector<Pair> chains;
  bool has_loose_cycle;
};

/// Vertices with the same name are one.
std::size_t count_pieces(const std::vector<Pair>& edges, const std::vector<Index>& names) {
  std::vector<std::vector<Index>> neighbours(names.size());
  for (const auto [a, b] : edges) {
    neighbours[names[a]].push_back(names[b]);
    neighbours[names[b]].push_back(names[a]);
  }
  std::size_t pieces = 0;
  for (std::vector<Index>& start : neighbours) {
    if (!start.empty()) ++pieces;
    for (std::vector<Index> open = std::exchange(start, {}); !open.empty();) {
      const std::vector<Index> next = std::exchange(neighbours[open.back()], {});
      open.pop_back();
      open.insert(open.end(), next.begin(), next.end());
    }
  }
  return pieces;
}

class AxisCheck {
 public:
  /// The edges must name vertices.
  AxisCheck(Points ends, const TrueAxis& due, const AxisGraph& given)
      : ends_(ends),
        boundary_(ends),
        due_(centres_of(due)),
        arcs_(due.arcs),
        given_(given),
        due_chains_(due),
        given_chains_(given),
        nodes_(due_, due_chains_.nodes) {
    std::vector<Index> names(due_.size());
    std::iota(names.begin(), names.end(), Index{0});
    due_pieces_ = count_pieces(due.edges, names);
  }

  [[nodiscard]] Judgement judge() const {
    if (given_chains_.has_loose_cycle)
      return fault(Verdict::broken, "loose-cycle",
                   "some edges make a cycle that no corner leads to");
    if (!std::ranges::all_of(centres_of(given_), is_finite))
      return fault(Verdict::broken, "not-finite", "a vertex is not finite");
    if (due_chains_.nodes.empty())
      return given_.edges.empty()
                 ? Judgement()
                 : fault(Verdict::wrong, "false-branch", "there are edges, but no polygon");
    if (given_.edges.empty()) return fault(Verdict::broken, "missed-branch", "there are no edges");
    const std::vector<Point> at = centres_of(given_);
    std::vector<Chain> due;
    std::vector<Chain> own;
    for (const auto [a, b] : due_chains_.chains) due.push_back(chain(due_[a], due_[b]));
    for (const auto [a, b] : given_chains_.chains) own.push_back(chain(at[a], at[b]));
    for (std::vector<Chain>* chains : {&due, &own}) std::ranges::sort(*chains, {}, &Chain::nodes);
    Findings findings;
    if (count_pieces(given_.edges, PointSet(at).representative) > due_pieces_ ||
        std::ranges::any_of(given_.edges, [](Pair edge) { return edge[0] == edge[1]; }))
      findings.add(fault(Verdict::broken, "pieces",
                         "the axis falls into pieces, or an edge joins a vertex to itself"));
    report(due, own, "missed-branch", "a branch of the axis is missing, near the boundary",
           findings);
    report(own, due, "false-branch", "a branch is not on the axis, near the boundary", findings);
    // Coordinates within the usual tolerance leave the topology right.
    measure_course([&](const char* invariant, const char* message, Point near, const Size& size) {
      if (size.need() > usual_tolerance)
        findings.add(fault(Verdict::wrong, invariant, message, {boundary_.nearest(near).segment},
                           Evidence::points, size));
    });
    return findings.result();
  }

  /// Each vertex must be on the axis, and as far from the boundary as it says.
  [[nodiscard]] Accuracy accuracy() const {
    Accuracy found;
    for (Index vertex = 0; vertex < given_.vertices.size() && !ends_.empty(); ++vertex) {
      const Point p = given_.vertices[vertex].centre;
      if (!is_finite(p)) continue;
      const SegmentSearch::Found first = boundary_.nearest(p);
      const SegmentSearch::Found second =
          boundary_.nearest(p, [&](Index other) { return other != first.segment; });
      const std::array involved{from(first), to(first), from(second), to(second)};

      if (given_chains_.leaving[vertex].size() != 2)
        found.add(p, due_[nodes_.nearest(p)], {},
                  [&] { return Size(distance_between(p, due_[nodes_.nearest(p)]), involved); });

      if (const std::optional<double> radius = given_.vertices[vertex].radius)
        found.hold(
            Size(std::isnan(*radius) ? HUGE_VAL : std::abs(*radius - first.distance), involved),
            {});
    }
    if (!ends_.empty() && std::ranges::all_of(centres_of(given_), is_finite))
      measure_course(
          [&](const char*, const char*, Point, const Size& size) { found.hold(size, {}); });
    return found;
  }

 private:
  struct Chain {
    Point from;
    Point to;
    /// The true ones that are nearest to its ends, the lower first.
    Pair nodes;
  };

  static std::vector<Point> centres_of(const AxisGraph& graph) {
    std::vector<Point> centres;
    for (const GivenVertex& vertex : graph.vertices) centres.push_back(vertex.centre);
    return centres;
  }

  [[nodiscard]] Point from(SegmentSearch::Found edge) const {
    return ends_[2 * std::size_t{edge.segment}];
  }
  [[nodiscard]] Point to(SegmentSearch::Found edge) const {
    return ends_[2 * std::size_t{edge.segment} + 1];
  }

  [[nodiscard]] Chain chain(Point a, Point b) const {
    const auto [low, high] = std::minmax({nodes_.nearest(a), nodes_.nearest(b)});
    return {a, b, {low, high}};
  }

  /// Calls tell(invariant, message, place, size) for each way in which a chain may stray.
  void measure_course(const auto& tell) const {
    const std::vector<Point> at = centres_of(given_);
    std::vector<Point> ends;
    for (const auto [a, b] : given_.edges) {
      ends.insert(ends.end(), {at[a], at[b]});
      tell("off-axis", "an edge leaves the axis, near the boundary", at[a],
           arcs_.bulge(at[a], at[b]));
    }
    for (Index bend = 0; bend < at.size(); ++bend) {
      const std::vector<Index>& own = given_chains_.leaving[bend];
      if (own.size() != 2) continue;
      const Point p = at[bend];
      const AxisArc& arc = arcs_.nearest(p);
      tell("off-axis", "a bend is not on the axis, near the boundary", p,
           arc.size(arc.distance(p)));
      tell("fold", "a branch goes back on itself, near the boundary", p,
           arcs_.fold(ends[own[0] ^ 1U], p, ends[own[1] ^ 1U]));
    }
    const SegmentSearch drawn(ends);
    for (Index bend = 0; bend < due_.size() && !ends.empty(); ++bend) {
      const std::vector<Index>& own = due_chains_.leaving[bend];
      if (own.size() == 2 && !arcs_[own[0] / 2].continues(arcs_[own[1] / 2]))
        tell("missed-bend", "a bend of the axis is missing, near the boundary", due_[bend],
             arcs_[own[0] / 2].size(drawn.nearest(due_[bend]).distance));
    }
  }

  /// A chain that the others lack is as wrong as it is far from one of them, or from having no
  /// length.
  void report(const std::vector<Chain>& own, const std::vector<Chain>& others,
              const char* invariant, const char* message, Findings& findings) const {
    std::vector<Chain> odd;
    std::ranges::set_difference(own, others, std::back_inserter(odd), {}, &Chain::nodes,
                                &Chain::nodes);
    std::vector<Point> starts;
    for (const Chain& other : others) starts.insert(starts.end(), {other.from, other.to});
    const BoxTree tree(boxes_of(starts, 1));
    for (const Chain& one : odd) {
      Real least = distance_between(one.from, one.to) / 2;
      tree.search(
          one.from,
          [&](const Box& box) {
            return distance_between(one.from, nearest_in(box, one.from)) < least;
          },
          [&](Index i) {
            least = std::min(least, std::max(distance_between(one.from, starts[i]),
                                             distance_between(one.to, starts[i ^ 1U])));
          });
      const SegmentSearch::Found edge = boundary_.nearest(one.from);
      findings.add(fault(Verdict::wrong, invariant, message, {edge.segment}, Evidence::points,
                         Size(least, {from(edge), to(edge), one.from, one.to})));
    }
  }

  Points ends_;
  SegmentSearch boundary_;
  std::vector<Point> due_;
  AxisArcs arcs_;
  const AxisGraph& given_;
  AxisChains due_chains_;
  AxisChains given_chains_;
  NearestSearch nodes_;
  std::size_t due_pieces_ = 0;
};

}  // namespace

Judgement medial_axis(const Polygons& polygons, const AxisGraph& given,
                      const SegmentDiagramMaker& make) {
  const InnerEdges inner(polygons);
  Judgement judgement =
      AxisCheck(inner.ends, true_axis(inner.ends, make(inner.ends)), given).judge();
  for (Index& edge : judgement.witness) edge = inner.rows[edge];
  return judgement;
}

Accuracy axis_accuracy(const Polygons& polygons, const AxisGraph& given,
                       const SegmentDiagramMaker& make) {
  const InnerEdges inner(polygons);
  return AxisCheck(inner.ends, true_axis(inner.ends, make(inner.ends)), given).accuracy();
}

}  // namespace cocirc::detail::judges
