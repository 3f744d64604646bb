#include <fmt/format.h>

#include <cocirc/experiments/cli/output_options.hpp>
#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/reports/study.hpp>
#include <cocirc/experiments/trials/peers.hpp>

namespace cocirc::detail {
namespace {

/// An entry of a catalogue, as text shows it and as the members of a JSON object.
struct Listed {
  std::string name;
  std::string summary;
  std::function<void(JsonWriter&)> write_members;
  std::span<const Parameter> parameters = {};
};

Listed listed(
    std::string_view name, const std::string& summary,
    const std::function<void(JsonWriter&)>& more = [](JsonWriter&) {}) {
  return {std::string(name), summary, [=](JsonWriter& json) {
            json.member("name", name);
            json.member("summary", summary);
            more(json);
          }};
}

Listed listed(const Parameter& parameter) {
  std::string summary(parameter.summary);
  if (!parameter.choices.empty())
    summary += fmt::format(": {}", fmt::join(parameter.choices, ", "));
  return listed(parameter.name, summary, [&](JsonWriter& json) {
    json.member("default", parameter.preset);
    json.member("lowest", parameter.lowest);
    json.member("highest", parameter.highest);
    if (!parameter.choices.empty()) json.member("choices", parameter.choices);
  });
}

Listed listed(const KernelEntry& kernel) {
  Listed entry = listed(kernel.name, kernel.summary, [&](JsonWriter& json) {
    json.member("exact", kernel.exact);
    if (kernel.parameter.empty()) return;
    json.member("parameter", kernel.parameter);
    json.member("example", kernel.name + ":" + kernel.example);
  });
  if (!kernel.parameter.empty()) entry.name += ":" + kernel.parameter;
  return entry;
}

Listed listed(const Problem& problem, const Method& method) {
  Listed entry = listed(method.name, method.summary, [&](JsonWriter& json) {
    json.member("sound", method.sound);
    json.member("default", &method == &problem.methods.front());
    json.member("complexity", method.complexity.text);
    json.member("rows", problem.schema().name);
  });
  entry.summary += fmt::format(", {}{}", method.complexity.text, method.sound ? "" : " (unsound)");
  return entry;
}

Listed listed(const Family& family) {
  Listed entry = listed(family.name, std::string(family.summary), [&](JsonWriter& json) {
    json.member("rows", family.schema.name);
    json.key("parameters").objects(family.parameters, [&](const Parameter& p) {
      listed(p).write_members(json);
    });
  });
  entry.parameters = family.parameters;
  return entry;
}

std::vector<std::pair<std::string, std::vector<Listed>>> catalogues() {
  std::vector<std::pair<std::string, std::vector<Listed>>> all;
  const auto add = [&](const char* kind, Listed entry) {
    if (all.empty() || all.back().first != kind) all.push_back({kind, {}});
    all.back().second.push_back(std::move(entry));
  };
  for (const KernelEntry& kernel : kernel_catalogue()) add("kernels", listed(kernel));
  for (const Problem& problem : problem_catalogue()) {
    for (const Method& method : problem.methods) add("algorithms", listed(problem, method));
  }
  for (const Family& family : family_catalogue()) add("generators", listed(family));
  for (const Parameter& parameter : common_parameters()) add("modifiers", listed(parameter));
  for (const BuiltInSuite& suite : built_in_suites()) {
    const std::string description = description_of(suite);
    add("suites", listed(suite.name, description.substr(0, description.find(". "))));
  }
  for (const StudyEntry& study : study_catalogue())
    add("tables", listed(study.name, std::string(study.summary)));
  for (const Peer& peer : peer_catalogue())
    add("peers", listed(peer.name,
                        fmt::format("--subject '{}', which needs {}", peer.command, peer.package)));
  return all;
}

std::string catalogue_text() {
  std::string text;
  for (const auto& [kind, entries] : catalogues()) {
    text += (text.empty() ? "" : "\n") + kind;
    text +=
        kind == "modifiers" ? " (of any generator, as in grid-decimal:step=0.05,ulps=2)\n" : "\n";
    for (const Listed& entry : entries) {
      text += fmt::format("  {:<31} {}\n", entry.name, entry.summary);
      for (const Parameter& p : entry.parameters)
        text += fmt::format("    {:<31} {}\n", fmt::format("{}={}", p.name, p.preset),
                            listed(p).summary);
    }
  }
  return text;
}

}  // namespace

std::string catalogue_names() {
  std::string text;
  for (const auto& [kind, entries] : catalogues()) {
    if (kind == "modifiers" || kind == "tables" || kind == "peers") continue;
    std::string line = fmt::format("{:<11}", kind + ":");
    for (const Listed& entry : entries) {
      if (line.size() + entry.name.size() >= 100)
        text += std::exchange(line, std::string(11, ' ')) + "\n";
      line += " " + entry.name;
    }
    text += line + "\n";
  }
  return text;
}

int list_command(Invocation& call) {
  const OutputOptions output(call);
  call.parse();
  const auto fill = [](JsonWriter& json) {
    for (const auto& [kind, entries] : catalogues())
      json.key(kind).objects(entries, [&](const Listed& entry) { entry.write_members(json); });
  };
  write_file(output.path, output.format == "json" ? json_object(fill) : catalogue_text());
  return exit_done;
}

}  // namespace cocirc::detail
