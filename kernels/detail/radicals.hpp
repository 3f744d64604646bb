#pragma once

// Exact signs and correctly rounded values of formulas with square roots, nested ones too.

#include <span>

#include <cocirc/kernels/formula.hpp>

namespace cocirc::detail {

// Each takes registers of a tape, and evaluates only what they depend on: in double-doubles with a
// bound, and then exactly. The operands of a homogeneous tape are first scaled to about 1.
// The root of a negative number counts as 0.

struct RadicalSign {
  Sign sign;
  bool needed_exact_arithmetic;
};

RadicalSign sign_of_register(const Tape& tape, std::span<const double> operands,
                             std::size_t number);

/// The double nearest to offset + top / bottom. NaN if the bottom is zero.
double rounded_ratio(const Tape& tape, std::span<const double> operands, std::size_t offset,
                     std::size_t top, std::size_t bottom);

/// A formula says so if it takes square roots on the way.
template <class Predicate>
concept HasRoots = Predicate::has_roots;

template <class T>
auto root(const T& value) {
  using std::sqrt;
  return sqrt(value);
}

}  // namespace cocirc::detail
