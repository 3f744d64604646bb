#include <algorithm>
#include <cfloat>
#include <cmath>
#include <map>
#include <unordered_map>
#include <vector>

#include <cocirc/kernels/detail/monomial_stage.hpp>

namespace cocirc::detail {
namespace {

/// For the operands of each term, rising, its coefficient.
using Terms = std::map<std::vector<std::size_t>, double>;

constexpr std::size_t most_terms = 256;

/// A term of this degree in doubles cannot leave the normal long doubles.
constexpr std::size_t most_factors = (LDBL_MAX_EXP - 100) / 1074;

/// Empty if the polynomial grows past the limits.
Terms multiplied_out(const Tape& tape) {
  if (tape.has_roots || !tape.constants.empty() || tape.outputs.size() != 1) return {};
  std::vector<Terms> registers{{}, {{{}, 1.0}}};
  for (std::size_t i = 0; i < tape.operands; ++i) registers.push_back({{{i}, 1.0}});
  for (const auto& [operation, left, right] : tape.instructions) {
    Terms result = operation == Operation::multiply ? Terms() : registers[left];
    if (operation == Operation::multiply &&
        registers[left].size() * registers[right].size() > 4 * most_terms)
      return {};
    for (const auto& [factors, coefficient] : registers[right]) {
      if (operation != Operation::multiply) {
        result[factors] += operation == Operation::add ? coefficient : -coefficient;
        continue;
      }
      for (const auto& [others, its_coefficient] : registers[left]) {
        std::vector<std::size_t> all;
        std::ranges::merge(factors, others, std::back_inserter(all));
        result[all] += coefficient * its_coefficient;
      }
    }
    std::erase_if(result, [](const auto& term) { return term.second == 0; });
    // Coefficients below 2^20 multiply and add without rounding.
    const auto is_too_large = [](const auto& term) {
      return term.first.size() > most_factors || std::abs(term.second) > 0x1p20;
    };
    if (result.size() > most_terms || std::ranges::any_of(result, is_too_large)) return {};
    registers.push_back(std::move(result));
  }
  return registers[tape.outputs[0]];
}

struct FlatTerms {
  explicit FlatTerms(const Tape& tape) {
    for (const auto& [own, coefficient] : multiplied_out(tape)) {
      terms.emplace_back(coefficient, own.size());
      factors.insert(factors.end(), own.begin(), own.end());
    }
  }

  /// The coefficient and the degree of each.
  std::vector<std::pair<double, std::size_t>> terms;
  std::vector<std::size_t> factors;
};

}  // namespace

Sign sign_by_monomials(const Formula& formula, std::span<const double> operands) {
  thread_local std::unordered_map<const Formula*, FlatTerms> known;
  const FlatTerms& flat = known.try_emplace(&formula, tape_of(formula)).first->second;
  long double sum = 0;
  long double magnitude = 0;
  const std::size_t* factor = flat.factors.data();
  for (const auto& [coefficient, degree] : flat.terms) {
    long double term = coefficient;
    for (const std::size_t* const last = factor + degree; factor != last; ++factor)
      term *= operands[*factor];
    sum += term;
    magnitude += std::abs(term);
  }
  // A term passes through so many roundings, each of half an epsilon.
  return std::abs(sum) > (most_factors + most_terms) * LDBL_EPSILON * magnitude ? sign_of(sum)
                                                                                : Sign::zero;
}

}  // namespace cocirc::detail
