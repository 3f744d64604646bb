#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/problem.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

inline constexpr int exit_done = 0;
inline constexpr int exit_failure = 1;
inline constexpr int exit_bad_call = 2;
inline constexpr int exit_interrupted = 130;

/// One call of a command, which declares its options, calls `parse`, and goes on with its work. The
/// references get their values in `parse`. A name without a dash is a required argument.
class Invocation {
 public:
  struct State;
  explicit Invocation(State& state) : state_(state) {}

  const std::string& text(const char* name, const char* summary);
  const std::vector<std::string>& texts(const char* name, const char* summary);
  /// A path that -o may not name too.
  const std::string& input_file(const char* name, const char* summary);
  const std::string& output(const char* summary = "write to this file", bool required = false);
  /// Empty if it is not given.
  const std::string& choice(const char* name, const std::vector<std::string>& known,
                            const std::string& summary = {});
  const bool& flag(const char* name, const char* summary);
  /// Without a preset, it is required.
  const std::uint64_t& whole(const char* name, std::optional<std::uint64_t> preset,
                             std::uint64_t lowest, std::uint64_t highest, const char* summary);
  const double& real(const char* name, double preset, double lowest, double highest,
                     const char* summary);
  /// Those of every problem.
  const Options& problem_options();

  /// Throws InputError for a bad call.
  void parse();

 private:
  State& state_;
};

struct Command {
  const char* name;
  int (*run)(Invocation&);
  const char* summary;
};

std::span<const Command> built_in_commands();

/// The names of everything in the catalogues, for --help.
std::string catalogue_names();

// Each returns the exit code.
int list_command(Invocation& call);
int generate_command(Invocation& call);
int solve_command(Invocation& call);
int check_command(Invocation& call);
int verify_command(Invocation& call);
int inspect_command(Invocation& call);
int explain_command(Invocation& call);
int trace_command(Invocation& call);
int shrink_command(Invocation& call);
int hunt_command(Invocation& call);
int replay_command(Invocation& call);
int draw_command(Invocation& call);
int signmap_command(Invocation& call);
int regions_command(Invocation& call);
int run_command(Invocation& call);
int report_command(Invocation& call);
int compare_command(Invocation& call);

}  // namespace cocirc::detail
