#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/io/json_file.hpp>
#include <cocirc/experiments/runner/manifest.hpp>

namespace cocirc::detail {
namespace {

/// The version of the whole directory: the manifest and the trial lines.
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
  return {{"name", suite.name},       {"description", suite.description},
          {"seed", suite.seed},       {"time-limit", suite.time_limit},
          {"keep", suite.keep},       {"tables", suite.tables},
          {"options", suite.options}, {"cells", cells}};
}

Suite suite_from(const JsonObject& json, const std::string& source) {
  Suite suite;
  suite.name = json.text("name");
  suite.description = json.text("description");
  suite.seed = json.whole("seed");
  suite.time_limit = json.number("time-limit");
  suite.keep = json.whole("keep");
  suite.options = json.texts("options");
  suite.tables.clear();
  for (const Json& table : json.array("tables")) {
    if (!table.is_string()) json.fail("'tables' must hold strings");
    suite.tables.push_back(table.get<std::string>());
  }
  for (const Json& entry : json.array("cells")) {
    const JsonObject cell(entry, source);
    if (cell.whole("trials") > most_trials - suite.trial_count()) json.fail("too many trials");
    suite.cells.push_back({cell.text("algorithm"), cell.text("kernel"), cell.text("generator"),
                           cell.whole("n"), suite.trial_count(), cell.whole("trials")});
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
  const Json parsed = parse_json(read_file(path), path);
  const JsonObject json(parsed, path);
  json.require_format(results_format);
  const Shard shard{json.object("shard").whole("index"), json.object("shard").whole("count")};
  if (shard.index >= shard.count) json.fail("the shard's index must be below its count");
  return {suite_from(json.object("suite"), path),
          shard,
          {json.text("version"), json.text("commit"), json.text("compiler"), json.text("flags"),
           json.text("cpu")}};
}

}  // namespace cocirc::detail
