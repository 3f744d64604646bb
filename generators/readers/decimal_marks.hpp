#pragma once

#include <optional>
#include <string_view>

#include <cocirc/generators/readers/source_text.hpp>

namespace cocirc::detail {

/// Reads a number whose decimal mark is `mark`; the other mark may group thousands.
std::optional<double> parse_with_mark(std::string_view field, char mark);

/// Whether the field is a number under either mark.
bool looks_numeric(std::string_view field);

/// Finds a file's decimal mark from its numbers. One such as 1,234 reads both ways.
class DecimalMarkVote {
 public:
  DecimalMarkVote(const SourceText& source, char separator)
      : source_(source), separator_(separator) {}

  /// Throws InputError if the field contradicts an earlier one.
  void see(std::string_view field);

  /// Throws InputError if the numbers leave it open, and it matters.
  [[nodiscard]] char mark() const;

 private:
  const SourceText& source_;
  char separator_;
  char mark_ = 0;
  std::string_view proof_;
  std::string_view doubtful_;
};

}  // namespace cocirc::detail
