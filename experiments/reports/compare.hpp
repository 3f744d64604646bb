#pragma once

#include <filesystem>

#include <cocirc/experiments/reports/document.hpp>

namespace cocirc::detail {

struct Comparison {
  Document document;
  bool regressed = false;
};

/// On the same inputs, a regression is any trial that was correct and no longer is. On others, it
/// is a failure rate whose 95% interval lies wholly above the old one. With `slower` above zero,
/// so is a median time more than that many times the old. Throws InputError if the runs share no
/// combination, or the later is incomplete.
Comparison compare_runs(const std::filesystem::path& before, const std::filesystem::path& after,
                        double slower);

}  // namespace cocirc::detail
