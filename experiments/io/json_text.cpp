#include <cmath>

#include <nlohmann/json.hpp>

#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

std::string json_string(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string valid_utf8(std::string_view text) {
  return nlohmann::json::parse(json_string(text)).get<std::string>();
}

std::string json_number(double value) {
  if (!std::isfinite(value)) return "null";
  // Many readers take bare digits for an integer, which has no -0 and may not round as a double.
  const std::string digits = shortest_decimal(value);
  const bool needs_point = (value == 0 && std::signbit(value)) || std::abs(value) > 0x1p53;
  return needs_point && digits.find_first_of(".e") == std::string::npos ? digits + ".0" : digits;
}

std::string json_indices(std::span<const Index> indices) {
  std::string text = "[";
  for (const Index index : indices) {
    if (text.size() > 1) text += ", ";
    text += std::to_string(index);
  }
  return text + "]";
}

}  // namespace cocirc::detail
