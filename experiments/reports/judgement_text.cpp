#include <algorithm>

#include <cocirc/experiments/reports/formats.hpp>
#include <cocirc/experiments/reports/judgement_text.hpp>

namespace cocirc::detail {

std::string judgement_text(const Judgement& judgement) {
  std::string text(name_of(judgement.verdict));
  if (!judgement.message.empty()) text += ": " + judgement.message;
  if (!judgement.invariant.empty()) text += "\n  invariant: " + judgement.invariant;
  for (const std::string& other : judgement.also_violated) text += ", " + other;
  if (!judgement.witness.empty()) text += "\n  witness:  ";
  for (const Index row : judgement.witness) text += " " + std::to_string(row);
  if (judgement.ulps) text += "\n  size:      " + figure_text(*judgement.ulps) + " ulps";
  return text + "\n";
}

Json judgement_json(const Judgement& judgement) {
  Json json{{"verdict", name_of(judgement.verdict)}};
  if (judgement.verdict == Verdict::correct) return json;
  json["invariant"] = judgement.invariant;
  json["message"] = judgement.message;
  json["witness"] = judgement.witness;
  if (judgement.ulps) json["ulps"] = *judgement.ulps;
  json["euler"] = judgement.caught_by_euler;
  json["also_violated"] = judgement.also_violated;
  return json;
}

Json sign_counts_json(const Lockstep& lockstep) {
  Json json = Json::object();
  for (const auto& [predicate, counts] : lockstep.counts()) {
    Json& entry = json[std::string(predicate)] = {{"calls", counts.calls},
                                                  {"true_zeros", counts.true_zeros},
                                                  {"false_zeros", counts.false_zeros},
                                                  {"missed_zeros", counts.missed_zeros},
                                                  {"opposite", counts.opposite}};
    if (counts.by_stage.empty()) continue;
    for (const std::string_view stage : stage_names)
      entry["by_" + std::string(stage)] =
          counts.by_stage.contains(stage) ? counts.by_stage.at(stage) : 0;
  }
  return json;
}

std::string sign_counts_text(const Lockstep& lockstep) {
  Table table{"", "", 1, {}};
  const Json json = sign_counts_json(lockstep);
  for (const auto& [predicate, counts] : json.items()) {
    table.header = {"predicate"};
    table.rows.push_back({predicate});
    for (const auto& [name, count] : counts.items()) {
      std::ranges::replace(table.header.emplace_back(name), '_', ' ');
      table.rows.back().emplace_back(count.dump());
    }
  }
  return table.rows.empty() ? "" : markdown(table);
}

}  // namespace cocirc::detail
