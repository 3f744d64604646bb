#include <cfenv>
#include <map>

#include <boost/multiprecision/mpfr.hpp>

#include <cocirc/experiments/diagnosis/stored_call.hpp>
#include <cocirc/kernels/detail/compiled_formulas.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>

#include "kernels/operand_draws.hpp"
#include "support/methods.hpp"

namespace cocirc::test {
namespace {

using detail::Operation;
using detail::StoredCall;
using detail::Tape;

class FormulaCollector final : public detail::FilteredEvaluator {
 public:
  Sign sign(const Call& call) override {
    keep(call);
    return FilteredEvaluator::sign(call);
  }
  double value(const Call& call) override {
    keep(call);
    return FilteredEvaluator::value(call);
  }

  std::map<std::size_t, StoredCall> by_place;

 private:
  void keep(const Call& call) {
    if (tape_of(call.formula()).truth == nullptr)
      by_place.try_emplace(compiled_place(call.formula()), call);
  }
};

/// A call of each formula that the methods are seen to use, but for approximate ones.
std::vector<StoredCall> formulas_in_use() {
  FormulaCollector collector;
  for (const detail::Problem& problem : detail::problem_catalogue()) {
    for (const detail::Method& method : problem.methods) {
      for_all(10, [&] {
        const Input input = input_for(problem, 8, method.domain);
        RC_PRE(method.handles(input.options));
        const detail::Attempt run = detail::run_unjudged(method, input, AnyKernel(collector));
        if (run.answer) std::ignore = run.answer->accuracy(input, AnyKernel(collector));
      });
    }
  }
  std::vector<StoredCall> calls;
  for (const auto& entry : collector.by_place) calls.push_back(entry.second);
  return calls;
}

/// property(a call of the formula, its tape)
void for_each_formula(int cases, const std::function<void(const Call&, const Tape&)>& property) {
  for (const StoredCall& stored : formulas_in_use()) {
    const Call call = stored.call();
    SCOPED_TRACE(call.formula().name());
    for_all(cases, [&] { property(call, tape_of(call.formula())); });
  }
}

Operands ordinary_operands(const Tape& tape) {
  return close_operands(tape.operands, *between(-8, 8));
}

TEST(RemedyKernels, EveryFormulaInUseIsCompiled) {
  const std::vector<StoredCall> calls = formulas_in_use();
  EXPECT_GT(calls.size(), 80U);
  for (const StoredCall& stored : calls)
    EXPECT_LT(compiled_place(stored.call().formula()), detail::place_among_compiled(typeid(void)))
        << stored.call().formula().name();
}

TEST(RemedyKernels, IntervalEqualsExactOverAllDoubles) {
  const NamedKernel exact("exact");
  const NamedKernel interval("interval");
  const NamedKernel called("called:filtered");
  const NamedKernel precise("mp:4096");
  for_each_formula(150, [&](const Call& pattern, const Tape& tape) {
    if (tape.has_roots && tape.outputs.size() > 1) return;  // such a ratio is only ever valued
    const bool is_ordinary = tape.has_roots && *between(0, 9) > 0;
    const Operands operands = is_ordinary ? ordinary_operands(tape) : any_operands(tape.operands);
    const Call call = pattern.with(operands);
    const Sign truth = exact.evaluator().sign(call);
    // The exact kernels share their algebra of roots. At 4096 bits, the error of a zero underflows.
    const double value = is_ordinary ? precise.evaluator().value(call) : NAN;
    if (!std::isnan(value)) RC_ASSERT(sign_of(value) == truth);
    RC_ASSERT(interval.evaluator().sign(call) == truth);
    RC_ASSERT(called.evaluator().sign(call) == truth);
    RC_ASSERT(std::fegetround() == FE_TONEAREST);
  });
}

/// Once its quotients and their roots are cleared.
int cleared_degree(const Tape& tape) {
  std::vector<int> degrees(Tape::first_operand, 0);
  degrees.resize(Tape::first_operand + tape.operands, 1);
  for (const auto& [operation, a, b] : tape.instructions)
    degrees.push_back(operation == Operation::multiply ? degrees[a] + degrees[b]
                                                       : std::max(degrees[a], degrees[b]));
  if (tape.outputs.size() == 1) return degrees[tape.outputs[0]];
  int degree = 1;
  int factor = 1;
  for (std::size_t i = 0; i < tape.outputs.size(); i += 4) {
    degree += degrees[tape.outputs[i + 3]];
    if (tape.outputs[i + 2] != 0) factor *= 2;
  }
  return degree * factor;
}

TEST(RemedyKernels, ExpansionEqualsExactWithinItsRange) {
  const NamedKernel expansion("expansion");
  for_each_formula(200, [&](const Call& pattern, const Tape& tape) {
    if (tape.has_roots) return;
    const int degree = cleared_degree(tape);
    const int finest = -(1074 / degree);
    const int widest = 990 / degree - 4;
    const auto power = [&] {
      return *rc::gen::element(0, std::min(finest + 53, widest - 1), widest - 1);
    };
    Operands operands = close_operands(tape.operands, power());
    if (*between(0, 3) == 0) operands[0] = close_operands(2, power())[0];
    for (double& operand : operands) {
      operand = std::fmod(operand, std::ldexp(1, widest));
      operand -= std::fmod(operand, std::ldexp(1, finest));
    }
    RC_ASSERT(expansion.evaluator().sign(pattern.with(operands)) ==
              pattern.with(operands).true_sign());
  });
}

TEST(RemedyKernels, ExpansionFailsBeyondItsRange) {
  const NamedKernel expansion("expansion");
  const auto wrong_at = [&](int power) {
    int wrong = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      const auto p =
          Generator("cocircular-rounded:scale=" + std::to_string(power)).generate(4, seed).points;
      if (AnyKernel(expansion.evaluator()).sign(incircle, p[0], p[1], p[2], p[3]) !=
          FilteredKernel().sign(incircle, p[0], p[1], p[2], p[3]))
        ++wrong;
    }
    return wrong;
  };
  EXPECT_EQ(wrong_at(-200) + wrong_at(243), 0);
  EXPECT_GT(wrong_at(-260), 0);
  EXPECT_GT(wrong_at(260), 0);
}

TEST(RemedyKernels, ExpansionRoundsCoordinatesCorrectly) {
  const NamedKernel expansion("expansion");
  for_each_formula(100, [&](const Call& pattern, const Tape& tape) {
    if (tape.has_roots || tape.outputs.size() > 4) return;
    const Operands operands = ordinary_operands(tape);
    if (std::ranges::any_of(operands, [](double x) { return x != 0 && std::abs(x) < 1e-20; }))
      return;
    const double truth = detail::correctly_rounded(pattern.formula(), operands);
    RC_ASSERT(std::isnan(truth) || expansion.evaluator().value(pattern.with(operands)) == truth);
  });
}

template <unsigned bits>
struct Rounded {
  Rounded(double value = 0) {  // NOLINT(google-explicit-constructor)
    mpfr_set_prec(get(), bits);
    mpfr_set_d(get(), value, MPFR_RNDN);
  }
  mpfr_ptr get() { return number.backend().data(); }
  [[nodiscard]] mpfr_srcptr get() const { return number.backend().data(); }

