#include <numeric>
#include <sstream>

#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/io/json_tree.hpp>
#include <cocirc/experiments/runner/case_file.hpp>
#include <cocirc/generators/readers/json_tape.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

constexpr std::uint64_t case_format = 1;

void write_rows_json(std::ostream& out, std::string_view key, const Rows& rows) {
  std::vector<std::size_t> indices(rows.size());
  std::iota(indices.begin(), indices.end(), std::size_t{0});
  write_json_array(out, key, indices, [&](std::size_t row) {
    std::string text;
    for (const double number : rows.row(row))
      text += (text.empty() ? "[" : ", ") + json_number(number);
    return text + "]";
  });
}

Rows rows_from(const JsonValue& list, const RowShape& shape) {
  Rows rows{shape.width};
  for (const JsonValue row : list) {
    std::vector<double> numbers;
    for (const JsonValue number : row) numbers.push_back(number.number());
    if (numbers.size() != shape.width) row.fail("expected a row of " + std::string(shape.columns));
    rows.append(numbers);
  }
  return rows;
}

/// Adds the value's line to whatever `action` objects to.
template <class Action>
auto reading(const JsonValue& value, const Action& action) {
  try {
    return action();
  } catch (const InputError& error) {
    value.fail(error.what());
  }
}

}  // namespace

Case read_case(const std::string& path) {
  const SourceText text(read_file(path), source_name(path));
  const JsonTape tape(text);
  const JsonValue json = tape.root();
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
  const std::string& verdict = json["verdict"].text();
  failure.verdict = reading(json["verdict"], [&] { return verdict_named(verdict); });
  failure.origin = optional_text("origin");
  failure.answer = optional_text("answer");
  failure.input.items = rows_from(json["input"], problem.shape);
  if (json.find("queries")) failure.input.queries = rows_from(json["queries"], point_rows);
  failure.input.options = json.texts("options");
  reading(json["input"], [&] { require_fit(problem, failure.input); });
  return failure;
}

std::string case_json(const Case& failure) {
  std::ostringstream out;
  const auto member = [&](std::string_view key, const std::string& value) {
    out << "  \"" << key << "\": " << value << ",\n";
  };
  out << "{\n";
  member("format", std::to_string(case_format));
  member("algorithm", json_string(failure.algorithm));
  member(failure.subject.empty() ? "kernel" : "subject",
         json_string(failure.kernel + failure.subject));
  member("verdict", json_string(name_of(failure.verdict)));
  if (!failure.origin.empty()) member("origin", json_string(failure.origin));
  if (!failure.input.options.empty()) member("options", Json(failure.input.options).dump());
  if (!failure.answer.empty()) member("answer", json_string(failure.answer));
  if (failure.input.queries.size() > 0) {
    write_rows_json(out, "queries", failure.input.queries);
    out << ",\n";
  }
  write_rows_json(out, "input", failure.input.items);
  out << "\n}\n";
  return out.str();
}

}  // namespace cocirc::detail
