// Rare states that wrong signs reach, in which a method must stop before it leaves its arrays.

#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cocirc/algorithms/generalised/detail/exact_segments.hpp>
#include <cocirc/algorithms/intersection/shamos_hoey.hpp>
#include <cocirc/algorithms/location/detail/subdivision.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/catalogue.hpp>

namespace cocirc::test {
namespace {

// In these two, equal ends are sorted apart, so the sweep stops at one point twice.
TEST(UnderNoise, ASweepErasesNoSegmentTwice) {
  const std::vector<Point> ends = Generator("subdivision-grid").generate(40, 8).points;
  const NamedKernel noisy("noisy:0.5:8");
  EXPECT_THAT([&] { detail::make_subdivision(ends, AnyKernel(noisy.evaluator())); },
              testing::ThrowsMessage<Aborted>(testing::HasSubstr("before its end")));
}

TEST(UnderNoise, ASweepNamesNoSegmentAtAStopThatHasNone) {
  const std::vector<Point> ends = Generator("graph-lattice").generate(16, 10).points;
  const NamedKernel noisy("noisy:0.5:10");
  EXPECT_THAT([&] { graph_crossing(ends, AnyKernel(noisy.evaluator())); },
              testing::ThrowsMessage<Aborted>(testing::HasSubstr("sorted apart")));
}

TEST(UnderNoise, TheSegmentDiagramAsksNothingOfACircleAtInfinity) {
  const std::vector<Point> ends = Generator("subdivision-nested").generate(5, 69).points;
  const NamedKernel noisy("noisy:0.5:69");
  EXPECT_THAT([&] { detail::site_diagram(ends, AnyKernel(noisy.evaluator())); },
              testing::ThrowsMessage<Aborted>(testing::HasSubstr("do not fit together")));
}

}  // namespace
}  // namespace cocirc::test
