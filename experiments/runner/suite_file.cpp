#include <algorithm>
#include <cmath>
#include <filesystem>
#include <set>
#include <tuple>

#include <toml++/toml.h>

#include <cocirc/experiments/runner/suite.hpp>
#include <cocirc/experiments/trials/contract.hpp>
#include <cocirc/experiments/trials/peers.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

constexpr std::int64_t suite_format = 1;
constexpr std::size_t most_cells = 1'000'000;

/// The keys that a [[part]] may set for itself.
struct Part {
  std::vector<std::string> algorithms;
  std::vector<std::string> kernels{"double", "filtered", "exact"};
  std::vector<std::string> generators;
  /// Each with the node that names it.
  std::vector<std::pair<std::string, const toml::node*>> files;
  std::vector<std::size_t> sizes;
  std::uint64_t trials = 100;
};

class SuiteReader {
 public:
  SuiteReader(const std::string& source, ProbeOfTable probe_of, const SubjectSpec& subject,
              const Options& options)
      : source_(source), probe_of_(probe_of) {
    suite_.options = options;
    if (!subject.command.empty()) suite_.subjects["subject"] = subject;
  }

  Suite read(const toml::table& top) {
    const toml::node* format = top.get("format");
    if (format != nullptr && whole(*format, "format", 1, INT64_MAX) > suite_format)
      fail(*format, "this suite has a newer format than this cocirc reads");
    suite_.name = Path(source_).stem().string();
    if (const toml::node* options = top.get("options"))
      read_suite_key("options", *options);  // they choose methods
    if (const toml::node* own = top.get("own-contracts")) {
      if (!own->is_boolean()) fail(*own, "'own-contracts' takes true or false");
      has_own_contracts_ = own->value_or(false);
    }
    Part common;
    for (const auto& [key, value] : top) {
      if (!read_suite_key(key.str(), value) && !read_part_key(key.str(), value, common))
        reject_key(key.str(), value, true);
    }
    const toml::node* parts = top.get("part");
    if (parts == nullptr) {
      add_cells(common, top);
      return suite_;
    }
    if (!parts->is_array_of_tables()) fail(*parts, "'part' must be written as [[part]] tables");
    for (const toml::node& table : *parts->as_array()) {
      Part part = common;
      for (const auto& [key, value] : *table.as_table()) {
        if (!read_part_key(key.str(), value, part)) reject_key(key.str(), value, false);
      }
      add_cells(part, table);
    }
    return suite_;
  }

 private:
  [[noreturn]] void fail(const toml::node& node, const std::string& cause) const {
    throw InputError(source_ + ", line " + std::to_string(node.source().begin.line) + ": " + cause);
  }

  /// Adds the node's line to whatever `action` objects to.
  void at(const toml::node& node, const auto& action) const {
    try {
      action();
    } catch (const InputError& error) {
      fail(node, error.what());
    }
  }

  void reject_key(std::string_view key, const toml::node& value, bool top_level) const {
    std::vector<std::string> keys{"algorithms", "kernels", "generators",
                                  "files",      "sizes",   "trials"};
    if (top_level)
      keys.insert(keys.end(),
                  {"format", "name", "description", "seed", "time-limit", "tolerance", "contract",
                   "keep", "jobs", "timed", "repeats", "tables", "first-screen", "options",
                   "subjects", "peers", "own-contracts", "part"});
    at(value, [&] { reject_name("key", key, keys); });
  }

  [[nodiscard]] std::string text(const toml::node& node, std::string_view key) const {
    if (!node.is_string()) fail(node, in_quotes(key) + " takes text in quotes");
    return node.as_string()->get();
  }

  [[nodiscard]] std::uint64_t whole(const toml::node& node, std::string_view key,
                                    std::int64_t lowest, std::int64_t highest) const {
    const std::optional<std::int64_t> value = node.value<std::int64_t>();
    if (!node.is_number() || !value || *value < lowest || *value > highest)
      fail(node, in_quotes(key) + " takes whole numbers from " + std::to_string(lowest) + " to " +
                     std::to_string(highest));
    return static_cast<std::uint64_t>(*value);
  }

