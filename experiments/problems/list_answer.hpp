#pragma once

// Most answers are a list of numbers, or of pairs or triples of them.

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/problem.hpp>
#include <cocirc/generators/readers/json_tape.hpp>

namespace cocirc::detail {

/// How such a list is written: under `key` in JSON, or as plain rows.
struct ListFormat {
  std::string_view key;
  std::size_t arity = 1;
  /// At most one entry, and `null` for none.
  bool optional = false;
  /// If not empty, entries are these words and not numbers.
  std::vector<std::string> words = {};
  /// With words: each entry is a word and a number, held as number * words.size() + word.
  bool numbered = false;
};

bool is_json_answer(const SourceText& text);

/// A number that is negative or too large becomes one past any row, for the judge to reject.
Index index_from(const JsonValue& value);

/// Throws InputError.
std::vector<Index> read_list(const SourceText& text, const ListFormat& format);

/// The member alone, without braces.
void write_list(std::ostream& out, const ListFormat& format, std::span<const Index> values);

/// A problem whose answer is a list.
struct ListProblem {
  ListFormat format;
  Judgement (*judge)(const Input&, std::span<const Index>);
  /// Numbers that stand for rows are in range.
  std::vector<Mark> (*marks)(const Input& placed, std::span<const Index>);
  /// Takes an outside program's answer to our form, where the format leaves it a choice.
  void (*tidy)(const Input&, std::vector<Index>&) = nullptr;
  /// Further members of the JSON, each after a comma.
  std::string (*more_json)(const Input&, std::span<const Index>, const AnyKernel&) = nullptr;
};

class ListAnswer final : public Answer {
 public:
  ListAnswer(const ListProblem& problem, std::vector<Index> values, Counts measures = {})
      : problem_(problem), values_(std::move(values)), measures_(std::move(measures)) {}

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return problem_.judge(input, values_);
  }
  [[nodiscard]] Counts counts(const Input& input) const override;
  void write_json(std::ostream& out, const Input& input, const AnyKernel& kernel) const override;
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override;

 private:
  const ListProblem& problem_;
  std::vector<Index> values_;
  Counts measures_;
};

template <class Entry>
std::vector<Index> flat_list(const std::vector<Entry>& entries) {
  std::vector<Index> values;
  for (const Entry& entry : entries) {
    if constexpr (std::is_same_v<Entry, Pair>) {
      values.insert(values.end(), entry.begin(), entry.end());
    } else {
      values.push_back(static_cast<Index>(entry));
    }
  }
  return values;
}

inline std::vector<Index> flat_list(const std::optional<Pair>& pair) {
  return pair ? std::vector{(*pair)[0], (*pair)[1]} : std::vector<Index>();
}

/// Compiles solve(input, kernel) for each kernel type. The problem must outlive the result.
template <class Function>
Solve list_solver(const ListProblem& problem, Function solve) {
  return [&problem, solve](const Input& input,
                           const KernelVariant& kernel) -> std::unique_ptr<Answer> {
    return std::make_unique<ListAnswer>(
        problem,
        std::visit([&](const auto& chosen) { return flat_list(solve(input, chosen)); }, kernel));
  };
}

/// The same for solve(points, kernel).
template <class Function>
Solve list_on_points(const ListProblem& problem, Function solve) {
  return list_solver(problem, [solve](const Input& input, const auto& kernel) {
    return solve(input.points(), kernel);
  });
}

decltype(Problem::read_answer) list_reader(const ListProblem& problem);

/// For `tidy`: puts the lower number of each pair first.
void order_pairs(const Input& input, std::vector<Index>& values);

/// For `marks`: a line between the points of each pair of rows.
std::vector<Mark> lines_between(const Input& placed, std::span<const Index> pairs);

}  // namespace cocirc::detail
