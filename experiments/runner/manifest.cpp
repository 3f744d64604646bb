#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/io/json_tree.hpp>
#include <cocirc/experiments/runner/manifest.hpp>
#include <cocirc/generators/readers/json_tape.hpp>

namespace cocirc::detail {
namespace {

/// The version of the whole directory: the manifest, and the lines of trials and timings.
constexpr std::uint64_t results_format = 1;

Json suite_json(const Suite& suite) {
  Json cells = Json::array();
  for (const Cell& cell : suite.cells) {
    cells.push_back({{"algorithm", cell.algorithm},
                     {"kernel", cell.kernel},
                     {"generator", cell.generator},
                     {"n", cell.n},
                     {"trials", cell.trials}});
  }
  Json subjects = Json::object();
  for (const auto& [name, spec] : suite.subjects) {
    subjects[name] = {{"command", spec.command},
                      {"persistent", spec.persistent},
                      {"time-limit", spec.seconds},
                      {"memory-limit", spec.memory_mib},
                      {"version", spec.version}};
  }
  return {{"name", suite.name},       {"description", suite.description},
          {"seed", suite.seed},       {"time-limit", suite.time_limit},
          {"keep", suite.keep},       {"timed", suite.timed},
          {"repeats", suite.repeats}, {"tables", suite.tables},
          {"options", suite.options}, {"subjects", subjects},
          {"notes", suite.notes},     {"cells", cells}};
}

std::vector<std::string> strings_in(const JsonValue& list) {
  std::vector<std::string> strings;
  for (const JsonValue entry : list) strings.push_back(entry.text());
  return strings;
}

Suite suite_from(const JsonValue& json) {
  Suite suite;
  suite.name = json["name"].text();
  suite.description = json["description"].text();
  suite.seed = json["seed"].whole();
  suite.time_limit = json["time-limit"].number();
  suite.keep = json["keep"].whole();
  suite.timed = json["timed"].whole();
  suite.repeats = json["repeats"].whole();
  suite.tables = strings_in(json["tables"]);
  suite.notes = strings_in(json["notes"]);
  suite.options = json.texts("options");
  for (const JsonValue& spec : json["subjects"].members()) {
    suite.subjects[std::string(spec.key())] = {
        spec["command"].text(), spec["persistent"].boolean(), spec["time-limit"].number(),
        spec["memory-limit"].whole(), spec["version"].text()};
  }
  for (const JsonValue cell : json["cells"]) {
    if (cell["trials"].whole() > most_trials - suite.trial_count()) cell.fail("too many trials");
    suite.cells.push_back({cell["algorithm"].text(), cell["kernel"].text(),
                           cell["generator"].text(), cell["n"].whole(), suite.trial_count(),
                           cell["trials"].whole()});
  }
  return suite;
}

}  // namespace

void write_manifest(const std::filesystem::path& directory, const Manifest& manifest) {
  const Provenance& made = manifest.provenance;
  write_file(directory / "manifest.json",
             pretty({{"format", results_format},
                     {"version", made.version},
                     {"commit", made.commit},
                     {"compiler", made.compiler},
                     {"flags", made.flags},
                     {"cpu", made.cpu},
                     {"shard", {{"index", manifest.shard.index}, {"count", manifest.shard.count}}},
                     {"suite", suite_json(manifest.suite)}}));
}

Manifest read_manifest(const std::filesystem::path& directory) {
  const std::string path = (directory / "manifest.json").string();
  const SourceText text(read_file(path), path);
  const JsonTape tape(text);
  const JsonValue json = tape.root();
  json.require_format(results_format);
  const Shard shard{json["shard"]["index"].whole(), json["shard"]["count"].whole()};
  if (shard.index >= shard.count) json["shard"].fail("the shard's index must be below its count");
  return {suite_from(json["suite"]),
          shard,
          {json["version"].text(), json["commit"].text(), json["compiler"].text(),
           json["flags"].text(), json["cpu"].text()}};
}

}  // namespace cocirc::detail
