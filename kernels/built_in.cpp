#include <vector>

#include <cocirc/kernels/catalogue.hpp>
#include <cocirc/kernels/detail/compiled_formulas.hpp>
#include <cocirc/kernels/detail/evaluators.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>
#include <cocirc/kernels/exact.hpp>

namespace cocirc::detail {

std::vector<KernelEntry> built_in_kernels() {
  return {
      {"double", "the formulas as written, in doubles", make_plain<RoundingEvaluator<double>>},
      {.name = "filtered",
       .summary = "exact signs: doubles with an error bound, then integers",
       .make = make_plain<FilteredEvaluator>,
       .exact = true},
      {.name = "exact",
       .summary = "the reference: rationals throughout",
       .make = make_plain<ExactEvaluator>,
       .exact = true},
      {"float", "operands and operations rounded to single precision",
       make_plain<RoundingEvaluator<float>>},
      {"mp", "operands and operations rounded to 8 to 4096 bits", make_multiprecision, "BITS",
       "100"},
      {"epsilon", "doubles, with values within E of zero taken for zero", make_epsilon, "E",
       "1e-12"},
      {"textbook", "doubles that construct bisectors and centres, and compare distances",
       make_textbook},
      {"noisy", "exact signs, flipped with probability P; noisy:P:SEED draws anew", make_noisy, "P",
       "0.01"},
      {.name = "interval",
       .summary = "exact signs: intervals with directed rounding, then GMP",
       .make = make_interval,
       .exact = true},
      {"expansion", "Shewchuk's adaptive expansions: exact within a range of exponents",
       make_expansion},
      {"double-double", "pairs of doubles, with about 106 bits", make_double_double},
      {"fma", "doubles, with products fused into sums as a compiler would", make_fused},
      {"x87", "64-bit intermediates, rounded again to a double when stored", make_x87},
      {"stochastic", "doubles, rounded up or down at random", make_stochastic, "SEED", "1"},
      {"called", "double or filtered, behind the call that the other kernels go through",
       make_called, "KERNEL", "double"},
  };
}

}  // namespace cocirc::detail
