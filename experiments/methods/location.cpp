#include <chrono>

#include <cocirc/algorithms/location/chains.hpp>
#include <cocirc/algorithms/location/kirkpatrick.hpp>
#include <cocirc/algorithms/location/scan.hpp>
#include <cocirc/algorithms/location/slabs.hpp>
#include <cocirc/algorithms/location/trapezoids.hpp>
#include <cocirc/experiments/methods/shared.hpp>

namespace cocirc::detail {
namespace {

/// Also measures the locator's preprocessing, memory and queries apart.
template <template <class> class Locator, class... Settings>
Solve located_by(Settings... settings) {
  return [=](const Input& input, const KernelVariant& any) {
    const auto solve = [&]<class K>(const K& kernel) -> std::unique_ptr<Answer> {
      using Clock = std::chrono::steady_clock;
      const auto nanoseconds = [](Clock::duration span) {
        return static_cast<std::size_t>(std::chrono::nanoseconds(span).count());
      };
      const auto start = Clock::now();
      const Locator<K> locator(input.points(), kernel, settings...);
      const auto built = Clock::now();
      std::vector<Index> answers = answer_each(input.queries.points, kernel, [&](const Point& q) {
        return location_code(locator.locate(q));
      });
      const Counts measures{{"query-ns", nanoseconds(Clock::now() - built) /
                                             std::max<std::size_t>(answers.size(), 1)},
                            {"preprocessing-us", nanoseconds(built - start) / 1000},
                            {"bytes", locator.bytes()}};
      return std::make_unique<ListAnswer>(location_list, std::move(answers), measures);
    };
    return std::visit(solve, any);
  };
}

template <class Function>
Solve contained_by(Function test) {
  return list_solver(containment_list, [test](const Input& input, const auto& kernel) {
    return test(input.points(), input.queries.points, kernel);
  });
}

}  // namespace

std::vector<Problem> location_problems() {
  return {
      {"inside",
       simple_polygon_rows,
       {{"inside/parity", "by the parity of crossings", linear_a_query,
         contained_by([](auto& p, auto& q, auto& k) { return inside_by_parity(p, q, k); })}},
       list_reader(containment_list),
       require_simple_polygon,
       true},
      {"inside-convex",
       convex_polygon_rows,
       {
           {"inside-convex/wedges", "by searching the wedges", logarithmic_a_query,
            contained_by(
                [](auto& p, auto& q, auto& k) { return inside_convex_by_wedges(p, q, k); })},
           {"inside-convex/edges", "by testing each edge", linear_a_query,
            contained_by(
                [](auto& p, auto& q, auto& k) { return inside_convex_by_edges(p, q, k); })},
       },
       list_reader(containment_list),
       require_convex_polygon,
       true},
      {"locate",
       subdivision_rows,
       {
           {"locate/trapezoids", "Preparata's trapezoid method", logarithmic_a_query,
            located_by<TrapezoidLocator>()},
           {"locate/chains",
            "Lee and Preparata's separating chains",
            {"O(log^2 n) a query", 1, 2},
            located_by<ChainLocator>()},
           {"locate/kirkpatrick", "Kirkpatrick's hierarchy", logarithmic_a_query,
            located_by<KirkpatrickLocator>()},
           {"locate/slabs",
            "Shamos and Hoey's slabs, O(log n) a query",
            {"O(n^2) memory", 2, 0},
            located_by<SlabLocator>()},
           {"locate/ray", "test the faces that a ray meets", linear_a_query,
            located_by<ScanLocator>(ScannedFaces::along_ray)},
           {"locate/naive", "test every face", linear_a_query, located_by<ScanLocator>()},
       },
       list_reader(location_list),
       require_non_crossing,
       true},
  };
}

}  // namespace cocirc::detail
