#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

inline constexpr int exit_done = 0;
inline constexpr int exit_failure = 1;
inline constexpr int exit_bad_call = 2;
inline constexpr int exit_interrupted = 130;

/// Whatever any command may be given. An empty format is the command's own default.
struct Arguments {
  std::string name;  // of the algorithm, family or suite
  std::string file;
  std::vector<std::string> directories;
  std::string output;
  std::string format;
  std::string kernel;
  std::string shard;
  std::size_t n = 0;
  std::uint64_t seed = 1;
  unsigned jobs = 0;
  unsigned threads = 1;

  [[nodiscard]] std::string kernel_or_default() const {
    return kernel.empty() ? "filtered" : kernel;
  }
};

/// Reads FILE as the rows that the algorithm takes.
Input load_input(const Arguments& arguments, const Algorithm& algorithm);

/// Prints a judgement as text or JSON, and returns the exit code for it.
int print_judgement(const Arguments& arguments, const Judgement& judgement);

/// The names of everything in the catalogues, for --help.
std::string catalogue_names();

int list_command(const Arguments& arguments);
int generate_command(const Arguments& arguments);
int solve_command(const Arguments& arguments);
int check_command(const Arguments& arguments);
int run_command(const Arguments& arguments);
int report_command(const Arguments& arguments);

}  // namespace cocirc::detail
