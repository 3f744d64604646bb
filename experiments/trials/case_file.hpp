#pragma once

#include <string>

#include <cocirc/experiments/trials/attempt.hpp>
#include <cocirc/generators/readers/source_text.hpp>

namespace cocirc::detail {

/// A failure that stands alone.
struct Case {
  std::string algorithm;
  /// One of these two is empty. The subject's command is a record, and is never run.
  std::string kernel;
  std::string subject;
  Grade grade;
  Input input;
  /// For the reader: where the case came from.
  std::string origin = {};
  /// What the subject answered, so that it can be drawn without running anything.
  std::string answer = {};
  /// Of its worst fault, as judged when it was found.
  std::string invariant = {};
  std::string message = {};
  /// What the subject said of an error.
  std::string error = {};
  /// The terms that the input keeps.
  std::string contract = {};
  /// For a subject: the likely cause, with its evidence.
  std::string cause = {};

  /// Takes the grade, the fault, and what a subject answered or said.
  void record(const Attempt& attempt);
};

std::string case_json(const Case& failure);

/// These throw InputError if the file is damaged, of a newer format, or breaks a precondition.
Case read_case(const std::string& path);
Case case_from(const SourceText& text);

/// As "wkt", "rows", a literal in "python", "javascript" or "cpp", or "gtest": a test that fails
/// until the cause is mended. Else as JSON.
std::string case_in_format(const Case& failure, std::string_view format);

/// The attempt that a case of a subject has stored.
Attempt stored_attempt(const Case& failure);

class JsonValue;

/// Rows as an array of arrays, which reads back bit for bit.
void write_rows_json(JsonWriter& json, const Rows& rows);

/// Of the first schema that is as wide as the first row, or else the first of all.
Rows rows_from(const JsonValue& list, const std::vector<Schema>& schemas);

}  // namespace cocirc::detail
