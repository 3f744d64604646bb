#include <algorithm>
#include <cmath>

#include <cocirc/experiments/diagnosis/oddity.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/trials/contract.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

bool is_short(double number) {
  constexpr std::size_t most_digits = 10;
  const std::string text = shortest_decimal(std::abs(number));
  const std::size_t first = text.find_first_of("123456789");
  return static_cast<float>(number) == number ||
         std::min(text.find('e'), text.size()) - first <= most_digits + 1;
}

bool is_extreme(double number) {
  return std::abs(number) > 1e12 || (number != 0 && std::abs(number) < 1e-20);
}

}  // namespace

Oddity oddity_of(const Input& input, const Schema& schema) {
  static const Contract spread("distinct,apart=1e-7");
  const auto any = [&](const auto& passes) {
    return std::ranges::any_of(input.points(), [&](Point p) { return passes(p.x) || passes(p.y); });
  };
  if (any(is_extreme)) return Oddity::extreme;
  if (is_collinear(input.points()) || !spread.broken_by(input, schema).empty())
    return Oddity::degenerate;
  return any([](double number) { return !is_short(number); }) ? Oddity::long_digits : Oddity::plain;
}

}  // namespace cocirc::detail
