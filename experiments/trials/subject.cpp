#include <algorithm>
#include <cctype>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <ostream>

#include <sys/wait.h>

#include <cocirc/experiments/io/memory.hpp>
#include <cocirc/experiments/trials/output.hpp>
#include <cocirc/experiments/trials/subject.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// The length of the answer, if the output ends in the line "end".
std::size_t length_before_end(std::string_view output) {
  if (!output.ends_with('\n')) return std::string_view::npos;
  output = output.substr(0, output.find_last_not_of("\r\n") + 1);
  return output == "end" || output.ends_with("\nend") ? output.size() - 3 : std::string_view::npos;
}

std::map<std::string, std::string> environment_for(const Problem& problem, const SubjectSpec& spec,
                                                   const Input& input) {
  std::map<std::string, std::string> environment{
      {"PATH", path_with_peers()},
      {"COCIRC_PROBLEM", problem.name},
      {"COCIRC_TIMED", "1"},
      {"COCIRC_PERSISTENT", spec.persistent ? "1" : "0"}};
  for (const auto& [option, value] : input.options) {
    std::string name = "COCIRC_OPTION_" + option;
    std::ranges::transform(name, name.begin(), [](unsigned char letter) {
      return static_cast<char>(std::toupper(letter));
    });
    environment[name] = value;
  }
  return environment;
}

/// Takes a first line "seconds S" off the output.
std::optional<double> take_own_time(std::string& output) {
  constexpr std::string_view word = "seconds ";
  const std::size_t end = output.find('\n');
  if (!output.starts_with(word) || end == std::string::npos) return std::nullopt;
  const std::optional<double> seconds =
      parse_number(trimmed(std::string_view(output).substr(word.size(), end - word.size())));
  if (!seconds || !std::isfinite(*seconds) || *seconds < 0) return std::nullopt;
  output.erase(0, end + 1);
  return seconds;
}

/// The last line that names an error, as runtimes print more after it; else the last line.
std::string telling_line_of(std::string_view errors) {
  const std::vector<std::string_view> lines = split(trimmed(errors), '\n');
  std::string_view chosen = lines.back();
  for (const std::string_view line : lines) {
    const std::string_view name = line.substr(0, line.find_first_of(": "));
    const auto has = [&](const char* word) { return line.find(word) != std::string_view::npos; };
    if (name.ends_with("Error") || name.ends_with("Exception") || name == "panic" ||
        name == "Caused" || has(" panicked at ") || has("what():") || has(": Assertion "))
      chosen = trimmed(line);
  }
  return chosen.empty() ? "" : ": " + in_quotes(chosen, 200);
}

/// The shell reports a signal that killed its command as 128 plus its number.
Judgement judge_exit(const ShellCommand::Reply& reply) {
  const int code =
      WIFEXITED(reply.status) ? WEXITSTATUS(reply.status) : 128 + WTERMSIG(reply.status);
  const std::string said = telling_line_of(reply.errors);
  if (code == 126 || code == 127) throw InputError("the subject cannot be started" + said);
  if (code > 128 && code < 128 + SIGRTMIN)
    return {Verdict::crashed, "signal",
            std::string("the subject died: ") + strsignal(code - 128) + said};
  if (code != 0)
    return {Verdict::aborted, "exit-code",
            "the subject exited with code " + std::to_string(code) + said};
  return {};
}

/// Under a tighter limit than its own, a subject may have failed for that alone.
void require_no_doubt_of_memory(const Judgement& judgement, const std::string& errors,
                                const SubjectSpec& spec) {
  if (!is_failure(judgement.verdict)) return;
  const std::uint64_t inherited = inherited_memory_limit().value_or(UINT64_MAX) >> 20U;
  if (inherited >= spec.memory_mib) return;
  const std::string said = lower_case(errors + judgement.message);
  const bool did_not_finish =
      judgement.verdict > Verdict::broken && judgement.invariant != "reported-error";
  if (did_not_finish || said.find("memory") != std::string::npos ||
      said.find("alloc") != std::string::npos)
    throw InputError(judgement.message +
                     "; it may have run out of memory, as it inherits a limit of " +
                     std::to_string(inherited) + " MiB. Lift that, or give --memory-limit " +
                     std::to_string(inherited) + " to judge it under that");
}

}  // namespace

