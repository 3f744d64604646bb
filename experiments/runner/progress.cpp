#include <cmath>
#include <iostream>

#include <fmt/core.h>
#include <unistd.h>

#include <cocirc/experiments/runner/progress.hpp>

namespace cocirc::detail {
namespace {

constexpr const char* clear_line = "\r\033[K";

}  // namespace

Progress::Progress(const char* unit, std::uint64_t done_before, std::uint64_t total)
    : unit_(unit),
      done_before_(done_before),
      total_(total),
      on_terminal_(isatty(STDERR_FILENO) == 1) {}

Progress::~Progress() {
  if (on_terminal_) std::cerr << clear_line;
}

void Progress::show(std::uint64_t done_now) const {
  if (!on_terminal_ || done_now == 0) return;
  const std::uint64_t done = done_before_ + done_now;
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
  const long left = std::lround(spent.count() * static_cast<double>(total_ - done) /
                                static_cast<double>(done_now));
  std::cerr << fmt::format("{}{} of {} {} ({}%), about {}:{:02}:{:02} left", clear_line, done,
                           total_, unit_, 100 * done / total_, left / 3600, left / 60 % 60,
                           left % 60);
}

}  // namespace cocirc::detail
