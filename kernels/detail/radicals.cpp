#include <array>
#include <cfloat>

#include <cocirc/kernels/detail/ball.hpp>
#include <cocirc/kernels/detail/dyadic.hpp>
#include <cocirc/kernels/detail/radicals.hpp>
#include <cocirc/kernels/detail/surds.hpp>

namespace cocirc::detail {
namespace {

using DyadicField = SurdField<Dyadic>;

std::optional<Dyadic> dyadic_root(const Dyadic& square) {
  const mpz_class even = square.mantissa << bit_count(square.exponent & 1);
  if (mpz_perfect_square_p(even.get_mpz_t()) == 0) return std::nullopt;
  return Dyadic(sqrt(even), (square.exponent - (square.exponent & 1)) / 2);
}

/// The needed registers, for operands divided by 2^power if `may_scale`; none if that would round
/// one.
const std::vector<Ball>* scaled_balls(const Tape& tape, std::span<const double> operands,
                                      const std::vector<bool>& is_needed, bool may_scale,
                                      int& power) {
  thread_local std::vector<Ball> balls;
  balls.resize(std::max(balls.size(), is_needed.size()));
  balls[0] = 0;
  balls[1] = 1;
  double largest = DBL_MIN;
  for (std::size_t i = 0; i < tape.operands; ++i)
    largest = std::max(largest, is_needed[Tape::first_operand + i] ? std::abs(operands[i]) : 0);
  power = may_scale ? std::ilogb(largest) : 0;
  const double factor = std::ldexp(1, -power);
  std::size_t next = Tape::first_operand;
  for (std::size_t i = 0; i < tape.operands; ++i, ++next) {
    if (is_needed[next] && operands[i] != 0 && std::abs(operands[i] * factor) <= DBL_MIN)
      return nullptr;
    balls[next] = operands[i] * factor;
  }
  const double* constant = tape.constants.data();
  for (const auto& [operation, left, right] : tape.instructions) {
    const Ball& a = balls[left];
    const Ball& b = balls[right];
    if (operation == Operation::constant) balls[next] = *constant++;
    if (operation != Operation::constant && is_needed[next])
      balls[next] =
          operation == Operation::multiply
              ? a * b
              : (operation == Operation::root ? sqrt(a)
                                              : (operation == Operation::add ? a + b : a - b));
    ++next;
  }
  return &balls;
}

constexpr mp_bitcnt_t estimate_bits = 192;

/// To nearly that many bits: where two parts would cancel, their norm over their difference does
/// not.
mpf_class estimate_of(const DyadicField& field, const DyadicField::Surd& a) {
  if (a.level == 0) {
    mpf_class value(a.plain.mantissa, estimate_bits);
    a.plain.exponent < 0 ? value >>= bit_count(-a.plain.exponent)
                         : value <<= bit_count(a.plain.exponent);
    return value;
  }
  const mpf_class first = estimate_of(field, a.parts[0]);
  const mpf_class second(
      estimate_of(field, a.parts[1]) * sqrt(estimate_of(field, field.radicand(a.level))),
      estimate_bits);
  if (sgn(first) * sgn(second) >= 0) return {first + second, estimate_bits};
  return {estimate_of(field, field.norm(a)) / (first - second), estimate_bits};
}

double nearest_ratio(const DyadicField& field, const DyadicField::Surd& top,
                     const DyadicField::Surd& bottom) {
  const mpf_class divisor = estimate_of(field, bottom);
  if (sgn(divisor) == 0) return std::numeric_limits<double>::quiet_NaN();
  mpf_class value(estimate_of(field, top) / divisor, estimate_bits);
  long exponent = 0;
  mpf_get_d_2exp(&exponent, value.get_mpf_t());
  exponent -= 120;
  exponent < 0 ? value <<= bit_count(-exponent) : value >>= bit_count(exponent);
  const mpz_class digits(value);
  if (sgn(digits) == 0) return 0;
  const double low = nearest_quotient({digits - 2, exponent}, Dyadic(1));
  const double high = nearest_quotient({digits + 2, exponent}, Dyadic(1));
  if (low == high) return low;
  const auto exactly = [](double bound) {
    Dyadic number;
    return std::isinf(bound) ? Dyadic(mpz_class(bound > 0 ? 1 : -1), 1024) : number = bound;
  };
  const Dyadic halfway = (exactly(low) + exactly(high)) * Dyadic(mpz_class(1), -1);
  const Sign side =
      field.sign(field.sum(top, field.product(bottom, {halfway}), true)) * sign_of(sgn(divisor));
  return side == Sign::zero ? nearest_quotient(halfway, Dyadic(1))
                            : (side == Sign::positive ? high : low);
}

}  // namespace

RadicalSign sign_of_register(const Tape& tape, std::span<const double> operands,
                             std::size_t number) {
  const std::vector<bool> is_needed = needed_for(tape, {number});
  int power = 0;
  const std::vector<Ball>* const balls =
      scaled_balls(tape, operands, is_needed, !std::isnan(tape.degree), power);
  if (const Sign sign = balls != nullptr ? (*balls)[number].proved_sign() : Sign::zero;
      sign != Sign::zero)
    return {sign, false};
  DyadicField field(dyadic_root);
  return {field.sign(field.run(tape, operands, is_needed)[number]), true};
}

Sign sign_with_radicals(const Tape& tape, std::span<const double> operands) {
  if (tape.outputs.size() == 1) return sign_of_register(tape, operands, tape.outputs[0]).sign;
  const auto [offset, top, bottom] = std::array{tape.outputs[0], tape.outputs[1], tape.outputs[3]};
  const double value = rounded_ratio(tape, operands, offset, top, bottom);
  if (value != 0) return sign_of(value);
  DyadicField field(dyadic_root);  // it may only have underflowed
  const std::vector<DyadicField::Surd> exact =
      field.run(tape, operands, needed_for(tape, {offset, top, bottom}));
  return field.sign(field.sum(field.product(exact[offset], exact[bottom]), exact[top])) *
         field.sign(exact[bottom]);
}

double rounded_ratio(const Tape& tape, std::span<const double> operands, std::size_t offset,
                     std::size_t top, std::size_t bottom) {
  const std::vector<bool> is_needed = needed_for(tape, {offset, top, bottom});
  int power = 0;
  if (const std::vector<Ball>* const balls =
          scaled_balls(tape, operands, is_needed, tape.degree == 1, power)) {
    const double proved =
        nearest_if_proved(Quotient<Ball>{(*balls)[offset], (*balls)[top], {}, (*balls)[bottom]})
            .value_or(0);
    if (const double value = std::ldexp(proved, power);
        std::isnormal(proved) && std::abs(value) > DBL_MIN)
      return value;
  }
  DyadicField field(dyadic_root);
  const std::vector<DyadicField::Surd> exact = field.run(tape, operands, is_needed);
  return nearest_ratio(field, field.sum(field.product(exact[offset], exact[bottom]), exact[top]),
                       exact[bottom]);
}

}  // namespace cocirc::detail
