#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/io/shell_command.hpp>
#include <cocirc/experiments/trials/attempt.hpp>

namespace cocirc::detail {

/// A subject within this process. It replies as a command that has exited would.
using SubjectFunction = std::function<ShellCommand::Reply(const Input&)>;

struct SubjectSpec {
  std::string command;
  /// One process serves many inputs; a line "end" follows each input and each answer.
  bool persistent = false;
  /// For each input. Zero means 10 s, and 1 s more for every 10,000 rows.
  double seconds = 0;
  std::uint64_t memory_mib = 4096;
  /// What a peer says that it is.
  std::string version = {};
  /// If not empty: the problems that it is asked, each with the terms to which its inputs are
  /// fitted.
  std::map<std::string, std::string> contracts = {};
  /// If set, it is called in place of the command, which then only names it.
  std::shared_ptr<const SubjectFunction> function = {};

  friend bool operator==(const SubjectSpec&, const SubjectSpec&) = default;
};

/// The search path, led by the directory of this program, where the adapters are.
std::string path_with_peers();

/// If an outside program's output is no answer but "unsupported" or "error".
std::optional<Judgement> refusal_in(std::string_view output);

/// An outside program, judged like a method.
class Subject {
 public:
  Subject(const Problem& problem, SubjectSpec spec) : problem_(problem), spec_(std::move(spec)) {}

  /// Throws InputError only if the shell cannot find or start the command.
  Attempt run_and_judge(const Input& input, BeforeJudging before_judging = [] {});

 private:
  [[nodiscard]] Attempt attempt_from(ShellCommand::Reply reply, const Input& input) const;
  [[nodiscard]] std::string request_for(const Input& input) const;
  [[nodiscard]] Attempt interpret(ShellCommand::Reply& reply, const Input& input) const;

  const Problem& problem_;
  SubjectSpec spec_;
  Options options_;
  std::unique_ptr<ShellCommand> process_;
};

}  // namespace cocirc::detail
