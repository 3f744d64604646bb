#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include <cocirc/experiments/runner/contestant.hpp>

namespace cocirc::detail {

inline constexpr int exit_done = 0;
inline constexpr int exit_failure = 1;
inline constexpr int exit_bad_call = 2;
inline constexpr int exit_interrupted = 130;

/// Whatever any command may be given. An empty format is the command's own default.
struct Arguments {
  std::string name;  // of the algorithm, problem, family, predicate or suite
  std::string file;
  std::string second_file;
  std::string queries;
  std::string columns;
  std::string decimal;
  std::map<std::string, std::string> options;
  /// If FILE is a case.
  Rows case_queries;
  std::string case_kernel;

  std::string kernel;
  SubjectSpec subject;
  unsigned threads = 1;
  bool count_signs = false;

  std::string output;
  std::string format;

  std::size_t n = 0;
  std::uint64_t seed = 1;
  double seconds = 10;
  std::string verdict;
  std::string generator;

  unsigned jobs = 0;
  std::string shard;
  std::vector<std::string> directories;
  std::string rows;
  std::string table;
  std::vector<std::string> filters;
  double slower = 0;

  [[nodiscard]] std::string kernel_or_default() const {
    return kernel.empty() ? "filtered" : kernel;
  }
};

/// If FILE is a case, takes from it the options and the queries that the call leaves out.
Arguments completed_from_case(Arguments arguments);

/// Throws InputError if -o names a file that the command reads.
void require_separate_output(const Arguments& arguments);

/// Reads FILE and the queries, and checks them against the problem's preconditions.
Input load_input(const Arguments& arguments, const Problem& problem);

/// The subject if one was given, else the algorithm under the kernel.
Contestant chosen_contestant(const Arguments& arguments, const std::string& algorithm);

/// Warns before a slow method starts on a large input.
void warn_if_slow(const Contestant& contestant, const Input& input);

/// Prints a judgement as text or JSON, and returns the exit code for it.
int print_judgement(const Arguments& arguments, const Judgement& judgement);

/// The names of everything in the catalogues, for --help.
std::string catalogue_names();

int list_command(const Arguments& arguments);
int generate_command(const Arguments& arguments);
int solve_command(const Arguments& arguments);
int check_command(const Arguments& arguments);
int verify_command(const Arguments& arguments);
int inspect_command(const Arguments& arguments);
int explain_command(const Arguments& arguments);
int shrink_command(const Arguments& arguments);
int hunt_command(const Arguments& arguments);
int replay_command(const Arguments& arguments);
int draw_command(const Arguments& arguments);
int signmap_command(const Arguments& arguments);
int regions_command(const Arguments& arguments);
int compare_command(const Arguments& arguments);
int run_command(const Arguments& arguments);
int report_command(const Arguments& arguments);

}  // namespace cocirc::detail
