#pragma once

#include <cocirc/kernels/kernel.hpp>

namespace cocirc {

/// Every formula as written, in IEEE doubles, with no fused operations.
struct DoubleKernel {
  using Estimate = double;

  template <class Predicate, class... Operands>
  [[nodiscard]] Sign sign(Predicate predicate, const Operands&... operands) const {
    return sign_of(value(predicate, operands...));
  }

  template <class Predicate, class... Operands>
  [[nodiscard]] double value(Predicate /*unused*/, const Operands&... operands) const {
    return rounded_value(Predicate::formula(operands...));
  }

  template <class Quantity, class... Operands>
  [[nodiscard]] Estimate estimate(Quantity quantity, const Operands&... operands) const {
    return value(quantity, operands...);
  }

  template <class Predicate, class... Operands>
  [[nodiscard]] Sign compare(Estimate a, Estimate b, Predicate /*unused*/,
                             const Operands&... /*unused*/) const {
    return sign_of(a - b);
  }

  static void note(std::string_view /*step*/, std::optional<Point> /*site*/ = {}) {}
};

}  // namespace cocirc
