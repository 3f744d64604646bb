#include <algorithm>
#include <cmath>

#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/problems/list_format.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

Index word_from(std::string_view word, const ListFormat& format, const AnswerText& text,
                const char* at) {
  const auto found = std::ranges::find(format.words, lower_case(word));
  if (found == format.words.end())
    text.fail(at, in_quotes(word) + " is not an answer such as '" + format.words[0] + "'");
  return static_cast<Index>(found - format.words.begin());
}

Index sign_from(std::optional<double> number, std::string_view word, const AnswerText& text,
                const char* at) {
  if (!number || std::isnan(*number))
    text.fail(at, in_quotes(word) + " is not a number with a sign");
  return *number < 0 ? 0 : (*number > 0 ? 2 : 1);
}

Index numbered(Index word, Index number, const ListFormat& format) {
  return std::min<Index>(number, 1U << 30U) * static_cast<Index>(format.words.size()) + word;
}

std::string undivided(const ListFormat& format) {
  return "expected " + std::to_string(format.arity) +
         " numbers for each entry, and some are left over";
}

/// JavaScript writes a typed array as an object with the keys "0", "1" and so on.
std::vector<JsonValue> entries_of(const JsonValue& list) {
  return (list.is_object() && list.find("0") ? list.members() : list.elements()).listed();
}

std::vector<Index> read_json_list(const AnswerText& text, const ListFormat& format) {
  const JsonDocument json(text);
  const JsonValue list =
      json.root().is_object() && !json.root().find("0") ? json.root()[format.key] : json.root();
  std::vector<Index> values;
  const auto add_value = [&](const JsonValue& value) {
    if (format.are_signs)
      return values.push_back(sign_from(value.any_number(), "NaN", text, value.position()));
    if (format.numbered) {
      const std::vector<JsonValue> members = value.members().listed();
      if (members.size() != 1) value.fail("expected one member, such as '" + format.words[0] + "'");
      values.push_back(numbered(word_from(members[0].key(), format, text, value.position()),
                                text.index(members[0]), format));
      return;
    }
    values.push_back(format.words.empty()
                         ? text.index(value)
                         : word_from(value.view(), format, text, value.position()));
  };
  const auto add_entry = [&](const JsonValue& entry) {
    const std::size_t before = values.size();
    for (const JsonValue value : entry.elements()) add_value(value);
    if (values.size() - before != format.arity)
      entry.fail("expected " + std::to_string(format.arity) + " numbers");
  };
  if (format.optional) {
    if (!list.is_null()) add_entry(list);
    return values;
  }
  const std::vector<JsonValue> entries = entries_of(list);
  const bool is_flat = format.arity == 1 || (!entries.empty() && !entries[0].is_array());
  for (const JsonValue& entry : entries) is_flat ? add_value(entry) : add_entry(entry);
  if (values.size() % format.arity != 0) entries.back().fail(undivided(format));
  return values;
}

/// The common case, quickly: nothing but lines of `arity` short numbers, one space apart.
std::optional<std::vector<Index>> read_tidy_list(std::string_view body, std::size_t arity) {
  constexpr std::ptrdiff_t most_digits = 9;
  std::vector<Index> values;
  values.reserve(body.size() / 6);
  const char* const end = body.data() + body.size();
  std::size_t column = 0;
  for (const char* at = body.data(); at != end;) {
    const char* const start = at;
    Index value = 0;
    for (; at != end && *at >= '0' && *at <= '9'; ++at)
      value = 10 * value + static_cast<Index>(*at - '0');
    if (++column == arity) column = 0;
    if (at == start || at - start > most_digits) return std::nullopt;
    values.push_back(value);
    if (at == end) break;
    if (*at++ != (column == 0 ? '\n' : ' ')) return std::nullopt;
  }
  if (column != 0) return std::nullopt;
  return values;
}

/// Rows of fields, perhaps under a count, a header or the first line of Triangle's .ele.
class PlainList {
 public:
  PlainList(const AnswerText& text, const ListFormat& format)
      : text_(text), format_(format), records_(plain_records(text)) {}

  std::vector<Index> read() && {
    if (!records_.next()) return {};
    const std::vector<std::string_view> first = records_.fields();
    Records ahead = records_;
    ahead.next();
    const std::size_t next_size = ahead.fields().size();
    const bool all_whole = std::ranges::all_of(first, is_whole_number);
    if (format_.arity == 3 && first.size() == 3 && all_whole &&
        (first[1] == "3" || first[1] == "6") &&
        (next_size > 3 || lower_case(text_.name()).ends_with(".ele")))
      return read_elements(first[0]);
    const bool is_count = first.size() == 1 && all_whole && !format_.optional;
    const bool is_no_entry =
        format_.arity > 1 ? next_size != 1 : !format_.words.empty() && !format_.are_signs;
    if (is_count && is_no_entry) return read_counted(first[0]);
    if (first[0].empty()) first_field_ = 1;  // pandas' header, above its row names
    if ((text_.reading.has_header || first_field_ == 1) && !records_.next()) return {};
    const bool is_flat =
        format_.arity == 1 ||
        (!format_.optional && (next_size == 0 || (first.size() == 1 && next_size == 1)));
    do {
      add_row(is_flat);
    } while (records_.next());
    if (values_.size() % format_.arity != 0) text_.fail(first[0].data(), undivided(format_));
    if (is_count && text_.number(first[0]) + 1 == static_cast<double>(values_.size()))
      text_.note_possible_header();
    return std::move(values_);
  }

