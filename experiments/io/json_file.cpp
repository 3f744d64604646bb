#include <algorithm>
#include <utility>

#include <cocirc/experiments/io/json_file.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

/// The library's message without its code and position.
std::string cause_of(const Json::exception& error) {
  const std::string_view message = error.what();
  const std::size_t dash = message.find(" - ");
  const std::size_t start = dash != std::string_view::npos ? dash + 3 : message.find("] ") + 2;
  return std::string(
      message.substr(start, std::min(message.find("; last read") - start, std::size_t{120})));
}

}  // namespace

Json parse_json(std::string_view text, const std::string& source) {
  const auto limit_depth = [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > 64) throw InputError(source + ": JSON nested deeper than the limit of 64");
    return true;
  };
  try {
    return Json::parse(text, limit_depth);
  } catch (const Json::parse_error& error) {
    const auto line = 1 + std::ranges::count(text.substr(0, error.byte - 1), '\n');
    throw InputError(source + ", line " + std::to_string(line) +
                     ": not valid JSON: " + cause_of(error));
  } catch (const Json::exception& error) {
    throw InputError(source + ": not valid JSON: " + cause_of(error));
  }
}

std::string pretty(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

JsonObject::JsonObject(const Json& json, std::string source)
    : json_(json), source_(std::move(source)) {
  if (!json.is_object()) fail("expected a JSON object");
}

void JsonObject::fail(const std::string& cause) const { throw InputError(source_ + ": " + cause); }

void JsonObject::require_format(std::uint64_t newest) const {
  const std::uint64_t format = whole("format");
  if (format == 0) fail("there is no format 0");
  if (format > newest) {
    fail("format " + std::to_string(format) + " is newer than this cocirc, which reads up to " +
         std::to_string(newest));
  }
}

const Json& JsonObject::member(const std::string& key, bool (Json::*is_kind)() const noexcept,
                               const char* kind) const {
  const auto found = json_.find(key);
  if (found == json_.end()) fail("the key '" + key + "' is missing");
  if (!((*found).*is_kind)()) fail("'" + key + "' must be " + kind);
  return *found;
}

std::string JsonObject::text(const std::string& key) const {
  return member(key, &Json::is_string, "a string").get<std::string>();
}

std::uint64_t JsonObject::whole(const std::string& key) const {
  return member(key, &Json::is_number_unsigned, "a whole number").get<std::uint64_t>();
}

double JsonObject::number(const std::string& key) const {
  return member(key, &Json::is_number, "a number").get<double>();
}

const Json& JsonObject::array(const std::string& key) const {
  return member(key, &Json::is_array, "an array");
}

JsonObject JsonObject::object(const std::string& key) const {
  return {member(key, &Json::is_object, "an object"), source_};
}

std::map<std::string, std::string> JsonObject::texts(const std::string& key) const {
  std::map<std::string, std::string> members;
  if (!has(key)) return members;
  const JsonObject inner = object(key);
  for (const auto& item : inner.json_.items()) members[item.key()] = inner.text(item.key());
  return members;
}

}  // namespace cocirc::detail
