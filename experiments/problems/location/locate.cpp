#include <chrono>

#include <cocirc/algorithms/location/chains.hpp>
#include <cocirc/algorithms/location/kirkpatrick.hpp>
#include <cocirc/algorithms/location/lipton_tarjan.hpp>
#include <cocirc/algorithms/location/scan.hpp>
#include <cocirc/algorithms/location/slabs.hpp>
#include <cocirc/algorithms/location/trapezoids.hpp>
#include <cocirc/experiments/judge/location.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {
namespace {

/// Any end at a vertex may name it.
void name_lowest_ends(const Input& input, std::vector<Index>& codes) {
  const std::vector<Index> lowest = PointSet(input.points()).representative;
  for (Index& code : codes) {
    if (code % 3 == static_cast<Index>(Location::Kind::vertex) && code / 3 < lowest.size())
      code = judges::location_code({Location::Kind::vertex, lowest[code / 3]});
  }
}

const ListProblem location_list{
    {"answers", 1, false, judges::location_words, true},
    [](const Input& input, Numbers answers) {
      return judges::locations(input.points(), input.queries.points, answers);
    },
    [](const Input& placed, Numbers answers) {
      return labelled_dots(placed.queries, answers, judges::location_text);
    },
    name_lowest_ends};

/// Also measures the locator's preprocessing, memory and queries apart.
template <template <class> class Locator, class... Settings>
Solve located_by(Settings... settings) {
  return for_each_kernel([=]<class K>(const Input& input, const K& kernel) {
    using Clock = std::chrono::steady_clock;
    const auto nanoseconds = [](Clock::duration span) {
      return static_cast<std::size_t>(std::chrono::nanoseconds(span).count());
    };
    const auto start = Clock::now();
    const Locator<K> locator(input.points(), kernel, settings...);
    const auto built = Clock::now();
    std::vector<Index> answers = answer_each(input.queries.points, kernel, [&](const Point& q) {
      return judges::location_code(locator.locate(q));
    });
    const Counts measures{
        {"query-ns", nanoseconds(Clock::now() - built) / std::max<std::size_t>(answers.size(), 1)},
        {"preprocessing-us", nanoseconds(built - start) / 1000},
        {"bytes", locator.bytes()}};
    return list_answer(location_list, std::move(answers), measures);
  });
}

}  // namespace

std::vector<Problem> locate_problems() {
  const std::vector<Method> methods{
      {"locate/trapezoids", "Preparata's trapezoid method", logarithmic_a_query,
       located_by<TrapezoidLocator>()},
      {"locate/chains", "Lee and Preparata's separating chains",
       Complexity{"O(log^2 n) a query", 1, 2}, located_by<ChainLocator>()},
      {"locate/kirkpatrick", "Kirkpatrick's hierarchy", logarithmic_a_query,
       located_by<KirkpatrickLocator>()},
      {"locate/lipton-tarjan", "Lipton and Tarjan's planar separators", logarithmic_a_query,
       located_by<SeparatorLocator>()},
      {"locate/slabs", "Shamos and Hoey's slabs, O(log n) a query",
       Complexity{"O(n^2) memory", 2, 0}, located_by<SlabLocator>()},
      {"locate/ray", "test the faces that a ray meets", linear_a_query,
       located_by<ScanLocator>(ScannedFaces::along_ray)},
      {"locate/naive", "test every face", linear_a_query, located_by<ScanLocator>()}};
  return {with_queries(
      list_problem(location_list, "locate", subdivision_rows, methods, require_non_crossing))};
}

}  // namespace cocirc::detail
