#pragma once

// Answers that give coordinates.

#include <optional>
#include <vector>

#include <cocirc/experiments/problem.hpp>
#include <cocirc/experiments/problems/answer_text.hpp>
#include <cocirc/generators/readers/geometry.hpp>

namespace cocirc::detail {

struct GivenGeometry : Geometry {
  /// The row that the answer names for it, if any.
  Index site = no_index;
};

/// GeoJSON, WKT, WKB, or arrays nested to any depth, perhaps under `key`: each list of positions is
/// a shell, and may be not finite. Nothing if the text is none of these, or its innermost arrays
/// are no positions. Throws InputError.
std::optional<std::vector<GivenGeometry>> read_shapes(const AnswerText& text, std::string_view key);

/// Plain rows or JSON arrays, perhaps under `key`, of `width` numbers each. Nothing for any other
/// text, or if there is no row.
std::optional<std::vector<double>> read_number_rows(const AnswerText& text, std::string_view key,
                                                    std::size_t width);

/// The members `x` and `y`, or [x, y], with null for NaN. Nothing for any other value.
std::optional<Point> position_in(const JsonValue& value);

/// A member that is a list of them; nothing if it is missing or no list.
std::optional<std::vector<Point>> positions_in(const JsonValue& object, std::string_view key);

/// Takes the corners that an answer gives for the rows that they stand for.
class RowMatcher {
 public:
  /// The input must outlive this.
  explicit RowMatcher(const Input& input);
  RowMatcher(const RowMatcher&) = delete;
  RowMatcher& operator=(const RowMatcher&) = delete;
  ~RowMatcher();

  /// The lowest row at exactly this point, or no_index.
  [[nodiscard]] Index row_at(Point point) const;

  /// The nearest row for each corner of a ring. One that is not exactly there is measured, against
  /// the extent of it and its neighbours.
  std::vector<Index> rows_of(Points ring, Accuracy& accuracy);

 private:
  Points at_;
  std::vector<Index> sorted_;
  std::unique_ptr<class NearestSearch> search_;
};

}  // namespace cocirc::detail
