#include <algorithm>

#include <cocirc/experiments/judge/detail/convex_cycle.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lifting.hpp>

namespace cocirc::detail {
namespace {

void check_vertex(const Diagram& diagram, Index vertex, Points at, const Lifting& lifting,
                  Findings& findings) {
  const auto check_turn = [&](Index p, Index q, Index r) {
    if (truth.sign(orientation, at[p], at[q], at[r]) == Sign::positive) return;
    findings.add(fault(Verdict::wrong, "convex-cells",
                       "the cells of sites {}, {} and {} meet in an order that convex cells cannot",
                       {p, q, r}, Evidence::line, from_collinear(at[p], at[q], at[r])));
  };
  const Index first = diagram.vertex_edge[vertex];
  const Index a = diagram.cell(first);
  const Index second = diagram.turn(first);
  Index previous = no_index;
  for (Index h = second; diagram.turn(h) != first;
       previous = diagram.cell(h), h = diagram.turn(h)) {
    const Index c = diagram.cell(h);
    const Index b = diagram.neighbour(h);
    check_turn(a, b, c);
    if (previous != no_index && lifting.inside(a, b, c, previous) != Sign::zero)
      findings.add(fault(Verdict::wrong, "vertex-equidistant",
                         "sites {}, {}, {} and {} share a vertex, but are not cocircular",
                         {a, b, c, previous}, Evidence::circle, lifting.size(a, b, c, previous)));
  }
  // Circles that tie, unlike points, need not be in convex position.
  if (diagram.turn(diagram.turn(second)) == first) return;
  Index h = first;
  do {
    const Index b = diagram.neighbour(h);
    const Index c = diagram.neighbour(diagram.turn(h));
    check_turn(c, b, diagram.cell(h));
    h = diagram.turn(h);
  } while (h != first);
}

void check_edge(const Diagram& diagram, Index h, Points at, const Lifting& lifting,
                Findings& findings) {
  if (diagram.origin(h) == at_infinity || diagram.target(h) == at_infinity) return;
  const Index a = diagram.cell(h);
  const Index b = diagram.neighbour(h);
  const Index c = diagram.neighbour(diagram.next(h));
  const Index d = diagram.neighbour(diagram.turn(h));
  const Sign inside = lifting.inside(a, b, c, d);
  if (inside == Sign::negative) return;
  if (truth.sign(orientation, at[a], at[b], at[c]) != Sign::positive) return;  // check_vertex's
  if (inside == Sign::zero) {
    findings.add(fault(
        Verdict::wrong, "zero-length-edge",
        "the edge between sites {} and {} has length zero: they are cocircular with {} and {}",
        {a, b, c, d}, Evidence::circle, Size(0, at, true)));
    return;
  }
  findings.add(fault(Verdict::wrong, "empty-circle",
                     "the circle of the vertex of sites {}, {} and {} holds site {}", {a, b, c, d},
                     Evidence::circle, lifting.size(a, b, c, d)));
}

}  // namespace

std::vector<Index> cells_round_infinity(const Diagram& diagram) {
  const auto ray = std::ranges::find(diagram.half_edges, at_infinity, &HalfEdge::origin);
  if (ray == diagram.half_edges.end()) return {};
  const auto first = static_cast<Index>(ray - diagram.half_edges.begin());
  std::vector<Index> unbounded;
  Index h = first;
  do {
    unbounded.push_back(diagram.cell(h));
    h = diagram.turn(h);
  } while (h != first);
  return unbounded;
}

void check_lifting(const Diagram& diagram, const PointSet& set, const Lifting& lifting,
                   Findings& findings) {
  check_boundary(set, cells_round_infinity(diagram), findings);
  for (Index v = 0; v < diagram.vertex_count(); ++v)
    check_vertex(diagram, v, set.points, lifting, findings);
  for (Index h = 0; h < diagram.half_edges.size(); h += 2)
    check_edge(diagram, h, set.points, lifting, findings);
}

}  // namespace cocirc::detail
