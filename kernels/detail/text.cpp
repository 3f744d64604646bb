#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <clocale>
#include <cstdlib>
#include <numeric>
#include <utility>

#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// Reads what from_chars does not: a plus sign, hexadecimal, and numbers out of range.
std::optional<double> parse_in_c_locale(const std::string& text) {
  static const locale_t c_locale = newlocale(LC_ALL_MASK, "C", nullptr);
  char* end = nullptr;
  const double value = strtod_l(text.c_str(), &end, c_locale);
  if (end != text.c_str() + text.size()) return std::nullopt;
  return value;
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

/// "fortune" is nearest to "voronoi/fortune", though many edits away; so is "grid" to
/// "grid:step=0.05".
std::size_t distance_to_name(std::string_view typed, std::string_view name) {
  const std::size_t whole =
      std::min(edit_distance(typed, name), edit_distance(typed, name.substr(0, name.find(':'))));
  const std::size_t slash = name.find('/');
  if (slash == std::string_view::npos) return whole;
  return std::min(whole, edit_distance(typed, name.substr(slash + 1)));
}

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  if (text.empty() || static_cast<unsigned char>(text.front()) <= ' ') return std::nullopt;
  double value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error == std::errc() && stop == end) return value;
  return parse_in_c_locale(std::string(text));
}

double read_real(std::string_view subject, std::string_view text, double lowest, double highest) {
  const std::optional<double> value = parse_number(text);
  if (value && *value >= lowest && *value <= highest) return *value;
  throw InputError(std::string(subject) + " takes a number from " + shortest_decimal(lowest) +
                   " to " + shortest_decimal(highest) + ", not " + in_quotes(text));
}

std::uint64_t read_whole(std::string_view subject, std::string_view text, std::uint64_t lowest,
                         std::uint64_t highest) {
  std::uint64_t value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error == std::errc() && stop == end && value >= lowest && value <= highest) return value;
  throw InputError(std::string(subject) + " takes a whole number from " + std::to_string(lowest) +
                   " to " + std::to_string(highest) + ", not " + in_quotes(text));
}

std::string shortest_decimal(double value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

std::string valid_utf8(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const int due = lead < 0xC2 || lead > 0xF4 ? 1 : std::countl_one(lead);
    // The second byte's range rules out long forms, surrogates and codes past U+10FFFF.
    int low = lead == 0xE0 ? 0xA0 : (lead == 0xF0 ? 0x90 : 0x80);
    int high = lead == 0xED ? 0x9F : (lead == 0xF4 ? 0x8F : 0xBF);
    std::size_t length = 1;
    for (; std::cmp_less(length, due) && length < text.size(); ++length, low = 0x80, high = 0xBF) {
      const auto byte = static_cast<unsigned char>(text[length]);
      if (byte < low || byte > high) break;
    }
    const bool is_whole = lead < 0x80 || (due > 1 && std::cmp_equal(length, due));
    valid += is_whole ? text.substr(0, length) : "\uFFFD";
    text.remove_prefix(length);
  }
  return valid;
}

std::string in_quotes(std::string_view text, std::size_t longest) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::size_t shown = std::min(text.size(), longest);
  const auto continues_character = [](char byte) { return (byte & 0xC0) == 0x80; };
  while (shown > 0 && shown < text.size() && continues_character(text[shown])) --shown;
  std::string result = "'";
  for (const char letter : valid_utf8(text.substr(0, shown))) {
    const auto code = static_cast<unsigned char>(letter);
    if (code < 0x20 || code == 0x7F) {
      result += {'\\', 'x', hex[code / 16], hex[code % 16]};
    } else {
      result += letter;
    }
  }
  return result + (shown < text.size() ? "...'" : "'");
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (true) {
    const std::size_t end = text.find(separator);
    parts.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

void reject_name(std::string_view kind, std::string_view name,
                 const std::vector<std::string>& known) {
  std::string message = "unknown " + std::string(kind) + " " + in_quotes(name);
  const std::string_view typed = name.substr(0, 100);
  const auto nearest = std::ranges::min_element(
      known, {}, [&](const std::string& candidate) { return distance_to_name(typed, candidate); });
  // With half of it changed, it is another word.
  if (nearest != known.end() &&
      2 * distance_to_name(typed, *nearest) <= std::max<std::size_t>(typed.size(), 3) - 1)
    throw InputError(message + "; did you mean '" + *nearest + "'?");
  constexpr std::size_t most_listed = 12;
  for (std::size_t i = 0; i < known.size() && known.size() <= most_listed; ++i)
    message += (i == 0 ? "; it is one of " : ", ") + known[i];
  throw InputError(message);
}

}  // namespace cocirc::detail
