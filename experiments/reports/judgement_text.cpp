#include <cocirc/experiments/reports/document.hpp>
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

}  // namespace cocirc::detail
