#include <fmt/format.h>

#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/io/json_tree.hpp>
#include <cocirc/experiments/reports/study.hpp>
#include <cocirc/experiments/runner/suite.hpp>
#include <cocirc/generators/detail/family.hpp>

namespace cocirc::detail {
namespace {

Json parameters_json(const std::vector<Parameter>& parameters) {
  Json list = Json::array();
  for (const Parameter& parameter : parameters) {
    list.push_back({{"name", parameter.name},
                    {"default", parameter.preset},
                    {"lowest", parameter.lowest},
                    {"highest", parameter.highest},
                    {"summary", parameter.summary}});
    if (parameter.choices.empty()) continue;
    list.back()["choices"] = parameter.choices;
    list.back()["summary"] =
        fmt::format("{}: {}", parameter.summary, fmt::join(parameter.choices, ", "));
  }
  return list;
}

Json catalogues() {
  Json all;
  for (const KernelEntry& kernel : kernel_catalogue()) {
    Json entry{{"name", kernel.name}, {"summary", kernel.summary}, {"exact", kernel.exact}};
    if (!kernel.parameter.empty()) {
      entry["parameter"] = kernel.parameter;
      entry["example"] = kernel.name + ":" + kernel.example;
    }
    all["kernels"].push_back(entry);
  }
  for (const Problem& problem : problem_catalogue()) {
    for (const Method& method : problem.methods) {
      all["algorithms"].push_back({{"name", method.name},
                                   {"summary", method.summary},
                                   {"sound", method.sound},
                                   {"default", &method == &problem.methods.front()},
                                   {"complexity", method.complexity.text},
                                   {"rows", problem.shape.name}});
    }
  }
  for (const Family& family : family_catalogue()) {
    all["generators"].push_back({{"name", family.name},
                                 {"summary", family.summary},
                                 {"rows", family.shape.name},
                                 {"parameters", parameters_json(family.parameters)}});
  }
  all["modifiers"] = parameters_json(common_parameters());
  for (const BuiltInSuite& suite : built_in_suites()) {
    const std::string description = description_of(suite);
    all["suites"].push_back(
        {{"name", suite.name}, {"summary", description.substr(0, description.find(". "))}});
  }
  for (const StudyEntry& study : study_catalogue()) {
    all["tables"].push_back({{"name", study.name}, {"summary", study.summary}});
  }
  for (const Peer& peer : peer_catalogue()) {
    all["peers"].push_back(
        {{"name", peer.name},
         {"summary", fmt::format("--subject '{}', built with {}", peer.command, peer.package)}});
  }
  return all;
}

std::string name_text(const Json& entry) {
  const auto name = entry["name"].get<std::string>();
  return entry.contains("parameter") ? name + ":" + entry["parameter"].get<std::string>() : name;
}

std::string entry_text(const Json& entry) {
  std::string summary = entry["summary"].get<std::string>();
  if (entry.contains("complexity")) summary += ", " + entry["complexity"].get<std::string>();
  if (!entry.value("sound", true)) summary += " (unsound)";
  std::string text = fmt::format("  {:<31} {}\n", name_text(entry), summary);
  for (const Json& parameter : entry.value("parameters", Json::array())) {
    const std::string setting =
        fmt::format("{}={}", name_text(parameter), parameter["default"].get<double>());
    text += fmt::format("    {:<31} {}\n", setting, parameter["summary"].get<std::string>());
  }
  return text;
}

}  // namespace

std::string catalogue_names() {
  const Json all = catalogues();
  std::string text;
  for (const char* kind : {"kernels", "algorithms", "generators", "suites"}) {
    std::string line = fmt::format("{:<11}", std::string(kind) + ":");
    for (const Json& entry : all[kind]) {
      if (line.size() + name_text(entry).size() >= 100)
        text += std::exchange(line, std::string(11, ' ')) + "\n";
      line += " " + name_text(entry);
    }
    text += line + "\n";
  }
  return text;
}

int list_command(const Arguments& arguments) {
  const Json all = catalogues();
  std::string text;
  for (const auto& [kind, entries] : all.items()) {
    text += (text.empty() ? "" : "\n") + kind;
    text +=
        kind == "modifiers" ? " (of any generator, as in grid-decimal:step=0.05,ulps=2)\n" : "\n";
    for (const Json& entry : entries) text += entry_text(entry);
  }
  write_file(arguments.output, arguments.format == "json" ? pretty(all) : text);
  return exit_done;
}

}  // namespace cocirc::detail
