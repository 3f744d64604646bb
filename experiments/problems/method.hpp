#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <variant>

#include <cocirc/experiments/problems/answer.hpp>
#include <cocirc/experiments/problems/steps.hpp>
#include <cocirc/kernels/catalogue.hpp>

namespace cocirc::detail {

using Solve = std::function<std::unique_ptr<Answer>(const Input&, const KernelVariant&)>;

/// Compiles solve(input, kernel), which returns an answer, for each kernel type.
Solve for_each_kernel(auto solve) {
  return [solve](const Input& input, const KernelVariant& kernel) -> std::unique_ptr<Answer> {
    return std::visit([&](const auto& chosen) { return solve(input, chosen); }, kernel);
  };
}

/// The same, wrapping its result as `Wrapped`.
template <class Wrapped>
Solve solver(auto solve) {
  return for_each_kernel([solve](const Input& input, const auto& kernel) {
    return std::make_unique<Wrapped>(solve(input, kernel));
  });
}

/// The same for build(points, kernel).
template <class Wrapped>
Solve solver_on_points(auto build) {
  return solver<Wrapped>(
      [build](const Input& input, const auto& kernel) { return build(input.points(), kernel); });
}

/// The growth of a method's time, as n^power log^logs n.
struct Complexity {
  std::string_view text;
  int power;
  int logs;
};

inline constexpr Complexity linear{"O(n)", 1, 0};
inline constexpr Complexity n_log_n{"O(n log n)", 1, 1};
inline constexpr Complexity quadratic{"O(n^2)", 2, 0};
inline constexpr Complexity linear_a_query{"O(n) a query", 2, 0};  // the fit is for n queries
inline constexpr Complexity logarithmic_a_query{"O(log n) a query", 1, 1};
inline constexpr Complexity linear_on_uniform{"O(n) on uniform input", 1, 0};

inline constexpr std::size_t widest_domain = SIZE_MAX;

struct Method {
  std::string name;  // problem/method
  std::string summary;
  Complexity complexity;
  Solve solve;
  /// False for a method kept because it is wrong even in exact arithmetic.
  bool sound = true;
  /// Whether it can answer under these options.
  bool (*handles)(const Options&) = [](const Options&) { return true; };
  /// The number of the widest of its problem's domains that it takes.
  std::size_t domain = widest_domain;
  /// If it can be traced: asks the kernel for the same signs as `solve`, and tells each step.
  std::function<void(const Input&, AnyKernel, const StepSink&)> trace = {};
};

}  // namespace cocirc::detail
