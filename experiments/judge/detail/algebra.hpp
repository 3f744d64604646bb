#pragma once

#include <array>
#include <vector>

#include <cocirc/kernels/detail/radicals.hpp>
#include <cocirc/kernels/detail/running_bound.hpp>

namespace cocirc::detail {

/// Numbers made from doubles by +, -, * and square roots, with exact signs. Each is kept as a
/// rounded value with a bound, and as the steps that made it. Sums must be of terms of one degree.
class Algebra {
 public:
  struct Number {
    Algebra* owner;
    std::size_t place;

    friend Number operator+(Number a, Number b) {
      return a.after(Operation::add, b, a.bound() + b.bound());
    }
    friend Number operator-(Number a, Number b) {
      return a.after(Operation::subtract, b, a.bound() - b.bound());
    }
    friend Number operator*(Number a, Number b) {
      return a.after(Operation::multiply, b, a.bound() * b.bound());
    }
    friend Number operator-(Number a) { return Number{a.owner, 0} - a; }
    friend Number sqrt(Number a) { return a.after(Operation::root, a, sqrt(a.bound())); }

    [[nodiscard]] Sign sign() const {
      return bound().excludes_zero() ? sign_of(rough())
                                     : sign_of_register(owner->tape_, owner->operands_, place).sign;
    }

    /// For choices that cannot change a result.
    [[nodiscard]] long double rough() const { return bound().value; }

    [[nodiscard]] Bounded<long double> bound() const { return owner->bounds_[place]; }

    [[nodiscard]] Number after(Operation operation, Number other,
                               Bounded<long double> result) const {
      owner->tape_.instructions.push_back({operation, place, other.place});
      owner->bounds_.push_back(result);
      return {owner, owner->bounds_.size() - 1};
    }
  };

  /// Numbers made while one of these lives are forgotten with it.
  class Scope {
   public:
    explicit Scope(Algebra& algebra)
        : algebra_(algebra), steps_(algebra.tape_.instructions.size()), used_(algebra.used_) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() {
      algebra_.tape_.instructions.resize(steps_);
      algebra_.bounds_.resize(first_step + steps_);
      algebra_.used_ = used_;
    }

   private:
    Algebra& algebra_;
    std::size_t steps_;
    std::size_t used_;
  };

  Algebra() = default;
  Algebra(const Algebra&) = delete;
  Algebra& operator=(const Algebra&) = delete;
  ~Algebra() = default;

  Number zero() { return {this, 0}; }

  Number of(double value) {
    std::size_t slot = 0;
    while (slot < used_ && operands_[slot] != value) ++slot;
    if (slot == used_) operands_.at(used_++) = value;
    bounds_[Tape::first_operand + slot] = {value, 0};
    return {this, Tape::first_operand + slot};
  }

  Vec2<Number> of(Point p) { return {of(p.x), of(p.y)}; }

  /// The double nearest to a length.
  [[nodiscard]] double nearest(Number offset, Number top, Number bottom) const {
    return rounded_ratio(tape_, operands_, offset.place, top.place, bottom.place);
  }

 private:
  static constexpr std::size_t most_operands = 48;
  static constexpr std::size_t first_step = Tape::first_operand + most_operands;

  Tape tape_{most_operands, {}, {}, {}, 1, true};
  std::array<double, most_operands> operands_{};
  std::size_t used_ = 0;
  std::vector<Bounded<long double>> bounds_ = std::vector<Bounded<long double>>(first_step);
};

}  // namespace cocirc::detail
