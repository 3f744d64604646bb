// Growth, counted in signs and so the same on every machine.

#include <cmath>

#include <gtest/gtest.h>

#include "support/methods.hpp"

namespace cocirc::test {
namespace {

class SignCounter final : public Evaluator {
 public:
  Sign sign(const Call& call) override {
    ++count;
    return call.true_sign();
  }
  double value(const Call& call) override {
    return detail::correctly_rounded(call.formula(), call.operands());
  }

  double count = 0;
};

/// The exponent of n from 250 to 4,000 points: 1.15 for n log n, and 2 for a quadratic method.
double exponent_of(const std::string& name, const std::string& family) {
  const detail::Algorithm algorithm = detail::find_algorithm(name);
  const auto signs = [&](std::size_t n) {
    SignCounter counter;
    const Input input = detail::generated_input(*algorithm.problem, Generator(family), n, 1,
                                                {{"covariance", "2,1,3"}});
    algorithm.method->solve(input, AnyKernel(counter));
    return counter.count;
  };
  return std::log(signs(4000) / signs(250)) / std::log(16.0);
}

TEST(Growth, NoHardFamilyMakesAMethodOfNLogNQuadratic) {
  int methods = 0;
  for (const detail::Problem& problem : detail::problem_catalogue()) {
    if (problem.schema() != detail::point_rows) continue;
    for (const detail::Method& method : problem.methods) {
      const bool is_default = &method == &problem.methods.front();
      if (method.complexity.power != 1 || (method.complexity.logs != 1 && !is_default)) continue;
      ++methods;
      for (const std::string family :
           {"parabola", "circle-centre", "clusters-outlier", "collinear", "duplicates:copies=10"})
        EXPECT_LT(exponent_of(method.name, family), 1.4) << method.name << " on " << family;
    }
  }
  EXPECT_GT(methods, 15);
}

TEST(Growth, TheCountShowsAQuadraticMethod) {
  EXPECT_GT(exponent_of("hull/jarvis", "parabola"), 1.9);
}

}  // namespace
}  // namespace cocirc::test
