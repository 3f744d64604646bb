#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <cocirc/kernels/detail/compiled_formulas.hpp>
#include <cocirc/kernels/formula.hpp>

namespace cocirc::detail {

std::size_t place_among_compiled(const std::type_info& predicate) {
  return [&]<class... Listed>(Formulas<Listed...>) {
    const std::array is_it{(typeid(Listed) == predicate)...};
    return static_cast<std::size_t>(std::ranges::find(is_it, true) - is_it.begin());
  }(CompiledFormulas());
}

namespace {
thread_local Tape* recording = nullptr;
}  // namespace

void Recorded::record(Tape& tape, const std::function<void()>& run) {
  Tape* const outer = std::exchange(recording, &tape);
  run();
  recording = outer;
}

Recorded::Recorded(double constant) : register_(constant == 1 ? 1 : 0) {
  if (constant == 0 || constant == 1) return;
  if (!std::isfinite(constant)) throw std::logic_error("a formula's constants must be finite");
  recording->constants.push_back(constant);
  register_ = step(Operation::constant, *this, *this).register_;
}

Recorded Recorded::step(Operation operation, Recorded a, Recorded b) {
  Tape& tape = *recording;
  const std::size_t result = Tape::first_operand + tape.operands + tape.instructions.size();
  tape.instructions.push_back({operation, a.register_, b.register_});
  tape.has_roots = tape.has_roots || operation == Operation::root;
  if (operation == Operation::multiply) return {result, a.degree_ + b.degree_};
  if (operation == Operation::root) return {result, a.degree_ / 2};
  if (a.register_ == 0) return {result, b.degree_};
  return {result, b.register_ == 0 || a.degree_ == b.degree_ ? a.degree_ : NAN};
}

void mark_outputs(Tape& tape, Recorded value) {
  tape.outputs.push_back(value.register_);
  tape.degree = value.degree_;
}

void mark_outputs(Tape& tape, const Quotient<Recorded>& quotient) {
  auto [offset, numerator, radicand, denominator] = quotient;
  // With roots on the way, the last one is taken on the way too.
  if (tape.has_roots && radicand.register_ != 0)
    numerator = numerator + sqrt(std::exchange(radicand, Recorded(0)));
  for (const Recorded& part : {offset, numerator, radicand, denominator}) mark_outputs(tape, part);
  tape.degree = numerator.degree_ - denominator.degree_;
  if (offset.register_ != 0 && offset.degree_ != tape.degree) tape.degree = NAN;
}

void mark_outputs(Tape& tape, const Gap<Recorded>& gap) {
  mark_outputs(tape, gap.left);
  mark_outputs(tape, gap.right);
}

}  // namespace cocirc::detail
