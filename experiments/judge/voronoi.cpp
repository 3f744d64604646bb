#include <algorithm>
#include <stdexcept>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lifting.hpp>
#include <cocirc/experiments/judge/detail/subdivided.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>

namespace cocirc {
namespace detail {
namespace {

bool misses_a_nearest_neighbour(const Diagram& diagram, const PointSet& set) {
  const NearestSearch search(set.points, set.sorted);
  return std::ranges::any_of(set.sorted, [&](Index row) {
    const Index nearest = search.nearest(set.points[row], row);
    return std::ranges::none_of(diagram.boundary(row),
                                [&](Index h) { return diagram.neighbour(h) == nearest; });
  });
}

}  // namespace

void certify(std::span<const Point> points, const Diagram& offered) {
  const Judgement judgement = judge_voronoi(points, offered);
  if (judgement.verdict != Verdict::correct)
    throw std::logic_error("the diagram offered to the judge fails: " + judgement.message);
}

}  // namespace detail

Judgement judge_voronoi(std::span<const Point> points, const Diagram& diagram) {
  using namespace detail;
  const Lifting lifting{[&](auto... rows) { return truth.sign(incircle, points[rows]...); },
                        [&](auto... rows) { return from_cocircular(points[rows]...); }};
  return judge_subdivision(points, diagram, Surface::plane,
                           [&](const PointSet& set, Findings& findings) {
                             check_lifting(diagram, set, lifting, findings);
                             // The certificate proves that nearest neighbours are adjacent, even
                             // with edges of length zero.
                             if (!findings.only_ties() && misses_a_nearest_neighbour(diagram, set))
                               findings.imply("nearest-neighbour");
                           });
}

}  // namespace cocirc
