#pragma once

// Moves a predicate's operands between their own types, a flat array and another number type.

#include <array>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

template <class Operand>
inline constexpr std::size_t width_of = std::is_same_v<Operand, Point> ? 2 : 1;

template <class Function>
struct SignatureOf;

template <class Returned, class... Operands>
struct SignatureOf<Returned (*)(Operands...)> {
  using Result = Returned;
  using Tuple = std::tuple<Operands...>;
  static constexpr std::array<std::size_t, sizeof...(Operands)> widths{width_of<Operands>...};
  static constexpr std::size_t scalars = (width_of<Operands> + ...);

  static constexpr std::size_t start_of(std::size_t operand) {
    std::size_t start = 0;
    for (std::size_t i = 0; i < operand; ++i) start += widths[i];
    return start;
  }
};

template <class Predicate>
using Signature = SignatureOf<decltype(&Predicate::template formula<double>)>;

template <class Predicate>
inline constexpr bool is_polynomial = std::is_same_v<typename Signature<Predicate>::Result, double>;

template <class Predicate, class Number = double>
using Scalars = std::array<Number, Signature<Predicate>::scalars>;

template <class... Operands>
constexpr auto flatten(const Operands&... operands) {
  std::array<double, (width_of<Operands> + ...)> flat{};
  std::size_t at = 0;
  const auto append = [&](const auto& operand) {
    if constexpr (width_of<std::decay_t<decltype(operand)>> == 2) {
      flat[at++] = operand.x;
      flat[at++] = operand.y;
    } else {
      flat[at++] = operand;
    }
  };
  (append(operands), ...);
  return flat;
}

template <class Predicate, std::size_t operand, class Scalar>
constexpr auto make_operand(const Scalar& scalar) {
  constexpr std::size_t start = Signature<Predicate>::start_of(operand);
  if constexpr (Signature<Predicate>::widths[operand] == 2) {
    return Vec2<decltype(scalar(start))>{scalar(start), scalar(start + 1)};
  } else {
    return scalar(start);
  }
}

/// Runs the formula on the numbers scalar(0), scalar(1) and so on.
template <class Predicate, class Scalar>
[[gnu::always_inline]] constexpr auto evaluate(const Scalar& scalar) {
  return [&]<std::size_t... operand>(std::index_sequence<operand...>) {
    return Predicate::formula(make_operand<Predicate, operand>(scalar)...);
  }(std::make_index_sequence<Signature<Predicate>::widths.size()>());
}

}  // namespace cocirc::detail
