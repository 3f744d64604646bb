#pragma once

// Files that grow a line at a time, and must survive being cut off at any byte.

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include <cocirc/experiments/io/files.hpp>

namespace cocirc::detail {

/// Appends each line with one write, so that any number of processes can share the file.
class LineAppender {
 public:
  /// Cuts off a last line that was torn.
  explicit LineAppender(const std::filesystem::path& path);

  /// The line ends in '\n'. Throws InputError if it cannot be stored.
  void append(std::string_view line) const;

 private:
  std::string path_;
  Descriptor file_;
};

/// `take` returns the cause if a line is damaged, which gets a warning. A missing file has no
/// lines.
void read_lines(const std::filesystem::path& path,
                const std::function<std::optional<std::string>(const std::string&)>& take);

}  // namespace cocirc::detail
