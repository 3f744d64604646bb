#include <cocirc/algorithms/generalised/segments.hpp>
#include <cocirc/experiments/problems/generalised_answers.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

Solve refined_by(LocalRule rule) {
  return for_each_kernel([rule](const Input& input, const auto& kernel) {
    return segment_answer(
        SampleRefiner(input.points(), kernel, rule).run(), [rule](const Input& same) {
          return SampleRefiner(same.points(), FilteredKernel(), rule).run().undecided.empty();
        });
  });
}

std::size_t samples_of(const Input& input) {
  const auto given = input.options.find("samples");
  const std::size_t each =
      given == input.options.end() ? 9 : read_whole("--samples", given->second, 2, 1'000'000);
  if (each * input.items.size() > most_rows)
    throw InputError("--samples makes more than the limit of " + std::to_string(most_rows) +
                     " points");
  return each;
}

}  // namespace

std::vector<Problem> segment_voronoi_problems() {
  constexpr Complexity by_samples{"O(m log m) for m samples on typical input", 1, 1};
  const Solve sampled = for_each_kernel([](const Input& input, const auto& kernel) {
    return segment_answer(segment_voronoi_sampled(input.points(), samples_of(input), kernel));
  });
  return {{"segment-voronoi",
           disjoint_segment_rows,
           {
               {"segment-voronoi/refined", "add samples until each edge is proved true", by_samples,
                refined_by(LocalRule::all_segments)},
               {"segment-voronoi/published", "the same, with the local test as published",
                by_samples, refined_by(LocalRule::published)},
               {"segment-voronoi/sampled", "even samples, and no test", by_samples, sampled, false},
           },
           [](const SourceText& text, const Input& input) {
             return segment_answer({read_directed_diagram(text, input)});
           },
           [](const Input& input) {
             require_disjoint_segments(input);
             samples_of(input);
           },
           false,
           {{"samples", "points on each segment for segment-voronoi/sampled; 9 by default"}}}};
}

}  // namespace cocirc::detail
