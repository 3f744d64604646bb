#include <algorithm>
#include <any>
#include <array>
#include <csignal>
#include <deque>
#include <iostream>
#include <new>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/experiments/cli/command_line.hpp>
#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/io/memory.hpp>
#include <cocirc/experiments/runner/manifest.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc {
namespace detail {

struct Invocation::State {
  int argc;
  const char* const* argv;
  CLI::App app{"cocirc finds out where planar geometry code goes wrong on degenerate input.",
               "cocirc"};
  CLI::App* command = nullptr;
  std::deque<std::any> values = {};
  std::vector<const std::string*> input_files = {};
  std::string output = {};

  template <class Value>
  Value& hold(const Value& preset = {}) {
    return values.emplace_back().emplace<Value>(preset);
  }

  /// read(text) gives the value, or throws.
  template <class Value>
  const Value& add(const char* name, const std::string& summary, const char* type,
                   const std::optional<Value>& preset, const auto& read) {
    Value& value = hold(preset.value_or(Value()));
    command
        ->add_option_function<std::string>(
            name, [=, &value](const std::string& given) { value = read(given); }, summary)
        ->type_name(type)
        ->required(!preset);
    return value;
  }
};

namespace {

/// The parser's own message for these says only that a command is required or unexpected.
void reject_unknown_names(const CLI::App& app, int argc, const char* const* argv) {
  if (argc < 2 || argv[1][0] == '-') return;
  std::vector<std::string> known;
  for (const CLI::App* command : app.get_subcommands({})) {
    if (command->get_name() != argv[1]) {
      known.push_back(command->get_name());
      continue;
    }
    std::vector<std::string> options;
    for (const CLI::Option* option : command->get_options()) {
      for (const std::string& name : option->get_lnames()) options.push_back("--" + name);
    }
    for (int i = 2; i < argc && std::string_view(argv[i]) != "--"; ++i) {
      const std::string_view word = split(argv[i], '=').front();
      if (word.starts_with("--") && std::ranges::find(options, word) == options.end())
        reject_name("option", word, options);
    }
    return;
  }
  reject_name("command", argv[1], known);
}

int parse_and_run(int argc, const char* const* argv) {
  Invocation::State state{argc, argv};
  CLI::App& app = state.app;
  app.require_subcommand(1);
  app.set_version_flag("--version", [] {
    const Provenance program = this_program();
    return "cocirc " + program.version + " (" + program.commit + ")";
  });
  app.footer(catalogue_names);
  const std::span<const Command> commands = built_in_commands();
  for (const Command& command : commands) app.add_subcommand(command.name, command.summary);
  if (argc < 2) {
    std::cerr << app.help();
    return exit_bad_call;
  }
  Invocation call(state);
  try {
    for (const std::string_view word : std::span(argv + 1, argv + argc)) {
      const auto chosen = std::ranges::find(commands, word, &Command::name);
      if (chosen == commands.end()) continue;
      state.command = app.get_subcommand(chosen->name);
      return chosen->run(call);
    }
    call.parse();  // which, without a command, gives help or an error
  } catch (const CLI::Success& request) {
    return app.exit(request);
  }
  return exit_bad_call;
}

}  // namespace

const std::string& Invocation::text(const char* name, const char* summary) {
  auto& value = state_.hold<std::string>();
  state_.command->add_option(name, value, summary)->required(name[0] != '-');
  return value;
}

const std::vector<std::string>& Invocation::texts(const char* name, const char* summary) {
  auto& values = state_.hold<std::vector<std::string>>();
  state_.command->add_option(name, values, summary)
      ->required(name[0] != '-')
      ->allow_extra_args(name[0] != '-');
  return values;
}

const std::string& Invocation::input_file(const char* name, const char* summary) {
  return *state_.input_files.emplace_back(&text(name, summary));
}

const std::string& Invocation::output(const char* summary, bool required) {
  state_.command->add_option("-o,--output", state_.output, summary)->required(required);
  return state_.output;
}

const std::string& Invocation::choice(const char* name, const std::vector<std::string>& known,
                                      const std::string& summary) {
  return state_.add<std::string>(
      name, fmt::format("{}{}{}", fmt::join(known, " | "), summary.empty() ? "" : ": ", summary),
      "TEXT", "", [=](const std::string& given) {
        if (std::ranges::count(known, given) == 0) reject_name(name + 2, given, known);
        return given;
      });
}

const bool& Invocation::flag(const char* name, const char* summary) {
  bool& value = state_.hold(false);
  state_.command->add_flag(name, value, summary);
  return value;
}

const std::uint64_t& Invocation::whole(const char* name, std::optional<std::uint64_t> preset,
                                       std::uint64_t lowest, std::uint64_t highest,
                                       const char* summary) {
  return state_.add(name, summary, "N", preset, [=](const std::string& given) {
    return read_whole(name, given, lowest, highest);
  });
}

const double& Invocation::real(const char* name, double preset, double lowest, double highest,
                               const char* summary) {
  return state_.add<double>(name, summary, "NUMBER", preset, [=](const std::string& given) {
    return read_real(name, given, lowest, highest);
  });
}

const Options& Invocation::problem_options() {
  auto& options = state_.hold<Options>();
  for (const ProblemOption* option : all_problem_options()) {
    const auto store = [option, &options](const std::string& given) {
      options[option->name] = given;
    };
    const std::string flag = std::string("--") + option->name;
    if (option->rows != nullptr) {
      state_.command->add_flag_callback(flag, [store] { store("true"); }, option->summary);
    } else {
      state_.command->add_option_function<std::string>(flag, store, option->summary);
    }
  }
  return options;
}

void Invocation::parse() {
  try {
    state_.app.parse(state_.argc, state_.argv);
  } catch (const CLI::Success&) {
    throw;
  } catch (const CLI::ParseError& error) {
    reject_unknown_names(state_.app, state_.argc, state_.argv);
    throw InputError(std::string(error.what()) + "; see --help");
  }
  for (const std::string* input : state_.input_files) {
    std::error_code error;
    if (*input != "-" && std::filesystem::is_regular_file(*input, error) &&
        std::filesystem::equivalent(*input, state_.output, error))
      throw InputError("-o would replace " + *input +
                       ", which the call also names; choose another file");
  }
  if (is_stored_result(state_.output))
    throw InputError("-o would replace " + state_.output +
                     ", which holds the results of a run; choose another file");
  if (std::ranges::count(state_.input_files, "-", [](const auto* input) { return *input; }) > 1)
    throw InputError("only one file can be standard input");
}

}  // namespace detail

int run_command_line(int argc, const char* const* argv) {
  detail::guard_against_lack_of_memory();
  std::signal(SIGCHLD, SIG_DFL);  // were it ignored, no child could be waited for
  std::signal(SIGXFSZ, SIG_IGN);  // a write past the size limit then fails as on a full disk
  try {
    std::ios::sync_with_stdio(false);
    return detail::parse_and_run(argc, argv);
  } catch (const Aborted& failure) {
    std::cerr << "cocirc: " << failure.what() << '\n';
    return detail::exit_failure;
  } catch (const std::bad_alloc&) {
    std::cerr << "cocirc: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "cocirc: " << detail::valid_utf8(error.what()) << '\n';
  }
  return detail::exit_bad_call;
}

}  // namespace cocirc
