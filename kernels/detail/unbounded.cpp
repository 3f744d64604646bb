#include <stdexcept>
#include <vector>

#include <cocirc/kernels/detail/ball.hpp>
#include <cocirc/kernels/detail/dyadic.hpp>
#include <cocirc/kernels/detail/radicals.hpp>
#include <cocirc/kernels/detail/unbounded.hpp>

namespace cocirc::detail {
namespace {

double nearest_double(const Dyadic& polynomial) { return nearest_quotient(polynomial, Dyadic(1)); }

/// Brackets the root ever more tightly. An irrational number is no rounding boundary, so the two
/// ends come to round alike.
double nearest_double(const Quotient<Dyadic>& q) {
  const Dyadic rational = q.offset * q.denominator + q.numerator;
  if (sgn(q.radicand.mantissa) == 0 || sgn(q.denominator.mantissa) == 0) {
    return nearest_quotient(rational, q.denominator);
  }
  for (long extra = 128;; extra *= 2) {
    const long shift = extra + (q.radicand.exponent & 1);
    const mpz_class square = q.radicand.mantissa << bit_count(shift);
    const Dyadic root(sqrt(square), (q.radicand.exponent - shift) / 2);
    const double low = nearest_quotient(rational + root, q.denominator);
    if (root.mantissa * root.mantissa == square) return low;
    const Dyadic above(root.mantissa + 1, root.exponent);
    if (nearest_quotient(rational + above, q.denominator) == low) return low;
  }
}

double nearest_double(const Gap<Dyadic>& /*unused*/) {
  throw std::logic_error("the difference of two quotients has a sign, but no rounded value");
}

std::vector<Dyadic>& registers() {
  thread_local std::vector<Dyadic> kept;
  return kept;
}

}  // namespace

Sign unbounded_sign(const Formula& formula, std::span<const double> operands) {
  return formula.run(operands, registers(), [](const auto& result) { return exact_sign(result); });
}

double rounded_unbounded(const Formula& formula, std::span<const double> operands) {
  return formula.run(operands, registers(),
                     [](const auto& result) { return nearest_double(result); });
}

double correctly_rounded(const Formula& formula, std::span<const double> operands) {
  const Tape& tape = tape_of(formula);
  if (tape.truth != nullptr) return tape.truth(operands);
  if (tape.has_roots) {
    if (tape.outputs.size() == 1) return rounded_ratio(tape, operands, 0, tape.outputs[0], 1);
    return rounded_ratio(tape, operands, tape.outputs[0], tape.outputs[1], tape.outputs[3]);
  }
  thread_local std::vector<Ball> balls;
  const auto settle = []<class Result>(const Result& result) -> std::optional<double> {
    if constexpr (std::is_same_v<Result, Quotient<Ball>>) return nearest_if_proved(result);
    return std::nullopt;
  };
  const std::optional<double> proved = formula.run(operands, balls, settle);
  return proved ? *proved : rounded_unbounded(formula, operands);
}

}  // namespace cocirc::detail
