#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/problem.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {

/// What a library asks of its input.
class Contract {
 public:
  /// Terms joined by commas; none promises nothing. Throws InputError.
  explicit Contract(std::string_view terms = {});

  [[nodiscard]] const std::string& terms() const { return terms_; }
  [[nodiscard]] std::size_t least_rows() const { return least_rows_; }
  /// The distance to which the library promises its results; 0 if it names none.
  [[nodiscard]] double accuracy() const { return accuracy_; }
  /// The number of the widest of a problem's domains that a subject takes.
  [[nodiscard]] std::size_t domain_in(const Problem& problem) const;

  [[nodiscard]] bool wants_floats() const { return floats_; }
  [[nodiscard]] bool wants_integers() const { return integers_; }

  /// The first term that the input breaks; empty if there is none.
  [[nodiscard]] std::string_view broken_by(const Input& input, const Schema& schema) const;

  /// Gives the input its accuracy. If the input breaks a term, returns the verdict `unsupported`.
  [[nodiscard]] std::optional<Judgement> impose(const Problem& problem, Input& input) const;

  /// Rounds each number to one that it allows.
  [[nodiscard]] Input rounded(Input input, const Schema& schema) const;

  /// Scales and rounds, drops the rows that crowd, and adds points where there are too few. Rows of
  /// other kinds cannot be added, so those may still break it.
  [[nodiscard]] Input fitted(Input input, const Schema& schema, Random& random) const;

 private:
  [[nodiscard]] double allowed(double number) const;
  [[nodiscard]] double largest() const;
  [[nodiscard]] Input brought_in_range(Input input, const Schema& schema, Random& random) const;

  std::string terms_;
  bool distinct_ = false;
  bool floats_ = false;
  std::vector<std::string> domains_;  // the terms that allow more
  bool integers_ = false;
  bool not_collinear_ = false;
  std::size_t least_rows_ = 0;
  double range_ = HUGE_VAL;
  double apart_ = 0;
  double accuracy_ = 0;
};

}  // namespace cocirc::detail
