#include <algorithm>
#include <charconv>
#include <cmath>
#include <ranges>

#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>
#include <cocirc/generators/readers/records.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

Index index_from(double number) {
  return number >= 0 && number < 4e9 ? static_cast<Index>(number) : 4'000'000'000U;
}

Index word_from(std::string_view word, const ListFormat& format, const SourceText& text,
                const char* at) {
  const auto found = std::ranges::find(format.words, lower_case(word));
  if (found == format.words.end())
    text.fail(at, in_quotes(word) + " is not an answer such as '" + format.words[0] + "'");
  return static_cast<Index>(found - format.words.begin());
}

std::vector<Index> read_json_list(const SourceText& text, const ListFormat& format) {
  const JsonTape tape(text);
  const JsonValue list = tape.root().is_object() ? tape.root()[format.key] : tape.root();
  std::vector<Index> values;
  const auto add_value = [&](const JsonValue& value) {
    values.push_back(format.words.empty()
                         ? index_from(value)
                         : word_from(value.text(), format, text, value.position()));
  };
  const auto add_entry = [&](const JsonValue& entry) {
    if (format.arity == 1) return add_value(entry);
    const std::size_t before = values.size();
    for (const JsonValue value : entry) add_value(value);
    if (values.size() - before != format.arity)
      entry.fail("expected " + std::to_string(format.arity) + " numbers");
  };
  if (format.optional) {
    if (!list.is_null()) add_entry(list);
    return values;
  }
  for (const JsonValue entry : list) add_entry(entry);
  return values;
}

Index plain_index(std::string_view field, const SourceText& text) {
  Index index = 0;
  const auto [stop, error] = std::from_chars(field.data(), field.data() + field.size(), index);
  if (error == std::errc() && stop == field.data() + field.size())
    return index_from(static_cast<double>(index));
  const double number = text.number(field);
  if (number != std::floor(number))
    text.fail(field.data(), in_quotes(field) + " is not a row number");
  return index_from(number);
}

std::vector<Index> read_plain_list(const SourceText& text, const ListFormat& format) {
  std::vector<Index> values;
  const std::string_view body = trimmed(text.text());
  if (format.optional && (body == "null" || lower_case(body) == "none")) return values;
  Records first(text, body, ' ');
  const bool has_commas = first.next() && first.line().find(',') != std::string_view::npos;
  for (Records records(text, body, has_commas ? ',' : ' '); records.next();) {
    const bool fits = format.arity == 1 || records.fields().size() == format.arity;
    if (!fits || (format.optional && !values.empty())) {
      text.fail(
          records.line().data(),
          (fits ? "expected one row" : "expected " + std::to_string(format.arity) + " numbers") +
              ", found " + in_quotes(records.line()));
    }
    for (const std::string_view field : records.fields()) {
      values.push_back(format.words.empty() ? plain_index(field, text)
                                            : word_from(field, format, text, field.data()));
    }
  }
  return values;
}

}  // namespace

bool is_json_answer(const SourceText& text) {
  const std::string_view body = trimmed(text.text());
  return body.starts_with('{') || body.starts_with('[');
}

Index index_from(const JsonValue& value) {
  if (value.number() != std::floor(value.number())) value.fail("expected a whole number");
  return index_from(value.number());
}

std::vector<Index> read_list(const SourceText& text, const ListFormat& format) {
  return is_json_answer(text) ? read_json_list(text, format) : read_plain_list(text, format);
}

void write_list(std::ostream& out, const ListFormat& format, std::span<const Index> values) {
  const auto entry = [&](std::size_t i) {
    if (format.arity > 1) return json_indices(values.subspan(i * format.arity, format.arity));
    return format.words.empty() ? std::to_string(values[i]) : '"' + format.words[values[i]] + '"';
  };
  if (format.optional) {
    out << "  \"" << format.key << "\": " << (values.empty() ? "null" : entry(0));
  } else {
    write_json_array(out, format.key,
                     std::views::iota(std::size_t{0}, values.size() / format.arity), entry);
  }
}

}  // namespace cocirc::detail
