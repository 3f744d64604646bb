#include <cmath>

#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/problems/answer_text.hpp>
#include <cocirc/generators/readers/geometry.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

Index AnswerText::index(double number) const {
  has_index_ = true;
  has_zero_ = has_zero_ || number == 0;
  if (reading.counts_from_one) number -= 1;
  return number >= 0 && number < out_of_range && number == std::floor(number)
             ? static_cast<Index>(number)
             : out_of_range;
}

Index AnswerText::index(const JsonValue& value) const {
  const double number = coordinate(value);
  if (number != std::floor(number)) value.fail("expected a whole number");
  return index(number);
}

Index AnswerText::index(std::string_view field) const {
  const double value = number(field);
  if (value != std::floor(value)) fail(field.data(), in_quotes(field) + " is not a row number");
  return index(value);
}

std::vector<Reading> AnswerText::other_readings() const {
  std::vector<Reading> others;
  const bool may_count_from_one = has_index_ && !reading.counts_from_one;
  const bool may_have_header = may_have_header_ && !reading.has_header;
  if (may_count_from_one && !has_zero_) others.push_back({true, reading.has_header});
  if (may_have_header) others.push_back({reading.counts_from_one, true});
  if (may_count_from_one && may_have_header) others.push_back({true, true});
  return others;
}

}  // namespace cocirc::detail
