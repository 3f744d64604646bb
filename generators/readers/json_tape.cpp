#include <algorithm>
#include <bit>
#include <iterator>

#include <nlohmann/json.hpp>

#include <cocirc/generators/readers/json_tape.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// Feeds the parser, and shows how far it has read. Where the text is not UTF-8 it hides bytes
/// above ASCII, which can stand only in labels.
struct WatchedInput {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  const char* const* at;
  const char** cursor;
  bool ascii_only;

  char operator*() const {
    return ascii_only && static_cast<unsigned char>(**at) > 127 ? '?' : **at;
  }
  WatchedInput& operator++() {
    ++*cursor;
    return *this;
  }
  bool operator!=(const WatchedInput& other) const { return *at != *other.at; }
};

}  // namespace

class JsonTape::Builder {
 public:
  explicit Builder(JsonTape& tape) : tape_(tape), text_(tape.source_.text()) {}

  /// False if it failed on a byte that is not UTF-8.
  bool parse(bool many, bool ascii_only) {
    tape_.entries_.clear();
    open_.clear();
    is_legacy_ = ascii_only;
    cursor_ = text_.data();
    const char* const end = text_.data() + text_.size();
    const auto rest = [&] { return trimmed({cursor_, end}); };
    do {
      if (!nlohmann::json::sax_parse(WatchedInput{&cursor_, &cursor_, ascii_only},
                                     WatchedInput{&end, nullptr, false}, this,
                                     nlohmann::json::input_format_t::json, false, true)) {
        return false;
      }
    } while (many && !rest().empty());
    if (!rest().empty())
      tape_.source_.fail(rest().data(), "not valid JSON: more text after the end");
    return true;
  }

  bool null() { return add(Kind::null, 0); }
  bool boolean(bool value) { return add(Kind::boolean, value ? 1 : 0); }
  bool number_unsigned(std::uint64_t value) { return add(Kind::whole, value); }
  bool number_integer(std::int64_t value) {
    return number_float(value == 0 ? -0.0 : static_cast<double>(value), {});
  }
  bool number_float(double value, const std::string& /*text*/) {
    return add(Kind::number, std::bit_cast<std::uint64_t>(value));
  }
  bool string(std::string& text) {
    tape_.texts_.push_back(text);
    return add(Kind::text, tape_.texts_.size() - 1);
  }
  bool key(std::string& text) { return string(text); }
  static bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_array(std::size_t /*size*/) { return open(Kind::array); }
  bool start_object(std::size_t /*size*/) { return open(Kind::object); }
  bool end_object() { return end_array(); }
  bool end_array() {
    tape_.entries_[open_.back()].payload = tape_.entries_.size();
    open_.pop_back();
    return true;
  }

  bool parse_error(std::size_t /*at*/, const std::string& token,
                   const nlohmann::json::exception& error) {
    std::string_view cause = error.what();
    if (cause.find("ill-formed UTF-8") != std::string_view::npos) return false;
    if (cause.find("overflow") != std::string_view::npos)
      tape_.source_.fail(last_read(), in_quotes(token) + " is not a finite double");
    cause.remove_prefix(std::min(cause.find(" - "), cause.size() - 3) + 3);
    tape_.source_.fail(
        last_read(), "not valid JSON: " + std::string(cause.substr(0, cause.find("; last read"))) +
                         (is_legacy_ ? " (and the text is not UTF-8)" : ""));
  }

 private:
  [[nodiscard]] const char* last_read() const {
    return cursor_ > text_.data() ? cursor_ - 1 : cursor_;
  }

  bool add(Kind kind, std::uint64_t payload) {
    const auto offset = static_cast<std::uint64_t>(last_read() - text_.data());
    tape_.entries_.push_back({payload, offset & ((std::uint64_t{1} << 56U) - 1), kind});
    return true;
  }

  bool open(Kind kind) {
    if (open_.size() == deepest_nesting)
      tape_.source_.fail(last_read(),
                         "nested deeper than the limit of " + std::to_string(deepest_nesting));
    open_.push_back(tape_.entries_.size());
    return add(kind, 0);
  }

  JsonTape& tape_;
  std::string_view text_;
  const char* cursor_ = nullptr;
  bool is_legacy_ = false;
  std::vector<std::size_t> open_;
};

JsonTape::JsonTape(const SourceText& source, bool many) : source_(source) {
  Builder builder(*this);
  if (!builder.parse(many, false)) builder.parse(many, true);
}

JsonValue JsonTape::root() const { return {this, 0, {}}; }

std::vector<JsonValue> JsonTape::roots() const {
  std::vector<JsonValue> all;
  for (JsonValue::Iterator at{this, 0}; at.index < entries_.size(); ++at) all.push_back(*at);
  return all;
}

const char* JsonValue::position() const {
  return tape_->source_.text().data() + tape_->entries_[index_].offset;
}

void JsonValue::fail(const std::string& cause) const { tape_->source_.fail(position(), cause); }

void JsonValue::require(bool holds, const char* wanted) const {
  if (!holds) fail((key_.empty() ? "expected " : in_quotes(key_) + " must be ") + wanted);
}

bool JsonValue::boolean() const {
  require(kind() == Kind::boolean, "true or false");
  return payload() != 0;
}

std::uint64_t JsonValue::whole() const {
  require(is_whole(), "a whole number");
  return payload();
}

double JsonValue::number() const {
  require(is_number(), "a number");
  return is_whole() ? static_cast<double>(payload()) : std::bit_cast<double>(payload());
}

const std::string& JsonValue::text() const {
  require(is_text(), "a string");
  return tape_->texts_[payload()];
}

JsonValue::Iterator JsonValue::begin() const {
  require(is_array(), "an array");
  return {tape_, index_ + 1};
}

std::vector<JsonValue> JsonValue::elements() const {
  std::vector<JsonValue> all;
  for (const JsonValue element : *this) all.push_back(element);
  return all;
}

std::vector<JsonValue> JsonValue::members() const {
  require(is_object(), "an object");
  std::vector<JsonValue> all;
  for (std::size_t at = index_ + 1; at < after(); at = all.back().after()) {
    all.push_back({tape_, at + 1, JsonValue(tape_, at, {}).text()});
  }
  return all;
}

std::optional<JsonValue> JsonValue::find(std::string_view key) const {
  std::optional<JsonValue> found;
  for (const JsonValue& member : members()) {
    if (member.key() != key) continue;
    if (found) member.fail("the key " + in_quotes(key) + " is given twice");
    found = member;
  }
  return found;
}

JsonValue JsonValue::operator[](std::string_view key) const {
  const std::optional<JsonValue> found = find(key);
  if (!found) fail("the key " + in_quotes(key) + " is missing");
  return *found;
}

std::map<std::string, std::string> JsonValue::texts(std::string_view key) const {
  std::map<std::string, std::string> all;
  if (const std::optional<JsonValue> object = find(key)) {
    for (const JsonValue& member : object->members()) all.emplace(member.key(), member.text());
  }
  return all;
}

void JsonValue::require_format(std::uint64_t newest) const {
  const JsonValue format = (*this)["format"];
  if (format.whole() == 0) format.fail("there is no format 0");
  if (format.whole() > newest) {
    format.fail("format " + std::to_string(format.whole()) +
                " is newer than this cocirc, which reads up to " + std::to_string(newest));
  }
}

}  // namespace cocirc::detail
