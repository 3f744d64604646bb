#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <nlohmann/json.hpp>

namespace cocirc::detail {

using Json = nlohmann::ordered_json;

/// Throws InputError with the line of a syntax error.
Json parse_json(std::string_view text, const std::string& source);

/// Indented, with a final newline.
std::string pretty(const Json& json);

/// Reads the members of an object, and throws an InputError that names a missing or mistyped one.
class JsonObject {
 public:
  JsonObject(const Json& json, std::string source);

  /// Requires a `format` from 1 to `newest`.
  void require_format(std::uint64_t newest) const;

  [[nodiscard]] bool has(const std::string& key) const { return json_.contains(key); }
  [[nodiscard]] std::string text(const std::string& key) const;
  [[nodiscard]] std::uint64_t whole(const std::string& key) const;
  [[nodiscard]] double number(const std::string& key) const;
  [[nodiscard]] const Json& array(const std::string& key) const;
  [[nodiscard]] JsonObject object(const std::string& key) const;
  /// An object whose members are all text; empty if it is missing.
  [[nodiscard]] std::map<std::string, std::string> texts(const std::string& key) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  [[nodiscard]] const Json& member(const std::string& key, bool (Json::*is_kind)() const noexcept,
                                   const char* kind) const;

  const Json& json_;
  std::string source_;
};

}  // namespace cocirc::detail
