#include <algorithm>
#include <csignal>
#include <iostream>
#include <new>

#include <CLI/CLI.hpp>

#include <cocirc/algorithms/failure.hpp>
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
      target = static_cast<Whole>(read_whole(name, given, lowest, highest));
    };
    app_->add_option_function<std::string>(name, store, summary)
        ->type_name("N")
        ->required(required);
    return *this;
  }

  Command& real(const char* name, double& target, double lowest, double highest,
                const char* summary) {
    const auto store = [=, &target](const std::string& given) {
      target = read_real(name, given, lowest, highest);
    };
    app_->add_option_function<std::string>(name, store, summary)->type_name("NUMBER");
    return *this;
  }

  Command& flag(const char* name, bool& target, const char* summary) {
    app_->add_flag(name, target, summary);
    return *this;
  }

  Command& algorithm() {
    return text("ALGORITHM", arguments_.name,
                "problem/method, or a problem for its fastest sound method");
  }

  Command& file() {
    return text("FILE", arguments_.file,
                "rows, CSV, JSON, GeoJSON, WKT, .node or rbox output; - for standard input")
        .text("--columns", arguments_.columns,
              "which columns to read, by name or by number from 1: lon,lat")
        .choice("--decimal", arguments_.decimal, {"point", "comma"});
  }

  Command& problem_options() {
    for (const ProblemOption& option : all_problem_options()) {
      const auto store = [name = option.name, &options = arguments_.options](
                             const std::string& given) { options[name] = given; };
      if (option.is_flag) {
        app_->add_flag_callback("--" + option.name, [store] { store("true"); }, option.summary);
      } else {
        app_->add_option_function<std::string>("--" + option.name, store, option.summary);
      }
    }
    return *this;
  }

  Command& input() {
    takes_input_ = true;
    return file().text("--queries", arguments_.queries, "a file of query points").problem_options();
  }

  Command& case_file() { return text("CASE", arguments_.file, "a case file"); }

  Command& kernel() {
    return text("--kernel", arguments_.kernel, "the arithmetic; filtered by default");
  }

  Command& subject() {
    SubjectSpec& spec = arguments_.subject;
    return text("--subject", spec.command,
                "a shell command that reads the rows and prints an answer")
        .flag("--persistent", spec.persistent,
              "keep one subject process; a line 'end' follows each input and answer")
        .real("--time-limit", spec.seconds, 0.001, 1e6,
              "the subject's seconds for an input; 10 and more for large ones")
        .whole("--memory-limit", spec.memory_mib, 1, 1U << 30U,
               "the subject's MiB; 4096 by default");
  }

  Command& choice(const char* name, std::string& target, const std::vector<std::string>& known) {
    std::string summary;
    for (const std::string& word : known) summary += (summary.empty() ? "" : " | ") + word;
    const auto store = [name, known, &target](const std::string& given) {
      if (std::ranges::find(known, given) == known.end()) reject_name(name + 2, given, known);
      target = given;
    };
    app_->add_option_function<std::string>(name, store, summary);
    return *this;
  }

  Command& filters() {
    app_->add_option("--filter", arguments_.filters,
                     "keep only these: 'kernel=double|float'; may be repeated")
        ->allow_extra_args(false);
    return *this;
  }

  /// The first is the default.
  Command& formats(const std::vector<std::string>& known) {
    return choice("--format", arguments_.format, known);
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
    app_->callback([command, &exit_code, &arguments = arguments_, takes_input = takes_input_] {
      require_separate_output(arguments);
      exit_code = command(takes_input ? completed_from_case(arguments) : arguments);
    });
  }

 private:
  CLI::App* app_;
  Arguments& arguments_;
  bool takes_input_ = false;
};