  static Rounded of(auto operation, const auto&... operands) {
    Rounded result;
    operation(result.get(), operands.get()..., MPFR_RNDN);
    return result;
  }

  boost::multiprecision::mpfr_float number;
};

/// The tape in MPFR. Each quotient, or the polynomial, is rounded to a double at the end.
template <unsigned bits>
double modelled(const Tape& tape, const Operands& operands, bool fuses) {
  using Number = Rounded<bits>;
  std::vector<Number> at{0, 1};
  at.insert(at.end(), operands.begin(), operands.end());
  const std::size_t first = at.size();
  const auto sum = [&](std::size_t a, const Number& b_value, std::size_t b, bool subtract) {
    const auto product = [&](std::size_t i) {
      return fuses && a != b && i >= first &&
                     tape.instructions[i - first].operation == Operation::multiply
                 ? &tape.instructions[i - first]
                 : nullptr;
    };
    if (const auto* p = product(a))
      return Number::of(subtract ? mpfr_fms : mpfr_fma, at[p->left], at[p->right], b_value);
    if (const auto* p = product(b))
      return Number::of(mpfr_fma, subtract ? Number::of(mpfr_neg, at[p->left]) : at[p->left],
                        at[p->right], at[a]);
    return Number::of(subtract ? mpfr_sub : mpfr_add, at[a], b_value);
  };
  for (const auto& [operation, a, b] : tape.instructions) {
    at.push_back(operation == Operation::multiply ? Number::of(mpfr_mul, at[a], at[b])
                 : operation == Operation::root
                     ? Number::of(mpfr_sqrt, at[a])
                     : sum(a, at[b], b, operation == Operation::subtract));
  }
  const auto stored = [&](std::size_t i) {
    const std::size_t* part = &tape.outputs[i];
    const Number top = sum(part[1], Number::of(mpfr_sqrt, at[part[2]]), 0, false);
    return mpfr_get_d(sum(part[0], Number::of(mpfr_div, top, at[part[3]]), 0, false).get(),
                      MPFR_RNDN);
  };
  if (tape.outputs.size() == 1) return mpfr_get_d(at[tape.outputs[0]].get(), MPFR_RNDN);
  return tape.outputs.size() == 4 ? stored(0) : stored(0) - stored(4);
}

template <unsigned bits>
void expect_as_modelled(const char* name, bool fuses) {
  const NamedKernel kernel(name);
  const NamedKernel doubles("double");
  int unlike_double = 0;
  for_each_formula(100, [&](const Call& pattern, const Tape& tape) {
    const Operands operands = ordinary_operands(tape);
    std::feclearexcept(FE_ALL_EXCEPT);
    const double value = kernel.evaluator().value(pattern.with(operands));
    if (std::fetestexcept(FE_UNDERFLOW) != 0) return;
    const double model = modelled<bits>(tape, operands, fuses);
    RC_ASSERT(value == model || (std::isnan(value) && std::isnan(model)));
    if (std::abs(value - doubles.evaluator().value(pattern.with(operands))) > 0) ++unlike_double;
  });
  EXPECT_GT(unlike_double, 1000);
}

TEST(RemedyKernels, FmaMatchesItsModel) { expect_as_modelled<53>("fma", true); }

TEST(RemedyKernels, X87MatchesItsModel) {
  if (std::numeric_limits<long double>::digits != 64) GTEST_SKIP();
  expect_as_modelled<64>("x87", false);
}

/// Of the polynomial: its count of roundings times its magnitude, as in error_bound.hpp.
double roundings_times_magnitude(const Tape& tape, const Operands& operands) {
  std::vector<std::pair<double, double>> at{{0, 0}, {0, 1}};
  for (const double operand : operands) at.emplace_back(0, std::abs(operand));
  for (const auto& [operation, a, b] : tape.instructions) {
    at.push_back(
        operation == Operation::multiply
            ? std::pair(at[a].first + at[b].first + 1, at[a].second * at[b].second)
            : std::pair(std::max(at[a].first, at[b].first) + 1, at[a].second + at[b].second));
  }
  return at[tape.outputs[0]].first * at[tape.outputs[0]].second;
}

void expect_within_bound(const char* name, double unit) {
  const NamedKernel kernel(name);
  for_each_formula(100, [&](const Call& pattern, const Tape& tape) {
    if (tape.has_roots || tape.outputs.size() > 1) return;
    const Operands operands = ordinary_operands(tape);
    const double truth = modelled<4096>(tape, operands, false);
    RC_ASSERT(std::abs(kernel.evaluator().value(pattern.with(operands)) - truth) <=
              unit * roundings_times_magnitude(tape, operands) + 0x1p-52 * std::abs(truth) +
                  1e-300);
  });
}

TEST(RemedyKernels, DoubleDoubleKeepsItsBound) {
  expect_within_bound("double-double", 8 * 0x1p-106);
}

TEST(RemedyKernels, DoubleDoubleDividesAndTakesRootsTo100Bits) {
  const NamedKernel pairs("double-double");
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    // The site is the circle's bottom, rounded. What is left is far below an ulp of either.
    auto p = Generator("cocircular-rounded").generate(4, seed).points;
    p[3].y = FilteredKernel().value(detail::circle_bottom, p[0], p[1], p[2]);
    const auto flat = detail::flatten(p[0], p[1], p[2], p[3]);
    const Call call(detail::circle_above_site, flat);
    using Wide = boost::multiprecision::mpfr_float_100;
    std::vector<Wide> registers;
    const double truth = call.formula().run(flat, registers, [](const auto& result) {
      return static_cast<double>(rounded_value(result));
    });
    const double area = std::abs(Orientation::formula(p[0], p[1], p[2]));
    EXPECT_NEAR(pairs.evaluator().value(call), truth, 0x1p-100 / area);
  }
}

