#include <cocirc/kernels/catalogue.hpp>
#include <cocirc/kernels/input_error.hpp>
#include <cocirc/kernels/lockstep.hpp>

#include "support/property.hpp"

namespace cocirc::test {
namespace {

Sign turn_under(const std::string& kernel, Point r) {
  const NamedKernel named(kernel);
  return AnyKernel(named.evaluator()).sign(orientation, Point{0, 0}, Point{1, 1}, r);
}

TEST(InexactKernels, SeeAsManyBitsAsTheyHave) {
  EXPECT_EQ(turn_under("float", {1, 1 + 0x1p-23}), Sign::positive);
  EXPECT_EQ(turn_under("float", {1, 1 + 0x1p-25}), Sign::zero);
  EXPECT_EQ(turn_under("mp:8", {1, 1 + 0x1p-7}), Sign::positive);
  EXPECT_EQ(turn_under("mp:8", {1, 1 + 0x1p-9}), Sign::zero);
  EXPECT_EQ(turn_under("epsilon:1e-3", {1, 1.002}), Sign::positive);
  EXPECT_EQ(turn_under("epsilon:1e-3", {1, 0.9995}), Sign::zero);
}

TEST(InexactKernels, TextbookConstructsTheCentre) {
  const NamedKernel textbook("textbook");
  const AnyKernel kernel(textbook.evaluator());
  // The value is a difference of distances, not the determinant.
  EXPECT_EQ(kernel.value(incircle, Point{0, 0}, Point{6, 0}, Point{6, 8}, Point{3, 6}), 3);
  EXPECT_EQ(kernel.value(incircle, Point{6, 8}, Point{6, 0}, Point{0, 0}, Point{3, 6}), -3);
  EXPECT_NEAR(kernel.value(incircle, Point{5, 0}, Point{3, 4}, Point{-4, -3}, Point{0, 1}), 4,
              1e-12);
}

TEST(Lockstep, CountsTheFlipsOfANoisyKernel) {
  const auto flips = [](const std::string& name) {
    const NamedKernel noisy(name);
    Lockstep lockstep(noisy.evaluator());
    for (int i = 0; i < 10'000; ++i)
      std::ignore = AnyKernel(lockstep).sign(compare_x, Point{1, 0}, Point{0, 0});
    return lockstep.counts().at("compare-x").opposite;
  };
  EXPECT_NEAR(static_cast<double>(flips("noisy:0.3")), 3000, 200);
  EXPECT_EQ(flips("noisy:0.3"), flips("noisy:0.3"));
  EXPECT_NE(flips("noisy:0.3"), flips("noisy:0.3:7"));
  EXPECT_EQ(flips("noisy:0"), 0U);
}

TEST(Lockstep, TellsTheKindsOfZeroApart) {
  const NamedKernel doubles("double");
  Lockstep lockstep(doubles.evaluator());
  const AnyKernel kernel(lockstep);
  std::ignore = kernel.sign(orientation, Point{0, 0}, Point{1, 1}, Point{2, 2});
  std::ignore = kernel.sign(orientation, Point{0.5, 0.5 + 0x1p-53}, Point{12, 12}, Point{24, 24});
  std::ignore =
      kernel.sign(incircle, Point{0.1, 0.1}, Point{0.7, 0.1}, Point{0.7, 1.3}, Point{0.1, 1.3});
  const SignCounts& turns = lockstep.counts().at("orientation");
  EXPECT_EQ(std::tuple(turns.calls, turns.true_zeros, turns.false_zeros, turns.missed_zeros),
            std::tuple(2U, 1U, 1U, 0U));
  EXPECT_EQ(lockstep.counts().at("incircle").missed_zeros, 1U);
  EXPECT_TRUE(turns.by_stage.empty());
}

TEST(KernelNames, NeedAnArgumentInRange) {
  for (const char* bad : {"mp", "mp:7", "mp:4097", "mp:53.5", "epsilon:-1", "epsilon:nan",
                          "noisy:1.5", "noisy:0.1:x", "double:1"}) {
    EXPECT_THROW(NamedKernel{bad}, InputError) << bad;
  }
}

}  // namespace
}  // namespace cocirc::test
