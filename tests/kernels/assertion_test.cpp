// Both forms of the macro, whatever the build's own NDEBUG. That is restored at the end, for the
// files that follow in a joined unit.

#include <gtest/gtest.h>

#pragma push_macro("NDEBUG")
#undef NDEBUG
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::test {
namespace {

constexpr int half_of_even(int number) {
  COCIRC_ASSERT(number % 2 == 0);
  return number / 2;
}

static_assert(half_of_even(6) == 3);

TEST(AssertionDeathTest, NamesTheFileTheLineAndTheCondition) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_DEATH(half_of_even(7), "assertion_test.cpp:14: assertion failed: number % 2 == 0");
}

TEST(Assertion, EvaluatesItsConditionOnce) {
  int evaluations = 0;
  COCIRC_ASSERT(++evaluations > 0);
  EXPECT_EQ(evaluations, 1);
}

#define NDEBUG
#include <cocirc/kernels/detail/assertion.hpp>

TEST(Assertion, EvaluatesNothingUnderNdebug) {
  int evaluations = 0;
  const auto fails = [&] { return ++evaluations < 0; };
  COCIRC_ASSERT(fails());
  EXPECT_EQ(evaluations, 0);
}

#undef NDEBUG
#pragma pop_macro("NDEBUG")
#include <cocirc/kernels/detail/assertion.hpp>

}  // namespace
}  // namespace cocirc::test
