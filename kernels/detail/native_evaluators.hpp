#pragma once

// Evaluators for the number types that the processor has.

#include <vector>

#include <cocirc/kernels/any_kernel.hpp>

namespace cocirc::detail {

/// Rounds the operands to `Number`, and then every operation.
template <class Number>
class RoundingEvaluator : public Evaluator {
 public:
  Sign sign(const Call& call) override { return sign_of(RoundingEvaluator::value(call)); }

  double value(const Call& call) override {
    return call.formula().run(call.operands(), registers_,
                              [](const auto& result) { return double{rounded_value(result)}; });
  }

 private:
  std::vector<Number> registers_;
};

class FilteredEvaluator : public Evaluator {
 public:
  Sign sign(const Call& call) override { return call.true_sign(); }
  double value(const Call& call) override {
    return correctly_rounded(call.formula(), call.operands());
  }
};

}  // namespace cocirc::detail
