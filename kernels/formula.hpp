#pragma once

// A predicate's formula as data. It is recorded once, by running it on numbers that write down
// what is done to them, and can then be replayed in any number type, in any translation unit.

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <string_view>
#include <typeinfo>
#include <utility>
#include <vector>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/detail/operands.hpp>
#include <cocirc/kernels/quantity.hpp>

namespace cocirc {
namespace detail {

enum class Operation : std::uint8_t { add, subtract, multiply, root, constant };

struct Instruction {
  Operation operation;
  std::size_t left;
  std::size_t right;
};

/// Registers 0 and 1 hold those constants; the operands follow, then one register an instruction.
struct Tape {
  static constexpr std::size_t first_operand = 2;
  std::size_t operands = 0;
  std::vector<Instruction> instructions;
  std::vector<std::size_t> outputs;  // one for a polynomial, four a quotient
  /// For the instructions `constant`, in turn.
  std::vector<double> constants;
  /// Operands times s give the result times s to this power. NaN if there is no such power.
  double degree = 1;
  bool has_roots = false;
  /// See IsApproximate.
  double (*truth)(std::span<const double>) = nullptr;
};

/// A formula that only approximates a number which no formula gives. Its `truth` is the number
/// correctly rounded, or for a predicate its sign, and is what an exact kernel answers.
template <class Predicate>
concept IsApproximate = requires(std::span<const double> operands) { Predicate::truth(operands); };

/// The exact sign of a formula with square roots.
Sign sign_with_radicals(const Tape& tape, std::span<const double> operands);

/// Whether `run` takes square roots in this type, and does not leave them to sign_with_radicals.
template <class Number>
constexpr bool takes_roots() {
  using std::sqrt;
  if constexpr (std::numeric_limits<Number>::is_exact) {
    return false;
  } else {
    return requires(Number number) { number = sqrt(number); };
  }
}

/// The predicate's place among CompiledFormulas, or their count if it is not one of them.
std::size_t place_among_compiled(const std::type_info& predicate);

/// Writes what is done to it on the tape that this thread is recording.
class Recorded {
 public:
  explicit Recorded(double constant);

  static Recorded operand(std::size_t number) { return {Tape::first_operand + number, 1}; }

  /// The tape must have its count of operands. `run` marks its outputs.
  static void record(Tape& tape, const std::function<void()>& run);

  friend Recorded operator+(Recorded a, Recorded b) { return step(Operation::add, a, b); }
  friend Recorded operator-(Recorded a, Recorded b) { return step(Operation::subtract, a, b); }
  friend Recorded operator*(Recorded a, Recorded b) { return step(Operation::multiply, a, b); }
  friend Recorded sqrt(Recorded a) { return step(Operation::root, a, a); }

  friend void mark_outputs(Tape& tape, Recorded value);
  friend void mark_outputs(Tape& tape, const Quotient<Recorded>& quotient);

 private:
  Recorded(std::size_t number, double degree) : register_(number), degree_(degree) {}

  static Recorded step(Operation operation, Recorded a, Recorded b);

  std::size_t register_;
  /// As a tape's. The constant zero, in register 0, has any.
  double degree_ = 0;
};

void mark_outputs(Tape& tape, Recorded value);
void mark_outputs(Tape& tape, const Quotient<Recorded>& quotient);
void mark_outputs(Tape& tape, const Gap<Recorded>& gap);

}  // namespace detail

class Formula {
 public:
  /// The one recording of a predicate. Its address identifies the predicate.
  template <class Predicate>
  static const Formula& of() {
    static const Formula formula{Predicate{}};
    return formula;
  }

  [[nodiscard]] std::string_view name() const { return name_; }

  /// For each operand, 2 if it is a point and 1 if it is a scalar.
  [[nodiscard]] std::span<const std::size_t> operand_widths() const { return widths_; }

  /// The number of doubles that the operands make together.
  [[nodiscard]] std::size_t scalar_count() const { return tape_.operands; }

  /// Evaluates in `Number`, which is assigned the doubles and needs +, - and *. Returns
  /// finish(result), the result being a Number, a Quotient or a Gap. Passing the same
  /// `registers` again saves allocations; `blank` fills new ones. A few formulas take square roots
  /// on the way: for those, a Number that is exact or has no sqrt gets their true sign as the
  /// result. So does an exact Number for the predicate of the Lp circle, which is an approximation.
  template <class Number, class Finish>
  auto run(std::span<const double> operands, std::vector<Number>& registers, const Finish& finish,
           const Number& blank = Number()) const {
    COCIRC_ASSERT(operands.size() == scalar_count());
    std::size_t next = detail::Tape::first_operand;
    const std::size_t needed = next + tape_.operands + tape_.instructions.size();
    if (registers.size() < needed) registers.resize(needed, blank);
    using Assigned = std::conditional_t<std::is_floating_point_v<Number>, Number, double>;
    if (!detail::takes_roots<Number>() && tape_.has_roots) {
      registers[0] =
          static_cast<Assigned>(static_cast<int>(detail::sign_with_radicals(tape_, operands)));
      return finish(std::as_const(registers[0]));
    }
    if (std::numeric_limits<Number>::is_exact && tape_.truth != nullptr &&
        tape_.outputs.size() == 1) {
      registers[0] = static_cast<Assigned>(tape_.truth(operands));
      return finish(std::as_const(registers[0]));
    }
    registers[0] = Assigned{0};
    registers[1] = Assigned{1};
    for (const double operand : operands) registers[next++] = static_cast<Assigned>(operand);
    const double* constant = tape_.constants.data();
    for (const auto& [operation, left, right] : tape_.instructions) {
      Number& result = registers[next++];
      if (operation == detail::Operation::multiply) {
        result = registers[left] * registers[right];
      } else if (operation == detail::Operation::add) {
        result = registers[left] + registers[right];
      } else if (operation == detail::Operation::subtract) {
        result = registers[left] - registers[right];
      } else if (operation == detail::Operation::constant) {
        result = static_cast<Assigned>(*constant++);
      } else if constexpr (detail::takes_roots<Number>()) {
        using std::sqrt;
        result = sqrt(registers[left]);
      }
    }
    const auto output = [&](std::size_t i) -> const Number& { return registers[tape_.outputs[i]]; };
    const auto quotient_at = [&](std::size_t i) {
      return Quotient<Number>{output(i), output(i + 1), output(i + 2), output(i + 3)};
    };
    if (tape_.outputs.size() == 1) return finish(output(0));
    if (tape_.outputs.size() == 4) return finish(quotient_at(0));
    return finish(Gap<Number>{quotient_at(0), quotient_at(4)});
  }

  friend const detail::Tape& tape_of(const Formula& formula) { return formula.tape_; }
  friend std::size_t compiled_place(const Formula& formula) { return formula.compiled_place_; }

 private:
  template <class Predicate>
  explicit Formula(Predicate /*unused*/)
      : name_(Predicate::name),
        widths_(detail::Signature<Predicate>::widths),
        compiled_place_(detail::place_among_compiled(typeid(Predicate))) {
    tape_.operands = detail::Signature<Predicate>::scalars;
    if constexpr (detail::IsApproximate<Predicate>) tape_.truth = Predicate::truth;
    detail::Recorded::record(tape_, [this] {
      mark_outputs(tape_, detail::evaluate<Predicate>(detail::Recorded::operand));
    });
  }

  std::string_view name_;
  std::span<const std::size_t> widths_;
  std::size_t compiled_place_;
  detail::Tape tape_;
};

}  // namespace cocirc