void declare_commands(CLI::App& app, Arguments& given, int& exit_code) {
  const auto command = [&](const char* name, const char* summary) {
    return Command(app, given, name, summary);
  };
  const std::vector<std::string> text_or_json{"text", "json"};
  const std::vector<std::string> exports{"json", "gtest", "wkt", "rows"};
  const char* const save_case = "save the case here; --format then prints it as well";
  command("list", "Show the kernels, algorithms, generators and suites")
      .formats(text_or_json)
      .output()
      .runs(list_command, exit_code);
  command("generate", "Print an input from a seeded family")
      .text("FAMILY", given.name, "a generator, with any parameters: grid-decimal:step=0.05,ulps=2")
      .whole("-n", given.n, 0, most_rows, "how many rows", true)
      .whole("--seed", given.seed, 0, UINT64_MAX, "1 by default")
      .text("--queries", given.queries, "also write query points to this file")
      .output()
      .runs(generate_command, exit_code);
  command("solve", "Run an algorithm and print its answer")
      .algorithm()
      .input()
      .kernel()
      .whole("--threads", given.threads, 1, 64,
             "for delaunay and voronoi/dual under filtered; 1 by default")
      .formats({"json", "summary", "triangles", "svg", "geojson"})
      .output()
      .runs(solve_command, exit_code);
  command("check", "Run an algorithm or an outside program, and judge its answer exactly")
      .algorithm()
      .input()
      .kernel()
      .subject()
      .flag("--signs", given.count_signs, "also count each predicate's zeros and wrong signs")
      .formats(text_or_json)
      .output()
      .runs(check_command, exit_code);
  command("verify", "Judge an answer that is in a file")
      .text("PROBLEM", given.name, "such as delaunay")
      .input()
      .text("ANSWER", given.second_file, "JSON or plain rows")
      .formats(text_or_json)
      .output()
      .runs(verify_command, exit_code);
  command("inspect", "Say how degenerate a set of points is")
      .file()
      .formats(text_or_json)
      .output()
      .runs(inspect_command, exit_code);
  command("explain", "Find the wrong sign behind a failure")
      .algorithm()
      .input()
      .kernel()
      .formats(text_or_json)
      .output()
      .runs(explain_command, exit_code);
  command("shrink", "Reduce a failing input to a minimal case")
      .algorithm()
      .input()
      .kernel()
      .subject()
      .formats(exports)
      .output(save_case)
      .runs(shrink_command, exit_code);
  command("hunt", "Search for a failing input, and shrink it")
      .algorithm()
      .problem_options()
      .kernel()
      .subject()
      .real("--seconds", given.seconds, 0, 1e9, "how long to search; 10 by default")
      .whole("--seed", given.seed, 0, UINT64_MAX, "1 by default")
      .choice("--verdict", given.verdict, {"wrong", "broken", "aborted", "looped", "crashed"})
      .text("--generator", given.generator, "start from this generator alone")
      .formats(exports)
      .output(save_case)
      .runs(hunt_command, exit_code);
  command("replay", "Run a case again, or print it in another form")
      .case_file()
      .kernel()
      .subject()
      .formats({"text", "json", "gtest", "wkt", "rows"})
      .output()
      .runs(replay_command, exit_code);
  command("draw", "Draw a case as SVG, beside the exact answer")
      .case_file()
      .kernel()
      .subject()
      .output()
      .runs(draw_command, exit_code);
  command("signmap", "Map a predicate's sign over 256 x 256 ulps, as PNG")
      .text("PREDICATE", given.name, "orientation or incircle")
      .file()
      .kernel()
      .formats(text_or_json)
      .output("the picture")
      .runs(signmap_command, exit_code);
  command("regions", "Draw the regions of the nearest site under any metric, as a sampled raster")
      .file()
      .problem_options()
      .output()
      .runs(regions_command, exit_code);
  command("run", "Run or resume a suite of trials, and print its report")
      .text("SUITE", given.name, "a built-in name or a TOML file")
      .output("the directory for the results", true)
      .whole("--jobs", given.jobs, 1, 1024, "worker processes; one a core by default")
      .text("--shard", given.shard, "I/N runs share I of N, counting from 0")
      .subject()
      .runs(run_command, exit_code);
  command("report", "Make the tables from saved results")
      .directories()
      .formats({"md", "tex", "csv", "html"})
      .text("--rows", given.rows,
            "of the table of rates, among algorithm,kernel,generator,n,family,ulps")
      .text("--columns", given.columns, "likewise")
      .filters()
      .text("--table", given.table, "make this table alone")
      .output()
      .runs(report_command, exit_code);
  command("compare", "Show what changed between two runs; exit 1 on a regression")
      .text("BEFORE", given.file, "a results directory")
      .text("AFTER", given.second_file, "another")
      .real("--slower", given.slower, 1, 1e6,
            "a median time this many times the old is a regression too")
      .output()
      .runs(compare_command, exit_code);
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
  } catch (const Aborted& failure) {
    std::cerr << "cocirc: " << failure.what() << '\n';
    return detail::exit_failure;
  } catch (const std::bad_alloc&) {
    std::cerr << "cocirc: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "cocirc: " << error.what() << '\n';
  }
  return detail::exit_bad_call;
}

}  // namespace cocirc
