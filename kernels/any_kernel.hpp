#pragma once

// One kernel type for all the slow and the instrumented ways to evaluate, so that an algorithm
// is compiled once for the lot.

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/detail/stages.hpp>
#include <cocirc/kernels/formula.hpp>
#include <cocirc/kernels/kernel.hpp>

namespace cocirc {

class Call;

namespace detail {
/// What the filtered kernel makes of it: the exact sign, and the stage that found it.
inline Decision decision_on(const Call& call);

/// Likewise, the correctly rounded value.
inline double rounding_of(const Call& call);
}  // namespace detail

/// A formula with its operands, points flattened to x, y. Valid during the call alone.
class Call {
 public:
  template <class Predicate>
  Call(Predicate /*unused*/, std::span<const double> operands)
      : formula_(&Formula::of<Predicate>()), operands_(operands), decide_(&staged<Predicate>) {}

  [[nodiscard]] const Formula& formula() const { return *formula_; }
  [[nodiscard]] std::span<const double> operands() const { return operands_; }

  template <class Predicate>
  [[nodiscard]] bool is(Predicate /*unused*/) const {
    return formula_ == &Formula::of<Predicate>();
  }

  /// The same formula on as many other operands.
  [[nodiscard]] Call with(std::span<const double> operands) const {
    Call other = *this;
    other.operands_ = operands;
    return other;
  }

  /// The true sign, at the speed of the filtered kernel.
  [[nodiscard]] Sign true_sign() const { return decide_(operands_).sign; }

 private:
  friend class AnyKernel;
  friend detail::Decision detail::decision_on(const Call& call);
  friend double detail::rounding_of(const Call& call);

  template <class Predicate>
  static detail::Scalars<Predicate> scalars_of(std::span<const double> operands) {
    COCIRC_ASSERT(operands.size() == detail::Signature<Predicate>::scalars);
    return [&]<std::size_t... i>(std::index_sequence<i...>) {
      return detail::Scalars<Predicate>{operands[i]...};
    }(std::make_index_sequence<detail::Signature<Predicate>::scalars>());
  }

  template <class Predicate>
  static detail::Decision staged(std::span<const double> operands) {
    return detail::decide<Predicate>(scalars_of<Predicate>(operands));
  }

  const Formula* formula_;
  std::span<const double> operands_;
  detail::Decision (*decide_)(std::span<const double>);
  /// Compiled only for a call that asks for a value.
  double (*round_)(std::span<const double>) = nullptr;
};

inline detail::Decision detail::decision_on(const Call& call) {
  return call.decide_(call.operands_);
}

inline double detail::rounding_of(const Call& call) {
  return call.round_ != nullptr ? call.round_(call.operands_)
                                : correctly_rounded(call.formula(), call.operands_);
}

/// Implement this to have a kernel for every predicate, present and future.
class Evaluator {
 public:
  Evaluator() = default;
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  virtual ~Evaluator() = default;

  virtual Sign sign(const Call& call) = 0;
  virtual double value(const Call& call) = 0;
  virtual void note(std::string_view /*step*/, std::optional<Point> /*site*/) {}
};

/// Refers to an evaluator, which must outlive it. It keeps no estimates, so the evaluator sees
/// every decision with its operands.
class AnyKernel {
 public:
  struct Estimate {};

  explicit AnyKernel(Evaluator& evaluator) : evaluator_(&evaluator) {}

  template <class Predicate, class... Operands>
  [[nodiscard]] Sign sign(Predicate predicate, const Operands&... operands) const {
    const detail::Scalars<Predicate> scalars = detail::flatten(operands...);
    return evaluator_->sign(Call(predicate, scalars));
  }

  template <class Predicate, class... Operands>
  [[nodiscard]] double value(Predicate predicate, const Operands&... operands) const {
    const detail::Scalars<Predicate> scalars = detail::flatten(operands...);
    Call call(predicate, scalars);
    call.round_ = [](std::span<const double> given) {
      return detail::rounded<Predicate>(Call::scalars_of<Predicate>(given));
    };
    return evaluator_->value(call);
  }

  template <class Quantity, class... Operands>
  [[nodiscard]] Estimate estimate(Quantity /*unused*/, const Operands&... /*unused*/) const {
    return {};
  }

  template <class Predicate, class... Operands>
  [[nodiscard]] Sign compare(Estimate /*unused*/, Estimate /*unused*/, Predicate gap,
                             const Operands&... operands) const {
    return sign(gap, operands...);
  }

  void note(std::string_view step, std::optional<Point> site = {}) const {
    evaluator_->note(step, site);
  }

 private:
  Evaluator* evaluator_;
};

}  // namespace cocirc
