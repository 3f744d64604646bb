#pragma once

// Parsed JSON as a flat list of values that know their place in the text, so that a complaint
// about any of them names its line.

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/generators/readers/source_text.hpp>

namespace cocirc::detail {

inline constexpr std::size_t deepest_nesting = 64;

class JsonValue;

class JsonTape {
 public:
  /// The source must outlive the tape. Throws InputError for a syntax error. With `many`, values
  /// may follow one another, as in JSON Lines.
  explicit JsonTape(const SourceText& source, bool many = false);

  [[nodiscard]] JsonValue root() const;
  [[nodiscard]] std::vector<JsonValue> roots() const;

 private:
  friend JsonValue;
  class Builder;
  enum class Kind : std::uint8_t { null, boolean, whole, number, text, array, object };

  struct Entry {
    /// The value's bits, the index of its text, or for a container the entry after its last.
    std::uint64_t payload;
    std::uint64_t offset : 56;
    Kind kind : 8;
  };

  const SourceText& source_;
  std::vector<Entry> entries_;  // an object's members are a text, then the value
  std::vector<std::string> texts_;
};

/// Each accessor throws InputError if the value is of another kind.
class JsonValue {
 public:
  /// The elements of an array.
  struct Iterator {
    const JsonTape* tape;
    std::size_t index;
    JsonValue operator*() const { return {tape, index, {}}; }
    void operator++() { index = (**this).after(); }
    friend bool operator==(const Iterator&, const Iterator&) = default;
  };

  [[nodiscard]] bool is_null() const { return kind() == Kind::null; }
  [[nodiscard]] bool is_whole() const { return kind() == Kind::whole; }
  [[nodiscard]] bool is_number() const { return is_whole() || kind() == Kind::number; }
  [[nodiscard]] bool is_text() const { return kind() == Kind::text; }
  [[nodiscard]] bool is_array() const { return kind() == Kind::array; }
  [[nodiscard]] bool is_object() const { return kind() == Kind::object; }

  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::uint64_t whole() const;
  [[nodiscard]] double number() const;
  [[nodiscard]] const std::string& text() const;

  [[nodiscard]] Iterator begin() const;
  [[nodiscard]] Iterator end() const { return {tape_, after()}; }
  [[nodiscard]] std::vector<JsonValue> elements() const;

  [[nodiscard]] std::vector<JsonValue> members() const;
  /// The name of this value, if it is a member of an object.
  [[nodiscard]] std::string_view key() const { return key_; }
  [[nodiscard]] std::optional<JsonValue> find(std::string_view key) const;
  [[nodiscard]] JsonValue operator[](std::string_view key) const;

  /// A member that is an object of strings; empty if it is missing.
  [[nodiscard]] std::map<std::string, std::string> texts(std::string_view key) const;

  /// Requires a member `format` from 1 to `newest`.
  void require_format(std::uint64_t newest) const;

  [[nodiscard]] const char* position() const;
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  friend JsonTape;
  using Kind = JsonTape::Kind;

  JsonValue(const JsonTape* tape, std::size_t index, std::string_view key)
      : tape_(tape), index_(index), key_(key) {}
  [[nodiscard]] Kind kind() const { return tape_->entries_[index_].kind; }
  [[nodiscard]] std::uint64_t payload() const { return tape_->entries_[index_].payload; }
  [[nodiscard]] std::size_t after() const { return kind() >= Kind::array ? payload() : index_ + 1; }
  void require(bool holds, const char* wanted) const;

  const JsonTape* tape_;
  std::size_t index_;
  std::string_view key_;
};

}  // namespace cocirc::detail
