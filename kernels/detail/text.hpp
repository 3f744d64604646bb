#pragma once

// Numbers and names as users type them. Nothing here depends on the locale.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

/// The double nearest to a decimal or hexadecimal number; nothing if the text is not one.
/// "nan", "inf" and numbers too large for a double give values that are not finite.
std::optional<double> parse_number(std::string_view text);

/// These throw an InputError that says what `subject` must be.
double read_real(std::string_view subject, std::string_view text, double lowest, double highest);
std::uint64_t read_whole(std::string_view subject, std::string_view text, std::uint64_t lowest,
                         std::uint64_t highest);

/// The shortest decimal that reads back as the same double.
std::string shortest_decimal(double value);

/// Bytes that are not UTF-8 become U+FFFD.
std::string valid_utf8(std::string_view text);

/// The text in quotes, cut short, as UTF-8 and with control characters escaped, fit for a message.
std::string in_quotes(std::string_view text, std::size_t longest = 60);

std::vector<std::string_view> split(std::string_view text, char separator);

/// Throws an InputError that offers a known name that is near, or else lists them if they are few.
[[noreturn]] void reject_name(std::string_view kind, std::string_view name,
                              const std::vector<std::string>& known);

/// The entry of a catalogue that has this `name`.
template <class Catalogue>
const auto& find_named(const Catalogue& catalogue, std::string_view kind, std::string_view name) {
  for (const auto& entry : catalogue) {
    if (entry.name == name) return entry;
  }
  std::vector<std::string> known;
  known.reserve(catalogue.size());
  for (const auto& entry : catalogue) known.emplace_back(entry.name);
  reject_name(kind, name, known);
}

}  // namespace cocirc::detail
