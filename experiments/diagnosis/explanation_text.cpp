#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include <cocirc/experiments/diagnosis/explain.hpp>
#include <cocirc/experiments/trials/judgement_text.hpp>
#include <cocirc/kernels/detail/evaluators.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

std::string_view sign_word(Sign sign) {
  return sign == Sign::zero ? "zero" : (sign == Sign::positive ? "positive" : "negative");
}

std::string step_text(const WrongSign& wrong, const Input& input) {
  const std::string place = wrong.step_site ? place_in_input(input, *wrong.step_site) : "";
  return wrong.step + (place.empty() ? "" : " (" + place + ")");
}

struct Operand {
  std::span<const double> numbers;
  std::string from;
  std::vector<std::string> hex;
};

std::vector<Operand> operands_of(const Call& call, const Input& input) {
  std::vector<Operand> operands;
  std::span<const double> rest = call.operands();
  for (const std::size_t width : call.formula().operand_widths()) {
    operands.push_back(
        {rest.first(width), width == 2 ? place_in_input(input, {rest[0], rest[1]}) : "", {}});
    for (const double number : rest.first(width))
      operands.back().hex.push_back(fmt::format("{:a}", number));
    rest = rest.subspan(width);
  }
  return operands;
}

void write_wrong_sign(JsonWriter& json, const WrongSign& wrong, const Input& input) {
  const Call call = wrong.call.call();
  const auto write_sign = [&](const char* key, Sign sign, const auto& value) {
    json.key(key).short_object([&] {
      json.member("sign", static_cast<int>(sign));
      json.member("value", value);
    });
  };
  json.member("call", wrong.call_number);
  json.member("wrong_sign", wrong.wrong_number);
  json.member("predicate", call.formula().name());
  json.key("indices").short_array([&] {
    for (const Point point : wrong.call.points()) {
      const std::size_t row = row_holding(input.items, point);
      row < input.items.size() ? json.value(row) : json.value(nullptr);
    }
  });
  json.key("operands").objects(operands_of(call, input), [&](const Operand& operand) {
    json.member("from", operand.from);
    json.member("decimal", operand.numbers);
    json.member("hex", operand.hex);
  });
  write_sign("computed", wrong.told, wrong.computed);
  write_sign("exact", wrong.call.exact_sign(), exact_value_text(call));
  json.member("step", step_text(wrong, input));
}

}  // namespace

std::string wrong_sign_text(const WrongSign& wrong, const Input& input) {
  const Call call = wrong.call.call();
  std::string text = fmt::format("call {}, {}\n  step:      {}\n", wrong.call_number,
                                 call.formula().name(), step_text(wrong, input));
  for (const auto& [numbers, from, hex] : operands_of(call, input)) {
    std::string decimal;
    for (const double number : numbers) decimal += shortest_decimal(number) + " ";
    text += fmt::format("  {:<11}{:<42}= {}\n", (from.empty() ? "operand" : from) + ":", decimal,
                        fmt::join(hex, " "));
  }
  const std::string computed =
      std::isnan(wrong.computed) ? "no number" : shortest_decimal(wrong.computed);
  return text + fmt::format("  computed:  {}, taken as {}\n  exact:     {}, {}\n", computed,
                            sign_word(wrong.told), exact_value_text(call),
                            sign_word(wrong.call.exact_sign()));
}

std::string explanation_json(const Explanation& explanation, const Input& input) {
  constexpr std::array cause_names{"none", "kernel", "method"};
  return json_object([&](JsonWriter& json) {
    const auto write_if_any = [&](const char* key, const std::optional<WrongSign>& wrong) {
      if (!wrong) return json.member(key, nullptr);
      json.key(key).object([&] { write_wrong_sign(json, *wrong, input); });
    };
    write_members(json, explanation.judgement);
    json.member("cause", cause_names[static_cast<std::size_t>(explanation.cause)]);
    json.member("calls", explanation.calls);
    json.member("wrong_signs", explanation.wrong_signs);
    write_if_any("first", explanation.first);
    write_if_any("decisive", explanation.decisive);
  });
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
  } else if (explanation.judgement.harm == Harm::gross) {
    text += "The signs gave the right topology. The fault is in the rounding of coordinates.\n\n";
  } else if (explanation.first) {
    text += "Every wrong sign was harmless.\n\n";
  }
  return text + judgement_text(explanation.judgement);
}

}  // namespace cocirc::detail
