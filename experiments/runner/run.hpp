#pragma once

#include <cstdint>
#include <filesystem>

#include <cocirc/experiments/runner/manifest.hpp>

namespace cocirc::detail {

struct RunRequest {
  Suite suite;
  std::filesystem::path directory;
  Shard shard = {};
  unsigned jobs = 1;
};

enum class RunEnd : std::uint8_t { finished, exact_method_failed, interrupted };

/// Runs the trials that the directory lacks, then writes its cases and report.md.
/// Throws InputError, and changes nothing, if the directory is in use or holds something else.
RunEnd run_suite(const RunRequest& request);

}  // namespace cocirc::detail
