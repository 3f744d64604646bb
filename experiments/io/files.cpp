#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <fstream>
#include <iostream>
#include <optional>
#include <sstream>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cocirc/experiments/io/files.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace fs = std::filesystem;

namespace {

std::atomic<const char*> draft_under_way = nullptr;

/// A file that goes with this, or with a signal that would end the process.
class Draft {
 public:
  explicit Draft(const Path& final)
      : path(Path(final) += "." + std::to_string(getpid()) + ".part") {
    draft_under_way = path.c_str();
    for (std::size_t i = 0; i < endings.size(); ++i) {
      struct sigaction before{};
      sigaction(endings[i], nullptr, &before);
      is_handled_[i] = before.sa_handler == SIG_DFL;
      if (is_handled_[i]) std::signal(endings[i], remove_and_end);
    }
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  ~Draft() {
    remove_draft();
    for (std::size_t i = 0; i < endings.size(); ++i) {
      if (is_handled_[i]) std::signal(endings[i], SIG_DFL);
    }
  }

  const Path path;

 private:
  static constexpr std::array endings{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU};

  static void remove_and_end(int signal) {
    remove_draft();
    std::signal(signal, SIG_DFL);
    raise(signal);
  }

  std::array<bool, endings.size()> is_handled_{};
};

/// Opened by the first write, so that a writer that fails before then leaves the file as it was.
class LateFile : public std::filebuf {
 public:
  explicit LateFile(Path path) : path_(std::move(path)) {}

  bool opens() { return is_open() || open(path_, std::ios::out | std::ios::binary) != nullptr; }

 protected:
  int_type overflow(int_type letter) override {
    return opens() ? std::filebuf::overflow(letter) : traits_type::eof();
  }

  std::streamsize xsputn(const char* text, std::streamsize count) override {
    return opens() ? std::filebuf::xsputn(text, count) : 0;
  }

 private:
  Path path_;
};

}  // namespace

void remove_draft() {
  if (const char* const path = draft_under_way) unlink(path);
  draft_under_way = nullptr;
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_system_error("cannot make a pipe");
  read_end = Descriptor(ends[0]);
  write_end = Descriptor(ends[1]);
}

void throw_system_error(const std::string& what) {
  throw InputError(what + ": " + std::generic_category().message(errno));
}

std::string source_name(const std::string& path) { return path == "-" ? "standard input" : path; }

std::string read_file(const std::string& path,
                      const std::function<void(std::string_view)>& inspect) {
  constexpr std::size_t most_bytes = std::size_t{8} << 30U;
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status{};
  if (!file.is_open() || fstat(file.get(), &status) != 0) throw_system_error(source_name(path));
  const auto require_within_limit = [&](std::size_t bytes) {
    if (bytes > most_bytes)
      throw InputError(source_name(path) + ": larger than the limit of 8 GiB");
  };
  require_within_limit(static_cast<std::size_t>(status.st_size));

  constexpr std::size_t inspected = std::size_t{2} << 20U;
  std::string text;
  text.reserve(static_cast<std::size_t>(status.st_size));
  std::array<char, 65536> block{};
  while (true) {
    const ssize_t got = read(file.get(), block.data(), block.size());
    if (got == 0) return text;
    if (got < 0 && errno != EINTR) throw_system_error(source_name(path));
    const bool was_short = text.size() <= inspected;
    if (got > 0) text.append(block.data(), static_cast<std::size_t>(got));
    if (inspect && was_short && text.size() > inspected) inspect(text);
    require_within_limit(text.size());
  }
}

void write_file(const Path& path, const std::function<void(std::ostream&)>& write) {
  if (path.empty() || path == "-") {
    write(std::cout);
    if (!std::cout.flush()) throw_system_error("cannot write to standard output");
    return;
  }
  // A device, a pipe or a link is written through; renaming would replace it.
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path, ignored);
  std::optional<Draft> draft;
  if (!fs::exists(status) || fs::is_regular_file(status)) draft.emplace(path);
  LateFile file(draft ? Path(draft->path) : path);
  std::ostream out(&file);
  if (!draft || file.opens()) write(out);
  if (!out || !file.opens() || file.close() == nullptr ||
      (draft && std::rename(draft->path.c_str(), path.c_str()) != 0))
    throw_system_error("cannot write " + path.string());
}

void write_file(const Path& path, std::string_view text) {
  write_file(path, [&](std::ostream& out) { out << text; });
}

std::string written_text(const std::function<void(std::ostream&)>& write) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit | std::ios::failbit);
  write(out);
  return std::move(out).str();
}

void warn(const std::string& message) {
  std::cerr << "cocirc: warning: " << valid_utf8(message) << '\n';
}

}  // namespace cocirc::detail
