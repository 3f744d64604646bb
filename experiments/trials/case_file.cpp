#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/trials/case_file.hpp>
#include <cocirc/experiments/trials/contract.hpp>
#include <cocirc/experiments/trials/output.hpp>
#include <cocirc/generators/readers/json_document.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

constexpr std::uint64_t case_format = 1;

constexpr std::array<std::pair<const char*, std::string Case::*>, 7> case_texts{
    {{"invariant", &Case::invariant},
     {"message", &Case::message},
     {"cause", &Case::cause},
     {"origin", &Case::origin},
     {"contract", &Case::contract},
     {"error", &Case::error},
     {"answer", &Case::answer}}};

/// Adds the value's line to whatever `action` objects to.
auto reading(const JsonValue& value, const auto& action) {
  try {
    return action();
  } catch (const InputError& error) {
    value.fail(error.what());
  }
}

}  // namespace

void write_rows_json(JsonWriter& json, const Rows& rows) {
  json.array([&] {
    for (std::size_t row = 0; row < rows.size(); ++row) json.value(rows.row(row));
  });
}

Rows rows_from(const JsonValue& list, const std::vector<Schema>& schemas) {
  Rows rows = schemas[0].no_rows();
  for (const JsonValue row : list.elements()) {
    std::vector<double> numbers;
    for (const JsonValue number : row.elements()) numbers.push_back(number.number());
    const auto own = std::ranges::find(schemas, numbers.size(), &Schema::width);
    if (rows.size() == 0 && own != schemas.end()) rows = own->no_rows();
    if (numbers.size() != rows.width)
      row.fail("expected a row of " + std::string(schemas[0].columns));
    rows.append(numbers);
  }
  return rows;
}

void Case::record(const Attempt& attempt) {
  grade = Grade::of(attempt.judgement);
  invariant = attempt.judgement.invariant;
  message = attempt.judgement.message;
  if (subject.empty()) return;
  constexpr std::size_t most_kept = 4096;
  answer = answer_to_keep(attempt, input);
  error = attempt.answer
              ? ""
              : std::string(trimmed(attempt.output.substr(0, most_kept) + "\n" + attempt.errors));
}

Attempt stored_attempt(const Case& failure) {
  if (!failure.answer.empty())
    return judge_output(*find_algorithm(failure.algorithm).problem,
                        {failure.answer, "the case's answer"}, failure.input)
        .attempt;
  Attempt stored{nullptr, {failure.grade.verdict, failure.invariant, failure.message}};
  stored.judgement.harm = failure.grade.harm.value_or(Harm::none);
  stored.judgement.well_formed = failure.grade.well_formed;
  return stored;
}

Case read_case(const std::string& path) {
  return case_from(SourceText(read_file(path), source_name(path)));
}

Case case_from(const SourceText& text) {
  const JsonDocument document(text);
  const JsonValue json = document.root();
  json.require_format(case_format);
  const auto optional_text = [&](std::string_view key) {
    return json.find(key) ? json[key].text() : "";
  };

  Case failure;
  failure.algorithm = json["algorithm"].text();
  const Problem& problem =
      *reading(json["algorithm"], [&] { return find_algorithm(failure.algorithm); }).problem;
  failure.subject = optional_text("subject");
  if (failure.subject.empty()) {
    failure.kernel = json["kernel"].text();
    reading(json["kernel"], [&] { return NamedKernel(failure.kernel); });
  }
  const std::string_view verdict = json["verdict"].view();
  failure.grade = {reading(json["verdict"], [&] { return verdict_named(verdict); }), std::nullopt};
  if (const std::optional<JsonValue> harm = json.find("harm"); harm && !harm->is_null()) {
    const std::string_view word = harm->view();
    failure.grade.harm = reading(*harm, [&] { return harm_named(word); });
  }
  if (const std::optional<JsonValue> form = json.find("well_formed"); form && !form->is_null())
    failure.grade.well_formed = form->boolean();
  if (const std::optional<JsonValue> tolerance = json.find("tolerance"))
    failure.input.tolerance = tolerance->number();
  for (const auto& [key, text_of] : case_texts) failure.*text_of = optional_text(key);
  if (!failure.contract.empty())
    failure.input.accuracy =
        reading(json["contract"], [&] { return Contract(failure.contract).accuracy(); });
  failure.input.items = rows_from(json["input"], problem.schemas_for({}));
  if (json.find("queries")) failure.input.queries = rows_from(json["queries"], {point_rows});
  failure.input.options = json.texts("options");
  reading(json["input"], [&] { require_fit(problem, failure.input); });
  return failure;
}

std::string case_json(const Case& failure) {
  return json_object([&](JsonWriter& json) {
    json.member("format", case_format);
    json.member("algorithm", failure.algorithm);
    json.member(failure.subject.empty() ? "kernel" : "subject", failure.kernel + failure.subject);
    json.member("verdict", name_of(failure.grade.verdict));
    if (failure.grade.harm) {
      json.member("harm", name_of(*failure.grade.harm));
      json.member("well_formed", failure.grade.well_formed);
    }
    if (failure.input.tolerance != usual_tolerance)
      json.member("tolerance", failure.input.tolerance);
    if (!failure.input.options.empty()) json.key("options").members(failure.input.options);
    for (const auto& [key, text_of] : case_texts) {
      if (!(failure.*text_of).empty()) json.member(key, failure.*text_of);
    }
    if (failure.input.queries.size() > 0)
      write_rows_json(json.key("queries"), failure.input.queries);
    write_rows_json(json.key("input"), failure.input.items);
  });
}

}  // namespace cocirc::detail
