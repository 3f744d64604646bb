#pragma once

// Writes JSON straight to text, for answers and trial lines too many to build as trees.

#include <ostream>
#include <span>
#include <string>
#include <string_view>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// Bytes that are not UTF-8 become U+FFFD.
std::string valid_utf8(std::string_view text);

/// With its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string json_string(std::string_view text);

/// `null` if not finite.
std::string json_number(double value);

std::string json_indices(std::span<const Index> indices);

/// Writes "key": [...] with element(item) on a line each.
template <class Items, class Element>
void write_json_array(std::ostream& out, std::string_view key, const Items& items,
                      const Element& element) {
  out << "  \"" << key << "\": [";
  const char* separator = "\n    ";
  for (const auto& item : items) {
    out << separator << element(item);
    separator = ",\n    ";
  }
  out << (std::empty(items) ? "]" : "\n  ]");
}

}  // namespace cocirc::detail
