#pragma once

#include <chrono>
#include <cstdint>

namespace cocirc::detail {

/// One line on standard error, rewritten in place. Silent unless that is a terminal.
class Progress {
 public:
  Progress(const char* unit, std::uint64_t done_before, std::uint64_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void show(std::uint64_t done_now) const;

 private:
  const char* unit_;
  std::uint64_t done_before_;
  std::uint64_t total_;
  bool on_terminal_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace cocirc::detail