 private:
  std::vector<Index> read_counted(std::string_view count) {
    while (records_.next()) add_row(false);
    require_count(count);
    return std::move(values_);
  }

  /// "number corner corner corner ...", where the corners count as the numbers do.
  std::vector<Index> read_elements(std::string_view count) {
    bool counts_from_one = false;
    while (records_.next()) {
      const std::vector<std::string_view>& fields = records_.fields();
      if (fields.size() < 4) fail_expecting("a triangle's number and its corners");
      if (values_.empty()) counts_from_one = fields[0] == "1" && !text_.reading.counts_from_one;
      for (std::size_t i = 1; i <= 3; ++i) values_.push_back(text_.index(fields[i]));
    }
    if (counts_from_one && std::ranges::count(values_, 0U) == 0) {
      for (Index& value : values_) value -= value == out_of_range ? 0 : 1;
    }
    require_count(count);
    return std::move(values_);
  }

  void require_count(std::string_view count) const {
    const std::size_t found = values_.size() / format_.arity;
    if (text_.number(count) != static_cast<double>(found))
      text_.fail(count.data(), "announces " + std::string(count) + " entries, but " +
                                   std::to_string(found) + " follow");
  }

  [[noreturn]] void fail_expecting(const std::string& wanted) const {
    text_.fail(records_.line().data(),
               "expected " + wanted + ", found " + in_quotes(records_.line()));
  }

  void add_row(bool is_flat) {
    const auto fields = std::span(records_.fields()).subspan(first_field_);
    if (format_.numbered) {
      if (fields.size() != 2) fail_expecting("a word and a number");
      return values_.push_back(numbered(word_from(fields[0], format_, text_, fields[0].data()),
                                        text_.index(fields[1]), format_));
    }
    if (!is_flat && fields.size() != format_.arity)
      fail_expecting(std::to_string(format_.arity) + " numbers");
    if (format_.optional && !values_.empty()) fail_expecting("one row");
    for (const std::string_view field : fields) {
      if (format_.are_signs) {
        values_.push_back(sign_from(parse_number(field), field, text_, field.data()));
      } else {
        values_.push_back(format_.words.empty() ? text_.index(field)
                                                : word_from(field, format_, text_, field.data()));
      }
    }
  }

  const AnswerText& text_;
  const ListFormat& format_;
  Records records_;
  std::size_t first_field_ = 0;
  std::vector<Index> values_;
};

std::vector<Index> read_plain_list(const AnswerText& text, const ListFormat& format) {
  const std::string_view body = trimmed(text.text());
  if (format.optional && (body == "null" || lower_case(body) == "none")) return {};
  // pandas' header without row names is 0, 1, 2.
  if (body.starts_with("0,1")) text.note_possible_header();
  const bool may_be_tidy = format.arity > 1 && !format.optional && format.words.empty() &&
                           !text.reading.has_header && !lower_case(text.name()).ends_with(".ele");
  std::optional<std::vector<Index>> tidy =
      may_be_tidy ? read_tidy_list(body, format.arity) : std::nullopt;
  if (!tidy) return PlainList(text, format).read();
  for (Index& value : *tidy) value = text.index(value);
  return std::move(*tidy);
}

}  // namespace

Records plain_records(const AnswerText& text, std::vector<std::string_view>* header) {
  const std::string_view body = text.text();
  Records first(text, body, ' ');
  const std::string_view line = first.next() ? first.line() : "";
  // A count has no separator to show.
  const std::string_view sample =
      is_whole_number(trimmed(line)) && first.next() ? first.line() : line;
  const std::size_t mark = sample.find(sample.find(';') == std::string_view::npos ? ',' : ';');
  Records records(text, body, mark == std::string_view::npos ? ' ' : sample[mark]);
  Records ahead = records;
  const auto has_number = [&] {
    return std::ranges::any_of(
        ahead.fields(), [](std::string_view field) { return parse_number(field).has_value(); });
  };
  if (!ahead.next() || has_number()) return records;
  const std::vector<std::string_view> names = ahead.fields();
  if (names[0].empty() || !ahead.next() || ahead.fields().size() != names.size() || !has_number())
    return records;
  if (header != nullptr) *header = names;
  records.next();
  return records;
}

std::vector<Index> read_list(const AnswerText& text, const ListFormat& format) {
  return starts_like_json(text.text()) ? read_json_list(text, format)
                                       : read_plain_list(text, format);
}

void write_list(JsonWriter& json, const ListFormat& format, Numbers values) {
  const auto write_entry = [&](std::size_t i) {
    const std::size_t words = format.words.size();
    if (format.arity > 1) return json.value(values.subspan(i, format.arity));
    if (words == 0) return json.value(values[i]);
    if (format.are_signs) return json.value(static_cast<int>(values[i]) - 1);
    if (!format.numbered) return json.value(format.words[values[i]]);
    json.short_object([&] { json.member(format.words[values[i] % words], values[i] / words); });
  };
  json.key(format.key);
  if (format.optional) return values.empty() ? json.value(nullptr) : write_entry(0);
  json.array([&] {
    for (std::size_t i = 0; i < values.size(); i += format.arity) write_entry(i);
  });
}

}  // namespace cocirc::detail
