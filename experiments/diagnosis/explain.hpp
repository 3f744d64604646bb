#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include <cocirc/experiments/diagnosis/stored_call.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

struct WrongSign {
  std::uint64_t call_number;   // among all calls, from 1
  std::uint64_t wrong_number;  // among the wrong ones, from 1
  StoredCall call;
  Sign told;
  double computed;
  std::string step;
  std::optional<Point> step_site;
};

enum class Cause : std::uint8_t { none, kernel, method };

struct Explanation {
  Judgement judgement;
  Cause cause = Cause::none;
  std::uint64_t calls = 0;
  std::uint64_t wrong_signs = 0;
  std::optional<WrongSign> first;
  /// With exact signs from this call on the answer is correct; from the next on, it is not.
  std::optional<WrongSign> decisive;
  /// The verdict in that second run.
  Verdict after_decisive = Verdict::correct;
};

/// Takes O(log w) runs for w wrong signs.
Explanation explain(const Method& method, const Input& input, const std::string& kernel);

/// Where a point stands in the input, as "row 3" or "query 0"; empty if nowhere.
std::string place_in_input(const Input& input, Point point);

/// Its call, its operands, and the computed and exact values, on several lines.
std::string wrong_sign_text(const WrongSign& wrong, const Input& input);

std::string explanation_json(const Explanation& explanation, const Input& input);
std::string explanation_text(const Explanation& explanation, const Input& input);

/// The lowest row that holds the point; rows.size() if none does.
std::size_t row_holding(const Rows& rows, Point point);

}  // namespace cocirc::detail
