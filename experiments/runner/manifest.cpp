#include <fstream>

#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/runner/manifest.hpp>
#include <cocirc/experiments/trials/case_file.hpp>
#include <cocirc/generators/readers/json_document.hpp>

#include "build_facts.hpp"

namespace cocirc::detail {
namespace {

std::string processor_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    const std::size_t colon = line.find(": ");
    if (line.starts_with("model name") && colon != std::string::npos) return line.substr(colon + 2);
  }
  return "unknown";
}

/// The version of the whole directory: the manifest, and the lines of trials and timings.
constexpr std::uint64_t results_format = 1;

void write_subject(JsonWriter& json, const SubjectSpec& spec) {
  json.member("command", spec.command);
  json.member("persistent", spec.persistent);
  json.member("time-limit", spec.seconds);
  json.member("memory-limit", spec.memory_mib);
  json.member("version", spec.version);
  if (!spec.contracts.empty()) json.key("contracts").members(spec.contracts);
}

void write_suite(JsonWriter& json, const Suite& suite) {
  json.member("name", suite.name);
  json.member("description", suite.description);
  json.member("seed", suite.seed);
  json.member("time-limit", suite.time_limit);
  json.member("tolerance", suite.tolerance);
  if (!suite.contract.empty()) json.member("contract", suite.contract);
  json.member("keep", suite.keep);
  json.member("timed", suite.timed);
  json.member("repeats", suite.repeats);
  json.member("tables", suite.tables);
  json.key("options").members(suite.options);
  json.key("subjects").object([&] {
    for (const auto& subject : suite.subjects)
      json.key(subject.first).short_object([&] { write_subject(json, subject.second); });
  });
  json.member("notes", suite.notes);
  if (!suite.files.empty()) {
    json.key("files").objects(suite.files, [&](const auto& file) {
      json.member("name", file.first.first);
      json.member("shape", file.first.second);
      json.member("width", file.second.width);
      json.member("rings", file.second.are_rings);
      write_rows_json(json.key("rows"), file.second);
    });
  }
  json.key("cells").objects(suite.cells, [&](const Cell& cell) {
    write_labels(json, cell);
    json.member("trials", cell.trials);
  });
}

std::vector<std::string> strings_in(const JsonValue& list) {
  std::vector<std::string> strings;
  for (const JsonValue entry : list.elements()) strings.push_back(entry.text());
  return strings;
}

Suite suite_from(const JsonValue& json) {
  Suite suite;
  suite.name = json["name"].text();
  suite.description = json["description"].text();
  suite.seed = json["seed"].whole();
  suite.time_limit = json["time-limit"].number();
  if (json.find("tolerance")) suite.tolerance = json["tolerance"].number();
  if (json.find("contract")) suite.contract = json["contract"].text();
  suite.keep = json["keep"].whole();
  suite.timed = json["timed"].whole();
  suite.repeats = json["repeats"].whole();
  suite.tables = strings_in(json["tables"]);
  suite.notes = strings_in(json["notes"]);
  suite.options = json.texts("options");
  for (const JsonValue spec : json["subjects"].members())
    suite.subjects[std::string(spec.key())] = {
        spec["command"].text(),       spec["persistent"].boolean(), spec["time-limit"].number(),
        spec["memory-limit"].whole(), spec["version"].text(),       spec.texts("contracts")};
  for (const JsonValue file :
       json.find("files") ? json["files"].elements().listed() : std::vector<JsonValue>()) {
    const std::uint64_t width = file["width"].whole();
    if (width < 2 || width > 5) file["width"].fail("a row has 2 to 5 numbers");
    // The problem says what the rows mean. Here any schema serves that stores them alike.
    Schema schema = width == 4 && !file["rings"].boolean() ? segment_rows : point_rows;
    std::fill_n(schema.scalars.begin(), width - schema.width(), Scalar::z);
    schema.columns = "the file's width";
    suite.files[{file["name"].text(), file["shape"].text()}] = rows_from(file["rows"], {schema});
  }
  for (const JsonValue cell : json["cells"].elements()) {
    if (cell["trials"].whole() > most_trials - suite.trial_count()) cell.fail("too many trials");
    suite.cells.push_back({cell["algorithm"].text(), cell["kernel"].text(),
                           cell["generator"].text(), cell["n"].whole(), suite.trial_count(),
                           cell["trials"].whole()});
  }
  return suite;
}

}  // namespace

void write_manifest(const Path& directory, const Manifest& manifest) {
  const Provenance& made = manifest.provenance;
  write_file(directory / "manifest.json", json_object([&](JsonWriter& json) {
               json.member("format", results_format);
               json.member("version", made.version);
               json.member("commit", made.commit);
               json.member("compiler", made.compiler);
               json.member("flags", made.flags);
               json.member("cpu", made.cpu);
               json.key("shard").short_object([&] {
                 json.member("index", manifest.shard.index);
                 json.member("count", manifest.shard.count);
               });
               json.key("suite").object([&] { write_suite(json, manifest.suite); });
             }));
}

Manifest read_manifest(const Path& directory) {
  const std::string path = (directory / "manifest.json").string();
  const SourceText text(read_file(path), path);
  const JsonDocument document(text);
  const JsonValue json = document.root();
  json.require_format(results_format);
  const Shard shard{json["shard"]["index"].whole(), json["shard"]["count"].whole()};
  if (shard.index >= shard.count) json["shard"].fail("the shard's index must be below its count");
  return {suite_from(json["suite"]),
          shard,
          {json["version"].text(), json["commit"].text(), json["compiler"].text(),
           json["flags"].text(), json["cpu"].text()}};
}

bool is_stored_result(const Path& path) {
  std::error_code error;
  const Path real = std::filesystem::canonical(path, error);
  const auto is_results = [&](const Path& directory) {
    return exists(directory / "manifest.json", error) && exists(directory / "trials.jsonl", error);
  };
  if (error || !is_regular_file(real, error)) return false;
  const Path name = real.filename();
  if (name == "manifest.json" || name == "trials.jsonl" || name == "timings.jsonl")
    return is_results(real.parent_path());
  return real.parent_path().filename() == "cases" && real.extension() == ".json" &&
         is_results(real.parent_path().parent_path());
}

Provenance this_program() {
  return {COCIRC_VERSION, COCIRC_COMMIT, COCIRC_COMPILER, COCIRC_FLAGS, processor_name()};
}

}  // namespace cocirc::detail
