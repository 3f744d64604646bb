#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include <cocirc/kernels/formula.hpp>

namespace cocirc::detail {

/// Which registers these depend on.
inline std::vector<bool> needed_for(const Tape& tape, std::initializer_list<std::size_t> results) {
  const std::size_t first = Tape::first_operand + tape.operands;
  std::vector<bool> is_needed(first + tape.instructions.size());
  for (const std::size_t result : results) is_needed[result] = true;
  for (std::size_t i = tape.instructions.size(); i-- > 0;) {
    if (is_needed[first + i])
      is_needed[tape.instructions[i].left] = is_needed[tape.instructions[i].right] = true;
  }
  return is_needed;
}

/// Exact arithmetic over a ring, with square roots adjoined one after another. They need not be
/// independent: a sign is found by squaring, one root at a time. With k roots that takes O(5^k)
/// steps.
template <class Number>
class SurdField {
 public:
  /// At level 0 a number of the ring; else parts[0] + parts[1] times the root of that level, where
  /// the parts are of lower levels.
  struct Surd {
    Number plain = Number(0);
    std::size_t level = 0;
    std::vector<Surd> parts = {};
  };

  /// root_in_ring(n) gives the square root of n if the ring has it.
  using RootInRing = std::optional<Number> (*)(const Number&);

  explicit SurdField(RootInRing root_in_ring = nullptr) : root_in_ring_(root_in_ring) {}

  /// Those registers of the tape that are needed.
  std::vector<Surd> run(const Tape& tape, std::span<const double> operands,
                        const std::vector<bool>& is_needed) {
    std::vector<Surd> registers(is_needed.size());
    registers[1].plain = 1.0;
    std::size_t next = Tape::first_operand;
    for (std::size_t i = 0; i < tape.operands; ++i, ++next) {
      if (is_needed[next]) registers[next].plain = operands[i];
    }
    const double* constant = tape.constants.data();
    for (const auto& [operation, left, right] : tape.instructions) {
      if (operation == Operation::constant) {
        registers[next].plain = *constant++;
      } else if (is_needed[next]) {
        registers[next] =
            operation == Operation::root ? adjoin(registers[left])
            : operation == Operation::multiply
                ? product(registers[left], registers[right])
                : sum(registers[left], registers[right], operation == Operation::subtract);
      }
      ++next;
    }
    return registers;
  }

  [[nodiscard]] Surd sum(const Surd& a, const Surd& b, bool subtract = false) const {
    if (a.level == 0 && b.level == 0)
      return {subtract ? Number(a.plain - b.plain) : Number(a.plain + b.plain)};
    const std::size_t level = std::max(a.level, b.level);
    return joined(level, sum(part(a, level, 0), part(b, level, 0), subtract),
                  sum(part(a, level, 1), part(b, level, 1), subtract));
  }

  [[nodiscard]] Surd product(const Surd& a, const Surd& b) const {
    if (a.level < b.level) return product(b, a);
    if (a.level == 0) return {Number(a.plain * b.plain)};
    if (is_plain_zero(b)) return {};
    if (b.level < a.level) return joined(a.level, product(a.parts[0], b), product(a.parts[1], b));
    return joined(a.level,
                  sum(product(a.parts[0], b.parts[0]),
                      product(product(a.parts[1], b.parts[1]), radicand(a.level))),
                  sum(product(a.parts[0], b.parts[1]), product(a.parts[1], b.parts[0])));
  }

  /// Its product with its conjugate, which is of a lower level.
  [[nodiscard]] Surd norm(const Surd& a) const {
    return sum(product(a.parts[0], a.parts[0]),
               product(product(a.parts[1], a.parts[1]), radicand(a.level)), true);
  }

  [[nodiscard]] Sign sign(const Surd& a) const {
    if (a.level == 0) return sign_of(a.plain);
    const Sign first = sign(a.parts[0]);
    const Sign second = sign(a.parts[1]);
    if (first == Sign::zero) return second;
    return second != -first ? first : first * sign(norm(a));
  }

  [[nodiscard]] const Surd& radicand(std::size_t level) const { return radicands_[level - 1]; }

 private:
  static bool is_plain_zero(const Surd& a) {
    return a.level == 0 && sign_of(a.plain) == Sign::zero;
  }

  [[nodiscard]] const Surd& part(const Surd& a, std::size_t level, std::size_t k) const {
    return a.level == level ? a.parts[k] : (k == 0 ? a : zero_);
  }

  static Surd joined(std::size_t level, Surd first, Surd second) {
    if (is_plain_zero(second)) return first;
    Surd both{Number(0), level};
    both.parts.reserve(2);
    both.parts.push_back(std::move(first));
    both.parts.push_back(std::move(second));
    return both;
  }

  Surd adjoin(const Surd& square) {
    if (sign(square) != Sign::positive) return {};
    if (std::optional<Number> found = square.level == 0 && root_in_ring_ != nullptr
                                          ? root_in_ring_(square.plain)
                                          : std::nullopt)
      return {std::move(*found)};
    const auto is_same = [&](const Surd& other) { return is_plain_zero(sum(other, square, true)); };
    const auto level =
        static_cast<std::size_t>(std::ranges::find_if(radicands_, is_same) - radicands_.begin()) +
        1;
    if (level > radicands_.size()) radicands_.push_back(square);
    return joined(level, {}, {Number(1)});
  }

  RootInRing root_in_ring_;
  std::vector<Surd> radicands_;
  Surd zero_;
};

}  // namespace cocirc::detail
