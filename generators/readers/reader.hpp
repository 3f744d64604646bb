#pragma once

// The one way in for users' files: tables, JSON, geometry formats, files that announce their
// counts, and coordinates pasted from code.

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include <cocirc/generators/detail/schema.hpp>
#include <cocirc/generators/readers/source_text.hpp>

namespace cocirc {

struct ReadOptions {
  /// Names, or numbers from 1, separated by commas. Empty to go by the header.
  std::string columns = {};
  /// "point" or "comma". Empty to go by the numbers.
  std::string decimal = {};
  /// Hears of what is left out or in doubt, unless it is blank, a comment or a known header.
  std::function<void(const std::string&)> warn = [](const std::string&) {};
  /// Where the first row may be data too: it holds the counts of points and edges, as CDT writes.
  bool counts = false;
  /// Likewise: it is a header.
  bool header = false;
  /// For a large table of numbers alone.
  unsigned threads = 1;
};

/// `source` names the bytes in messages. Throws InputError with the line and the cause.
Rows read_rows(std::string bytes, const std::string& source, Layout layout = Layout::points,
               const ReadOptions& options = {});

namespace detail {

/// The same, as the first of the schemas that can hold what the file has. Each holds all that those
/// before it do.
Rows read_rows(const SourceText& text, std::span<const Schema> schemas,
               const ReadOptions& options = {});

inline Rows read_rows(const SourceText& text, const Schema& schema,
                      const ReadOptions& options = {}) {
  return read_rows(text, std::span(&schema, 1), options);
}

/// Throws InputError if the first bytes of a file already put it past a limit.
void reject_early(std::string_view start, const std::string& source);

}  // namespace detail
}  // namespace cocirc