TEST(RemedyKernels, StochasticRoundsToEitherNeighbourAndLeavesExactResults) {
  expect_within_bound("stochastic:1", 0x1.01p-52);
  const auto downward = [](const char* name) {
    const NamedKernel random(name);
    const AnyKernel kernel(random.evaluator());
    int count = 0;
    for (int i = 0; i < 10'000; ++i) {
      EXPECT_EQ(kernel.value(orientation, Point{0, 0}, Point{3, 1}, Point{1, 2}), 5);
      const double value = kernel.value(compare_x, Point{-1, 0}, Point{-1e-30, 0});
      EXPECT_TRUE(value == -1 || value == -1 + 0x1p-53);
      count += value == -1 ? 1 : 0;
    }
    return count;
  };
  EXPECT_NEAR(downward("stochastic:1"), 5000, 200);
  EXPECT_EQ(downward("stochastic:1"), downward("stochastic:1"));
  EXPECT_NE(downward("stochastic:1"), downward("stochastic:2"));
}

struct Unlisted {
  static constexpr std::string_view name = "unlisted";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d) {
    return InCircle::formula(a, b, c, d);
  }
};

TEST(RemedyKernels, AFormulaOfOnesOwnGetsTheSameSigns) {
  for (const KernelEntry& entry : kernel_catalogue()) {
    if (entry.name == "textbook") continue;  // which knows incircle by name
    SCOPED_TRACE(entry.name);
    for_all(200, [&] {
      const Operands operands = close_operands(8, 0);
      RC_PRE(
          std::ranges::none_of(operands, [](double x) { return x != 0 && std::abs(x) < 1e-20; }));
      RC_ASSERT(entry.make(entry.example)->sign(Call(Unlisted(), operands)) ==
                entry.make(entry.example)->sign(Call(incircle, operands)));
    });
  }
}

}  // namespace
}  // namespace cocirc::test
