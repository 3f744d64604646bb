#pragma once

// The stages of the filtered kernel, cheapest first. Each gives the exact sign or passes.

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

#include <cocirc/kernels/detail/ball.hpp>
#include <cocirc/kernels/detail/integer_stage.hpp>
#include <cocirc/kernels/detail/lattice_stage.hpp>
#include <cocirc/kernels/detail/monomial_stage.hpp>
#include <cocirc/kernels/detail/quick_bound.hpp>
#include <cocirc/kernels/detail/radicals.hpp>
#include <cocirc/kernels/detail/rescaling.hpp>
#include <cocirc/kernels/detail/running_bound.hpp>
#include <cocirc/kernels/detail/unbounded.hpp>

namespace cocirc::detail {

enum class Stage : std::uint8_t {
  doubles,
  lattice,
  integers,
  rescaled,
  monomials,
  unbounded,
  newton
};
inline constexpr std::array<std::string_view, 7> stage_names{
    "doubles", "lattice", "integers", "rescaled", "monomials", "unbounded", "newton"};

struct Decision {
  Sign sign;
  Stage stage;
};

/// The rounded difference of two doubles has the sign of the true one, even if it overflows.
template <class Predicate>
constexpr bool is_one_subtraction() {
  if constexpr (is_polynomial<Predicate>) {
    return shape_of<Predicate>.degree == 1 && shape_of<Predicate>.roundings == 1 &&
           !has_constants(shape_of<Predicate>);
  }
  return false;
}

[[gnu::noinline]] inline Decision decide_with_roots(const Formula& formula,
                                                    std::span<const double> operands) {
  const Tape& tape = tape_of(formula);
  if (!tape.has_roots) return {unbounded_sign(formula, operands), Stage::unbounded};
  if (tape.outputs.size() > 1) return {sign_with_radicals(tape, operands), Stage::unbounded};
  const auto [sign, was_exact] = sign_of_register(tape, operands, tape.outputs[0]);
  return {sign, was_exact ? Stage::unbounded : Stage::doubles};
}

/// Of a number that is not zero, without a branch.
inline Sign sign_by_bit(double value) {
  return static_cast<Sign>((std::bit_cast<std::int64_t>(value) >> 63) | 1);
}

template <class Predicate>
  requires(!HasRoots<Predicate> && !IsApproximate<Predicate>)
Decision decide(const Scalars<Predicate>& operands);

template <class Predicate>
Decision decide_afresh(const Scalars<Predicate>& operands) {
  if constexpr (is_homogeneous(shape_of<Predicate>)) {
    if (Sign sign{}; sign_in_integers<Predicate>(operands, sign)) return {sign, Stage::integers};
    if (Scalars<Predicate> scaled = operands; rescale(scaled)) {
      const Decision decision = decide<Predicate>(scaled);
      return {decision.sign, std::max(decision.stage, Stage::rescaled)};
    }
  }
  if (const Sign sign = sign_by_monomials(Formula::of<Predicate>(), operands); sign != Sign::zero)
    return {sign, Stage::monomials};
  return {unbounded_sign(Formula::of<Predicate>(), operands), Stage::unbounded};
}

/// On a lattice the same tie comes up again and again, in other places. A costly predicate may
/// offer `normalise(operands)`, which takes all of those to one form with the same sign.
template <class Predicate>
[[gnu::noinline]] Decision decide_exactly(const Scalars<Predicate>& operands) {
  if constexpr (requires(Scalars<Predicate> form) { Predicate::normalise(form); }) {
    if (Scalars<Predicate> form = operands; Predicate::normalise(form)) {
      struct Remembered {
        Scalars<Predicate> form;
        Decision decision;
        bool is_set;
      };
      constexpr unsigned bits = 10;
      constinit thread_local std::array<Remembered, 1U << bits> recent{};
      std::uint64_t hash = 0;
      for (const double operand : form)
        hash = std::rotl(hash, 23) + std::bit_cast<std::uint64_t>(operand) * 0x9E3779B97F4A7C15U;
      Remembered& entry = recent[((hash ^ (hash >> 32U)) * 0x9E3779B97F4A7C15U) >> (64 - bits)];
      if (!entry.is_set || entry.form != form) entry = {form, decide_afresh<Predicate>(form), true};
      return entry.decision;
    }
  }
  return decide_afresh<Predicate>(operands);
}

/// The first and cheapest bound. With constants, it tells only whether the sign is sure.
template <class Predicate>
[[gnu::always_inline]] inline Enclosure enclose_first(const Scalars<Predicate>& operands) {
  if constexpr (has_constants(shape_of<Predicate>) && is_polynomial<Predicate>) {
    const Bounded<double> bounded =
        evaluate<Predicate>([&](std::size_t i) { return Bounded<double>(operands[i], 0); });
    return {bounded.value, bounded.excludes_zero() ? 0 : HUGE_VAL};
  } else if constexpr (has_constants(shape_of<Predicate>)) {
    return {0, HUGE_VAL};
  } else if constexpr (has_quick_bound<Predicate>()) {
    return enclose_quickly<Predicate>(operands);
  } else {
    return enclose<Predicate>(operands);
  }
}

/// The stages that follow when `first`, from enclose_first, does not exclude zero.
template <class Predicate>
[[gnu::always_inline]] inline Decision decide_after(Enclosure first,
                                                    const Scalars<Predicate>& operands) {
  if constexpr (is_polynomial<Predicate> && is_homogeneous(shape_of<Predicate>)) {
    if (is_zero_on_lattice<Predicate>(operands, first.error)) return {Sign::zero, Stage::lattice};
  }
  if constexpr (has_quick_bound<Predicate>()) {
    if (first.value != 0 && enclose<Predicate>(operands).excludes_zero())
      return {sign_by_bit(first.value), Stage::doubles};
  }
  return decide_exactly<Predicate>(operands);
}

/// What filtered_sign does, with the stage that decided.
template <class Predicate>
  requires(!HasRoots<Predicate> && !IsApproximate<Predicate>)
[[gnu::noinline]] Decision decide(const Scalars<Predicate>& operands) {
  const Enclosure first = enclose_first<Predicate>(operands);
  if (first.excludes_zero() || is_one_subtraction<Predicate>())
    return {sign_of(first.value), Stage::doubles};
  return decide_after<Predicate>(first, operands);
}

/// With square roots on the way, the stages are a running bound, double-doubles, and surds.
template <HasRoots Predicate>
[[gnu::noinline, gnu::flatten]] Decision decide(const Scalars<Predicate>& operands) {
  static_assert(!std::is_same_v<typename Signature<Predicate>::Result, Gap<double>>,
                "a formula with roots on the way returns a number or a Quotient");
  if constexpr (is_polynomial<Predicate>) {
    const Bounded<double> first =
        evaluate<Predicate>([&](std::size_t i) { return Bounded<double>(operands[i], 0); });
    if (first.excludes_zero()) [[likely]]
      return {sign_by_bit(first.value), Stage::doubles};
  }
  return decide_with_roots(Formula::of<Predicate>(), operands);
}

template <IsApproximate Predicate>
Decision decide(const Scalars<Predicate>& operands) {
  return {sign_of(Predicate::truth(operands)), Stage::newton};
}

/// Takes references, so that the caller need not keep the operands in registers for its sake.
template <class Predicate, class... Operands>
[[gnu::noinline]] Sign decide_slowly(Enclosure first, const Operands&... operands) {
  return decide_after<Predicate>(first, flatten(operands...)).sign;
}

template <class Predicate, class... Operands>
[[gnu::always_inline]] inline Sign filtered_sign(const Operands&... operands) {
  if constexpr (HasRoots<Predicate> || IsApproximate<Predicate>) {
    return decide<Predicate>(flatten(operands...)).sign;
  } else if constexpr (is_one_subtraction<Predicate>()) {
    return sign_of(Predicate::formula(operands...));
  } else {
    const Enclosure first = enclose_first<Predicate>(flatten(operands...));
    if (first.excludes_zero()) [[likely]]
      return sign_by_bit(first.value);
    return decide_slowly<Predicate>(first, operands...);
  }
}

/// A point near its offset has digits to spare in the rest, so doubles alone often prove its
/// rounding. NaN if they do not. The error is at least three roundings of the rest.
template <class Predicate>
[[gnu::always_inline]] inline double rounded_in_doubles(const Scalars<Predicate>& operands) {
  const SplitEnclosure near = enclose_in_parts(tracked<Predicate>(operands), shape_of<Predicate>);
  const double low = near.offset + (near.rest - 2 * near.error);
  return low == near.offset + (near.rest + 2 * near.error) && std::isfinite(low) ? low : NAN;
}

/// Correctly rounded.
template <class Predicate>
[[gnu::noinline]] double rounded(const Scalars<Predicate>& operands) {
  if constexpr (HasRoots<Predicate> || IsApproximate<Predicate>) {
    return correctly_rounded(Formula::of<Predicate>(), operands);
  } else if constexpr (std::is_same_v<typename Signature<Predicate>::Result, Quotient<double>> &&
                       !has_constants(shape_of<Predicate>)) {
    if (const double proved = rounded_in_doubles<Predicate>(operands); !std::isnan(proved))
      return proved;
    const auto ball = [&](std::size_t i) { return Ball(operands[i]); };
    if (const std::optional<double> proved = nearest_if_proved(evaluate<Predicate>(ball)))
      return *proved;
  }
  return rounded_unbounded(Formula::of<Predicate>(), operands);
}

}  // namespace cocirc::detail
