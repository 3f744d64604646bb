#include <fmt/core.h>

#include <cocirc/algorithms/intersection/contact.hpp>
#include <cocirc/algorithms/polygon/ears.hpp>
#include <cocirc/algorithms/polygon/triangulate.hpp>
#include <cocirc/experiments/judge/constrained_delaunay.hpp>
#include <cocirc/experiments/judge/triangulation.hpp>
#include <cocirc/experiments/measure/segments.hpp>
#include <cocirc/experiments/problems/delaunay/delaunay.hpp>
#include <cocirc/experiments/problems/polygon/compiled.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {
namespace {

class ConstrainedAnswer final : public TrianglesAnswer {
 public:
  using TrianglesAnswer::TrianglesAnswer;

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::constrained_delaunay(input.points(), triangles());
  }
};

class TriangulationAnswer final : public TrianglesAnswer {
 public:
  using TrianglesAnswer::TrianglesAnswer;

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::triangulation(rings_in(input), triangles());
  }
};

/// Segments may cross at an end of a third, which no sweep for a first contact could allow. So the
/// triangulation itself finds out.
void require_no_crossing(const Input& input) {
  const Points ends = input.points();
  try {
    static_cast<void>(constrained_delaunay(ends, truth));
  } catch (const ConstraintCrosses& failure) {
    const Index one = failure.constraint;
    const Points own = ends.subspan(2 * std::size_t{one}, 2);
    std::vector<Point> on_it;
    std::ranges::copy_if(ends, std::back_inserter(on_it),
                         [&](Point p) { return is_on_segment(p, own[0], own[1]); });
    for (Index other = 0; other < input.items.size(); ++other) {
      const auto is_on_other = [&](Point p) {
        return is_on_segment(p, ends[2 * std::size_t{other}], ends[2 * std::size_t{other} + 1]);
      };
      if (contact_of(ends, one, other) == Contact::crossing &&
          std::ranges::none_of(on_it, is_on_other))
        throw InputError(fmt::format(
            "segments {} and {} cross; 'cocirc solve noding FILE --format geojson' splits them",
            std::min(one, other), std::max(one, other)));
    }
    throw;
  }
}

}  // namespace

template ConstrainedMesh constrained_mesh(Points, std::span<const Pair>, const FilteredKernel&);

std::vector<Problem> triangulation_problems() {
  constexpr Complexity by_insertion{"O(n log^2 n) expected", 1, 2};
  const Method constrained{"constrained-delaunay/insertion",
                           "the Delaunay triangulation, then its missing segments at random",
                           by_insertion, solver_on_points<ConstrainedAnswer>([](auto& p, auto& k) {
                             return constrained_delaunay(p, k);
                           })};
  const std::vector<Method> of_polygons{
      {"triangulate/delaunay", "the constrained Delaunay triangles within", by_insertion,
       solver<TriangulationAnswer>(
           [](const Input& input, const auto& k) { return triangulate(rings_in(input), k); })},
      {"triangulate/ears", "ear clipping, with bridges to the holes", quadratic,
       solver<TriangulationAnswer>([](const Input& input, const auto& k) {
         return triangulate_by_ears(rings_in(input), k);
       })}};
  return {{"constrained-delaunay",
           {{constraint_rows, require_no_crossing}},
           {constrained},
           TrianglesAnswer::read<ConstrainedAnswer>,
           TrianglesAnswer::formats()},
          {"triangulate",
           {{valid_ring_rows, require_valid_polygons}},
           of_polygons,
           TrianglesAnswer::read<TriangulationAnswer>,
           TrianglesAnswer::formats()}};
}

}  // namespace cocirc::detail