std::optional<Judgement> refusal_in(std::string_view output) {
  const std::string_view said = trimmed(output);
  if (said.starts_with("unsupported"))
    return Judgement{Verdict::unsupported, "contract",
                     "the subject declined the input" + telling_line_of(said)};
  if (said.starts_with("error"))
    return Judgement{Verdict::aborted, "reported-error",
                     "the subject reported" + telling_line_of(said)};
  return std::nullopt;
}

std::string Subject::request_for(const Input& input) const {
  return written_text([&](std::ostream& request) {
    write_rows(request, input.items);
    if (problem_.takes_queries) write_rows(request << "queries\n", input.queries);
    if (spec_.persistent) request << "end\n";
  });
}

Attempt Subject::interpret(ShellCommand::Reply& reply, const Input& input) const {
  using End = ShellCommand::End;
  if (reply.end == End::out_of_time)
    return unanswered({Verdict::looped, "time-limit",
                       spec_.persistent ? "the subject did not print and flush a line 'end' in time"
                                        : "the subject did not finish in time"});
  if (reply.end == End::too_much_output)
    return unanswered(
        {Verdict::broken, "output-limit", "the subject printed more than any answer needs"});
  if (reply.end != End::exited) {
    reply.output.resize(length_before_end(reply.output));
  } else if (Judgement exit = judge_exit(reply); exit.verdict != Verdict::correct) {
    return unanswered(std::move(exit));
  }
  if (std::optional<Judgement> refusal = refusal_in(reply.output))
    return unanswered(std::move(*refusal));
  try {
    return judge_output(problem_, {reply.output, "the subject's output"}, input).attempt;
  } catch (const InputError& error) {
    return unanswered({Verdict::broken, "malformed-answer", error.what()});
  }
}

Attempt Subject::attempt_from(ShellCommand::Reply reply, const Input& input) const {
  const std::optional<double> own_time = take_own_time(reply.output);
  Attempt attempt = interpret(reply, input);
  require_no_doubt_of_memory(attempt.judgement, reply.errors, spec_);
  attempt.output = std::move(reply.output);
  attempt.errors = std::move(reply.errors);
  attempt.seconds = own_time.value_or(0);
  attempt.timed_itself = own_time.has_value();
  return attempt;
}

Attempt Subject::run_and_judge(const Input& input, BeforeJudging before_judging) {
  if (spec_.function) return attempt_from((*spec_.function)(input), input);
  const std::size_t rows = input.items.size() + input.queries.size();
  const double seconds = spec_.seconds > 0 ? spec_.seconds : 10 + static_cast<double>(rows) / 1e4;
  const std::size_t most_output = (std::size_t{64} << 20U) + 2048 * rows;
  std::function<bool(std::string_view)> is_complete;
  if (spec_.persistent)
    is_complete = [](std::string_view output) {
      return length_before_end(output) != std::string_view::npos;
    };
  const std::string request = request_for(input);

  const auto start = std::chrono::steady_clock::now();
  // A process has the options of its first input in its environment.
  if (std::exchange(options_, input.options) != input.options) process_.reset();
  const bool was_running = process_ != nullptr;
  if (!was_running)
    process_ = std::make_unique<ShellCommand>(
        spec_.command, environment_for(problem_, spec_, input), spec_.memory_mib << 20U);
  ShellCommand::Reply reply = process_->exchange(request, seconds, most_output, is_complete);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  if (reply.end != ShellCommand::End::answered) process_.reset();
  // A process that dies after earlier inputs may have died of those. A fresh one settles it.
  if (was_running && reply.end == ShellCommand::End::exited)
    return run_and_judge(input, before_judging);
  before_judging();

  Attempt attempt = attempt_from(std::move(reply), input);
  if (!attempt.timed_itself) attempt.seconds = taken.count();
  return attempt;
}

std::string path_with_peers() {
  std::error_code ignored;
  const std::string beside = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
  const char* const inherited = std::getenv("PATH");
  return (beside.empty() ? "" : beside + ":") +
         (inherited != nullptr ? inherited : "/usr/bin:/bin");
}

}  // namespace cocirc::detail
