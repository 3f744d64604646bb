#pragma once

#include <cocirc/kernels/any_kernel.hpp>

namespace cocirc {
namespace detail {

class ExactEvaluator final : public Evaluator {
 public:
  Sign sign(const Call& call) override;
  double value(const Call& call) override;
};

}  // namespace detail

/// The reference: every formula in rationals, with no filter and no shortcut.
class ExactKernel : public AnyKernel {
 public:
  ExactKernel();
};

}  // namespace cocirc
