#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include <cocirc/generators/readers/source_text.hpp>

namespace cocirc::detail {

inline constexpr std::size_t longest_line = std::size_t{1} << 20U;

/// The rows of a table, split into fields. Blank rows and comments are passed over.
class Records {
 public:
  /// A space as the separator stands for any run of spaces and tabs.
  Records(const SourceText& source, std::string_view text, char separator)
      : source_(source), rest_(text), separator_(separator) {}

  /// False at the end. Throws InputError for a line that is too long.
  bool next();

  /// Without quotes, surrounding blanks, and empty fields at the end.
  [[nodiscard]] const std::vector<std::string_view>& fields() const { return fields_; }
  [[nodiscard]] std::string_view line() const { return line_; }

  /// The comment lines that the last `next` passed over.
  [[nodiscard]] const std::vector<std::string_view>& comments() const { return comments_; }

 private:
  void split_record();
  [[nodiscard]] std::size_t closing_quote(std::size_t opening) const;

  const SourceText& source_;
  std::string_view rest_;
  char separator_;
  std::string_view line_;
  std::vector<std::string_view> fields_;
  std::vector<std::string_view> comments_;
};

}  // namespace cocirc::detail
