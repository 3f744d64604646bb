#include <cerrno>
#include <fstream>

#include <fcntl.h>
#include <unistd.h>

#include <cocirc/experiments/io/line_file.hpp>

namespace cocirc::detail {

LineAppender::LineAppender(const std::filesystem::path& path)
    : path_(path.string()),
      file_(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (!file_.is_open()) throw_system_error("cannot write " + path_);
  const off_t size = lseek(file_.get(), 0, SEEK_END);
  off_t end = size;
  for (char last = 0; end > 0 && pread(file_.get(), &last, 1, end - 1) == 1 && last != '\n';) --end;
  if (end < size && ftruncate(file_.get(), end) != 0) throw_system_error("cannot mend " + path_);
}

void LineAppender::append(std::string_view line) const {
  errno = ENOSPC;  // a short write sets none
  if (write(file_.get(), line.data(), line.size()) != static_cast<ssize_t>(line.size())) {
    throw_system_error("cannot write " + path_);
  }
}

void read_lines(const std::filesystem::path& path,
                const std::function<std::optional<std::string>(const std::string&)>& take) {
  constexpr std::size_t most_warnings = 5;
  if (!std::filesystem::exists(path)) return;
  std::ifstream file(path, std::ios::binary);
  if (!file) throw_system_error(path.string());
  std::size_t number = 0;
  std::size_t damaged = 0;
  for (std::string line; std::getline(file, line);) {
    ++number;
    if (line.find_first_not_of(" \r") == std::string::npos) continue;
    const std::optional<std::string> cause = take(line);
    if (cause && ++damaged <= most_warnings) {
      warn(path.string() + ", line " + std::to_string(number) + ": " + *cause +
           "; it counts as not run");
    }
  }
  if (file.bad()) throw_system_error(path.string());
  if (damaged > most_warnings)
    warn(path.string() + ": " + std::to_string(damaged) + " damaged lines in all");
}

}  // namespace cocirc::detail
