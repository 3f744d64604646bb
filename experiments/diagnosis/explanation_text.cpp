#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include <cocirc/experiments/diagnosis/explanation_text.hpp>
#include <cocirc/experiments/reports/judgement_text.hpp>
#include <cocirc/kernels/detail/inexact_evaluators.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// The lowest row that holds the point; rows.size() if none does.
std::size_t row_holding(const Rows& rows, Point point) {
  return static_cast<std::size_t>(std::ranges::find(rows.points, point) - rows.points.begin()) /
         (rows.width / 2);
}

std::string_view sign_word(Sign sign) {
  return sign == Sign::zero ? "zero" : (sign == Sign::positive ? "positive" : "negative");
}

std::string step_text(const WrongSign& wrong, const Input& input) {
  const std::string place = wrong.step_site ? place_in_input(input, *wrong.step_site) : "";
  return wrong.step + (place.empty() ? "" : " (" + place + ")");
}

Json wrong_sign_json(const WrongSign& wrong, const Input& input) {
  const Call call = wrong.call.call();
  Json indices = Json::array();
  Json operands = Json::array();
  std::span<const double> rest = call.operands();
  for (const std::size_t width : call.formula().operand_widths()) {
    Json operand{{"from", width == 2 ? place_in_input(input, {rest[0], rest[1]}) : ""}};
    for (const double number : rest.first(width)) {
      operand["decimal"].push_back(number);
      operand["hex"].push_back(fmt::format("{:a}", number));
    }
    if (width == 2) {
      const std::size_t row = row_holding(input.items, {rest[0], rest[1]});
      indices.push_back(row < input.items.size() ? Json(row) : Json());
    }
    operands.push_back(operand);
    rest = rest.subspan(width);
  }
  return {
      {"call", wrong.call_number},
      {"wrong_sign", wrong.wrong_number},
      {"predicate", call.formula().name()},
      {"indices", indices},
      {"operands", operands},
      {"computed", {{"sign", static_cast<int>(wrong.told)}, {"value", wrong.computed}}},
      {"exact",
       {{"sign", static_cast<int>(wrong.call.exact_sign())}, {"value", exact_value_text(call)}}},
      {"step", step_text(wrong, input)}};
}

std::string wrong_sign_text(const WrongSign& wrong, const Input& input) {
  const Json json = wrong_sign_json(wrong, input);
  std::string text = fmt::format("call {}, {}\n  step:      {}\n", wrong.call_number,
                                 wrong.call.call().formula().name(), step_text(wrong, input));
  for (const Json& operand : json["operands"]) {
    std::string decimal;
    std::string hex;
    for (std::size_t i = 0; i < operand["hex"].size(); ++i) {
      decimal += shortest_decimal(operand["decimal"][i].get<double>()) + " ";
      hex += " " + operand["hex"][i].get<std::string>();
    }
    const auto from = operand["from"].get<std::string>();
    text +=
        fmt::format("  {:<11}{:<42}={}\n", (from.empty() ? "operand" : from) + ":", decimal, hex);
  }
  const std::string computed =
      std::isnan(wrong.computed) ? "no number" : shortest_decimal(wrong.computed);
  return text + fmt::format("  computed:  {}, taken as {}\n  exact:     {}, {}\n", computed,
                            sign_word(wrong.told), json["exact"]["value"].get<std::string>(),
                            sign_word(wrong.call.exact_sign()));
}

}  // namespace

std::string place_in_input(const Input& input, Point point) {
  if (const std::size_t row = row_holding(input.items, point); row < input.items.size())
    return "row " + std::to_string(row);
  const std::size_t query = row_holding(input.queries, point);
  return query < input.queries.size() ? "query " + std::to_string(query) : "";
}

Json explanation_json(const Explanation& explanation, const Input& input) {
  constexpr std::array cause_names{"none", "kernel", "method"};
  Json json = judgement_json(explanation.judgement);
  json["cause"] = cause_names[static_cast<std::size_t>(explanation.cause)];
  json["calls"] = explanation.calls;
  json["wrong_signs"] = explanation.wrong_signs;
  json["first"] = explanation.first ? wrong_sign_json(*explanation.first, input) : Json();
  json["decisive"] = explanation.decisive ? wrong_sign_json(*explanation.decisive, input) : Json();
  return json;
}

std::string explanation_text(const Explanation& explanation, const Input& input) {
  std::string text =
      fmt::format("{} of {} signs were wrong.\n\n", explanation.wrong_signs, explanation.calls);
  if (explanation.first)
    text += "First wrong sign: " + wrong_sign_text(*explanation.first, input) + "\n";
  if (const std::optional<WrongSign>& decisive = explanation.decisive) {
    if (decisive->wrong_number == 1) {
      text += "That one is decisive.";
    } else {
      text += "Decisive wrong sign: " + wrong_sign_text(*decisive, input) +
              fmt::format("\nThe {} before it did no lasting harm.", decisive->wrong_number - 1);
    }
    text += fmt::format(
        " With exact signs from call {} on, the answer is correct; from call {} on, the verdict is "
        "{}.\n\n",
        decisive->call_number, decisive->call_number + 1, name_of(explanation.after_decisive));
  } else if (explanation.cause == Cause::method) {
    text += explanation.first ? "It fails with exact signs too" : "No sign was wrong";
    text += ": the method itself is at fault.\n\n";
  } else if (explanation.first) {
    text += "Every wrong sign was harmless.\n\n";
  }
  return text + judgement_text(explanation.judgement);
}

}  // namespace cocirc::detail
