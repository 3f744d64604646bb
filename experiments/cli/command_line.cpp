#include <algorithm>
#include <charconv>
#include <csignal>
#include <iostream>
#include <new>

#include <CLI/CLI.hpp>

#include <cocirc/experiments/cli/command_line.hpp>
#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/runner/provenance.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc {
namespace detail {
namespace {

/// Declares one command. Each method adds an argument that means the same wherever it appears.
class Command {
 public:
  Command(CLI::App& app, Arguments& arguments, const char* name, const char* summary)
      : app_(app.add_subcommand(name, summary)), arguments_(arguments) {}

  Command& text(const char* name, std::string& target, const char* summary) {
    app_->add_option(name, target, summary)->required(name[0] != '-');
    return *this;
  }

  template <class Whole>
  Command& whole(const char* name, Whole& target, std::uint64_t lowest, std::uint64_t highest,
                 const char* summary, bool required = false) {
    const auto store = [=, &target](const std::string& given) {
      std::uint64_t value = 0;
      const auto [stop, error] = std::from_chars(given.data(), given.data() + given.size(), value);
      if (error != std::errc() || stop != given.data() + given.size() || value < lowest ||
          value > highest) {
        throw InputError(std::string(name) + " takes a whole number from " +
                         std::to_string(lowest) + " to " + std::to_string(highest) + ", not " +
                         in_quotes(given));
      }
      target = static_cast<Whole>(value);
    };
    app_->add_option_function<std::string>(name, store, summary)
        ->type_name("N")
        ->required(required);
    return *this;
  }

  Command& algorithm_and_file() {
    return text("ALGORITHM", arguments_.name,
                "problem/method, or a problem for its fastest sound method")
        .text("FILE", arguments_.file, "the input, or - for standard input");
  }

  Command& kernel() {
    return text("--kernel", arguments_.kernel, "the arithmetic; filtered by default");
  }

  /// The first is the default.
  Command& formats(const std::vector<std::string>& known) {
    std::string summary;
    for (const std::string& format : known) summary += (summary.empty() ? "" : " | ") + format;
    const auto store = [known, &target = arguments_.format](const std::string& given) {
      if (std::ranges::find(known, given) == known.end()) reject_name("format", given, known);
      target = given;
    };
    app_->add_option_function<std::string>("--format", store, summary);
    return *this;
  }

  Command& output(const char* summary = "write to this file", bool required = false) {
    app_->add_option("-o,--output", arguments_.output, summary)->required(required);
    return *this;
  }

  Command& directories() {
    app_->add_option("DIR", arguments_.directories, "results of one suite, or its shards")
        ->required();
    return *this;
  }

  void runs(int (*command)(const Arguments&), int& exit_code) {
    app_->callback(
        [command, &exit_code, &arguments = arguments_] { exit_code = command(arguments); });
  }

 private:
  CLI::App* app_;
  Arguments& arguments_;
};

void declare_commands(CLI::App& app, Arguments& given, int& exit_code) {
  const auto command = [&](const char* name, const char* summary) {
    return Command(app, given, name, summary);
  };
  command("list", "Show the kernels, algorithms, generators and suites")
      .formats({"text", "json"})
      .output()
      .runs(list_command, exit_code);
  command("generate", "Print an input from a seeded family")
      .text("FAMILY", given.name, "a generator, with any parameters: grid-decimal:step=0.05,ulps=2")
      .whole("-n", given.n, 0, most_rows, "how many rows", true)
      .whole("--seed", given.seed, 0, UINT64_MAX, "1 by default")
      .output()
      .runs(generate_command, exit_code);
  command("solve", "Run an algorithm and print its answer")
      .algorithm_and_file()
      .kernel()
      .whole("--threads", given.threads, 1, 1024, "for methods that can use them; 1 by default")
      .formats({"json", "summary"})
      .output()
      .runs(solve_command, exit_code);
  command("check", "Run an algorithm and judge its answer exactly")
      .algorithm_and_file()
      .kernel()
      .formats({"text", "json"})
      .output()
      .runs(check_command, exit_code);
  command("run", "Run or resume a suite of trials, and print its report")
      .text("SUITE", given.name, "a built-in name or a TOML file")
      .output("the directory for the results", true)
      .whole("--jobs", given.jobs, 1, 1024, "worker processes; one a core by default")
      .text("--shard", given.shard, "I/N runs share I of N, counting from 0")
      .runs(run_command, exit_code);
  command("report", "Make the tables from saved results")
      .directories()
      .formats({"md"})
      .output()
      .runs(report_command, exit_code);
}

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
      if (word.starts_with("--") && std::ranges::find(options, word) == options.end()) {
        reject_name("option", word, options);
      }
    }
    return;
  }
  reject_name("command", argv[1], known);
}

int parse_and_run(int argc, const char* const* argv) {
  CLI::App app("cocirc finds out where planar geometry code goes wrong on degenerate input.",
               "cocirc");
  app.require_subcommand(1);
  app.set_version_flag("--version", [] {
    const Provenance program = this_program();
    return "cocirc " + program.version + " (" + program.commit + ")";
  });
  app.footer(catalogue_names);
  Arguments arguments;
  int exit_code = exit_done;
  declare_commands(app, arguments, exit_code);
  if (argc < 2) {
    std::cerr << app.help();
    return exit_bad_call;
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    reject_unknown_names(app, argc, argv);
    throw InputError(std::string(error.what()) + "; see --help");
  }
  return exit_code;
}

}  // namespace
}  // namespace detail

int run_command_line(int argc, const char* const* argv) {
  std::ios::sync_with_stdio(false);
  std::signal(SIGXFSZ, SIG_IGN);  // a write past the size limit then fails as on a full disk
  try {
    return detail::parse_and_run(argc, argv);
  } catch (const std::bad_alloc&) {
    std::cerr << "cocirc: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "cocirc: " << error.what() << '\n';
  }
  return detail::exit_bad_call;
}

}  // namespace cocirc