  [[nodiscard]] auto list(const toml::node& node, std::string_view key, const auto& element) const {
    if (!node.is_array() || node.as_array()->empty())
      fail(node, in_quotes(key) + " takes a list in brackets, with at least one entry");
    std::vector<decltype(element(node))> values;
    for (const toml::node& entry : *node.as_array()) {
      auto value = element(entry);
      if (std::ranges::find(values, value) != values.end())
        fail(entry, in_quotes(key) + " has the same entry twice");
      values.push_back(std::move(value));
    }
    return values;
  }

  /// `check` throws for a bad name, and may complete a good one.
  [[nodiscard]] std::vector<std::string> names(const toml::node& node, std::string_view key,
                                               const auto& check) const {
    return list(node, key, [&](const toml::node& entry) {
      std::string name = text(entry, key);
      at(entry, [&] { check(name); });
      return name;
    });
  }

  [[nodiscard]] const toml::table& table_of(const toml::node& node, std::string_view key) const {
    if (!node.is_table()) fail(node, in_quotes(key) + " takes a table");
    return *node.as_table();
  }

  [[nodiscard]] double seconds(const toml::node& node, std::string_view key) const {
    const double value = node.value_or(0.0);
    if (value > 0 && value <= 1e6) return value;
    fail(node, in_quotes(key) + " takes seconds, above 0 and at most 1000000");
  }

  /// A command, or a table with one.
  [[nodiscard]] SubjectSpec subject_from(const toml::node& node) const {
    if (!node.is_table()) return {text(node, "subjects")};
    SubjectSpec spec;
    for (const auto& [name, value] : *node.as_table()) {
      const std::string_view key = name.str();
      if (key == "command") {
        spec.command = text(value, key);
      } else if (key == "persistent") {
        if (!value.is_boolean()) fail(value, "'persistent' takes true or false");
        spec.persistent = value.value_or(false);
      } else if (key == "time-limit") {
        spec.seconds = seconds(value, key);
      } else if (key == "memory-limit") {
        spec.memory_mib = whole(value, key, 1, 1 << 30);
      } else {
        at(value, [&] {
          reject_name("key", key, {"command", "persistent", "time-limit", "memory-limit"});
        });
      }
    }
    if (spec.command.empty()) fail(node, "the key 'command' is missing");
    return spec;
  }

  void add_peers(const toml::node& value) {
    const auto peer_named = [](const std::string& name) {
      return find_named(peer_catalogue(), "peer", name);
    };
    for (const std::string& name : names(value, "peers", peer_named)) {
      if (const std::optional<SubjectSpec> spec = find_peer(peer_named(name))) {
        suite_.subjects["subject:" + name] = *spec;
        if (has_own_contracts_)
          suite_.subjects["subject:" + name].contracts = peer_named(name).contracts;
      } else {
        suite_.notes.push_back("The peer " + name + " is left out: it needs " +
                               std::string(peer_named(name).package) +
                               ", which ./run.sh --with-peers installs.");
      }
    }
  }

