#pragma once

#include <cstdint>

#include <cocirc/experiments/problem.hpp>
#include <cocirc/experiments/runner/trial_log.hpp>
#include <cocirc/generators/generator.hpp>

namespace cocirc::detail {

/// Runs the trials of one cell, with its names looked up once.
class CellRunner {
 public:
  CellRunner(const Suite& suite, const Cell& cell);

  [[nodiscard]] const Cell& cell() const { return cell_; }

  /// True for a sound method under an exact kernel.
  [[nodiscard]] bool must_be_correct() const;

  [[nodiscard]] Input input_of(std::uint64_t trial) const;
  [[nodiscard]] Trial run(std::uint64_t trial) const;

 private:
  const Suite& suite_;
  const Cell& cell_;
  Algorithm algorithm_;
  Generator generator_;
};

}  // namespace cocirc::detail