  bool read_suite_key(std::string_view key, const toml::node& value) {
    if (key == "name") {
      suite_.name = text(value, key);
    } else if (key == "description") {
      suite_.description = text(value, key);
    } else if (key == "seed") {
      suite_.seed = whole(value, key, 0, INT64_MAX);
    } else if (key == "keep") {
      suite_.keep = whole(value, key, 0, 1000);
    } else if (key == "jobs") {
      suite_.most_jobs = static_cast<unsigned>(whole(value, key, 1, 1024));
    } else if (key == "timed") {
      suite_.timed = whole(value, key, 0, 10'000);
    } else if (key == "repeats") {
      suite_.repeats = whole(value, key, 1, 100);
    } else if (key == "subjects") {
      for (const auto& [name, entry] : table_of(value, key))
        suite_.subjects["subject:" + std::string(name.str())] = subject_from(entry);
    } else if (key == "peers") {
      add_peers(value);
    } else if (key == "time-limit") {
      suite_.time_limit = seconds(value, key);
    } else if (key == "tolerance") {
      suite_.tolerance = value.value_or(-1.0);
      if (std::isnan(suite_.tolerance) || suite_.tolerance < 0 || suite_.tolerance > 1e300)
        fail(value, "'tolerance' takes a number from 0 to 1e300");
    } else if (key == "contract") {
      suite_.contract = text(value, key);
      at(value, [&] { return Contract(suite_.contract); });
    } else if (key == "tables") {
      suite_.tables = names(value, key, [&](const std::string& name) {
        const Probe probe = probe_of_(name);
        if (probe != nullptr && std::ranges::count(suite_.probes, probe) == 0)
          suite_.probes.push_back(probe);
      });
    } else if (key == "first-screen") {
      suite_.first_screen = text(value, key);
      at(value, [&] { probe_of_(suite_.first_screen); });
    } else if (key == "options") {
      for (const auto& [option, setting] : table_of(value, key)) {
        const std::string_view name = option.str();
        std::vector<std::string> known;
        for (const ProblemOption* own : all_problem_options()) known.emplace_back(own->name);
        if (std::ranges::count(known, name) == 0)
          at(setting, [&] { reject_name("option", name, known); });
        suite_.options.try_emplace(std::string(name), text(setting, name));
      }
    } else {
      return key == "format" || key == "part" || key == "own-contracts";
    }
    return true;
  }

  bool read_part_key(std::string_view key, const toml::node& value, Part& part) const {
    if (key == "algorithms") {
      part.algorithms = names(value, key, [&](std::string& name) {
        name = find_algorithm(name, suite_.options).method->name;
      });
    } else if (key == "kernels") {
      const bool subjects_only = value.is_array() && value.as_array()->empty();
      part.kernels.clear();
      if (!subjects_only)
        part.kernels = names(value, key, [](const std::string& name) { NamedKernel{name}; });
    } else if (key == "generators") {
      part.generators = names(value, key, [](const std::string& name) { Generator{name}; });
    } else if (key == "files") {
      part.files.clear();
      for (const std::string& name : names(value, key, [](const std::string&) {}))
        part.files.emplace_back(name, value.as_array()->get(part.files.size()));
    } else if (key == "sizes") {
      part.sizes =
          list(value, key, [&](const toml::node& size) { return whole(size, key, 0, most_rows); });
    } else if (key == "trials") {
      part.trials = whole(value, key, 1, most_trials);
    } else {
      return false;
    }
    return true;
  }

  /// An algorithm meets those of the generators that make its kind of rows.
  void add_cells(const Part& part, const toml::node& place) {
    if (part.algorithms.empty()) fail(place, "the key 'algorithms' is missing");
    if (part.generators.empty() && part.files.empty())
      fail(place, "the key 'generators' is missing, and there are no 'files'");
    if (part.sizes.empty() && !part.generators.empty()) fail(place, "the key 'sizes' is missing");
    for (const std::string& algorithm : part.algorithms) {
      const Problem& problem = *find_algorithm(algorithm).problem;
      std::vector<std::string> generators = part.generators;
      std::erase_if(generators, [&](const std::string& name) {
        return !problem.takes(schema_of(Generator(name)), find_algorithm(algorithm).method->domain);
      });
      if (generators.empty() && !part.generators.empty())
        fail(place, "no generator makes the " + std::string(problem.schema().name) + " that '" +
                        algorithm + "' takes");
      const auto add_input = [&](const std::string& name, std::size_t n, std::uint64_t trials) {
        for (const std::string& kernel : part.kernels) {
          if (!add_cell({algorithm, kernel, name, n, 0, trials}, place))
            fail(place, "this part repeats a combination of an earlier one");
        }
        for (const auto& [subject, spec] : suite_.subjects) {
          if (spec.contracts.empty() || spec.contracts.contains(problem.name))
            add_cell({problem.name, subject, name, n, 0, trials}, place);
        }
      };
      for (const std::string& generator : generators) {
        for (const std::size_t n : part.sizes) add_input(generator, n, part.trials);
      }
      for (const auto& [name, node] : part.files) {
        const Rows* rows = nullptr;
        bool varies = problem.takes_queries;
        at(*node, [&, &description = name] {
          rows = &file_for(description.substr(0, description.find(':')), problem);
          varies = varies_by_seed(generator_of(
                       *rows, problem.schema_of({*rows, {}, suite_.options}), description)) ||
                   varies;
        });
        add_input(name, rows->size(), varies ? part.trials : 1);
      }
    }
    if (suite_.cells.empty()) fail(place, "there is neither a kernel nor a subject to run");
  }

  /// A relative path starts from the suite's folder.
  const Rows& file_for(const std::string& name, const Problem& problem) {
    if (name.empty() || name == "-" ||
        std::ranges::count(family_catalogue(), name, &Family::name) > 0)
      throw InputError("write a file named " + in_quotes(name) + " as " + in_quotes("./" + name));
    const auto [file, is_new] =
        suite_.files.try_emplace({name, std::string(problem.schema().name)});
    const std::string path = (Path(source_).parent_path() / name).string();
    if (is_new)
      file->second = read_rows(SourceText(read_file(path), path),
                               problem.schemas_for(suite_.options), {"", "", warn});
    const Input input{file->second, {}, problem.own_options(suite_.options)};
    try {
      if (input.items.size() == 0) throw InputError("there are no rows");
      require_fit(problem, input);
    } catch (const InputError& error) {
      throw InputError(path + ": " + error.what());
    }
    return file->second;
  }

  /// False if the suite has this combination already.
  bool add_cell(Cell cell, const toml::node& place) {
    if (!seen_.emplace(cell.algorithm, cell.kernel, cell.generator, cell.n).second) return false;
    cell.first_trial = suite_.trial_count();
    suite_.cells.push_back(cell);
    if (suite_.cells.size() > most_cells || suite_.trial_count() > most_trials)
      fail(place, "a suite may have at most a million combinations and ten billion trials");
    return true;
  }

  const std::string& source_;
  ProbeOfTable probe_of_;
  Suite suite_;
  bool has_own_contracts_ = false;
  std::set<std::tuple<std::string, std::string, std::string, std::size_t>> seen_;
};

Suite parse_suite(std::string bytes, const std::string& source, ProbeOfTable probe_of,
                  const SubjectSpec& subject, const Options& options) {
  const SourceText text(std::move(bytes), source);
  try {
    return SuiteReader(source, probe_of, subject, options).read(toml::parse(text.text()));
  } catch (const toml::parse_error& error) {
    throw InputError(source + ", line " + std::to_string(error.source().begin.line) + ": " +
                     std::string(error.description()));
  }
}

}  // namespace

std::string description_of(const BuiltInSuite& suite) {
  return toml::parse(suite.text)["description"].value_or(std::string());
}

Suite load_suite(const std::string& name_or_path, ProbeOfTable probe_of, const SubjectSpec& subject,
                 const Options& options) {
  const auto suites = built_in_suites();
  const bool is_built_in = std::ranges::count(suites, name_or_path, &BuiltInSuite::name) > 0;
  const bool looks_like_path =
      name_or_path == "-" || name_or_path.find_first_of("./") != std::string::npos;
  if (!is_built_in && (looks_like_path || std::filesystem::is_regular_file(name_or_path)))
    return parse_suite(read_file(name_or_path), source_name(name_or_path), probe_of, subject,
                       options);
  return parse_suite(std::string(find_named(suites, "suite", name_or_path).text), name_or_path,
                     probe_of, subject, options);
}

}  // namespace cocirc::detail
