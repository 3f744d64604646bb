#pragma once

#include <optional>
#include <vector>

#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/list_format.hpp>
#include <cocirc/experiments/problems/marks.hpp>

namespace cocirc::detail {

/// A problem whose answer is a list.
struct ListProblem {
  ListFormat format;
  Judgement (*judge)(const Input&, Numbers);
  /// Numbers that stand for rows are in range.
  std::vector<Mark> (*marks)(const Input& placed, Numbers);
  /// Takes an outside program's answer to our form, where the format leaves it a choice.
  void (*tidy)(const Input&, std::vector<Index>&) = nullptr;
  /// Further members of the JSON.
  void (*write_more)(JsonWriter&, const Input&, Numbers, AnyKernel) = nullptr;
  /// Of the points among those.
  Accuracy (*accuracy)(const Input&, Numbers, AnyKernel) = nullptr;
  /// In place of read_list, where an answer may have coordinates, which it measures.
  std::vector<Index> (*read)(const AnswerText&, const Input&, Accuracy&) = nullptr;
};

/// The problem must outlive the answer.
std::unique_ptr<Answer> list_answer(const ListProblem& problem, std::vector<Index> values,
                                    Counts measures = {});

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
Solve list_solver(const ListProblem& problem, auto solve) {
  return for_each_kernel([&problem, solve](const Input& input, const auto& kernel) {
    return list_answer(problem, flat_list(solve(input, kernel)));
  });
}

/// The same for solve(points, kernel).
Solve list_on_points(const ListProblem& problem, auto solve) {
  return list_solver(problem, [solve](const Input& input, const auto& kernel) {
    return solve(input.points(), kernel);
  });
}

/// The problem must outlive the result.
Problem list_problem(const ListProblem& list, std::string name, std::vector<Domain> domains,
                     std::vector<Method> methods);

/// The same with one domain.
inline Problem list_problem(
    const ListProblem& list, std::string name, const Schema& schema, std::vector<Method> methods,
    void (*require_valid)(const Input&) = [](const Input&) {}) {
  return list_problem(list, std::move(name), std::vector{Domain{schema, require_valid}},
                      std::move(methods));
}

/// The same with one method, in O(n log n), that is solve(points, kernel).
Problem list_problem(
    const ListProblem& list, const std::string& method, const Schema& schema, const char* summary,
    auto solve, void (*require_valid)(const Input&) = [](const Input&) {}) {
  return list_problem(list, method.substr(0, method.find('/')), schema,
                      {{method, summary, n_log_n, list_on_points(list, solve)}}, require_valid);
}

/// For `judge`: one that needs only the points.
template <Judgement (*judge)(Points, Numbers)>
Judgement on_points(const Input& input, Numbers values) {
  return judge(input.points(), values);
}

/// For `tidy`: puts the lower number of each pair first.
void order_pairs(const Input& input, std::vector<Index>& values);

/// For each row, the lowest that has the same numbers.
std::vector<Index> lowest_equal_rows(const Rows& rows);

/// For `tidy`: names each row by the lowest that equals it. Other numbers stay.
void name_representatives(const Input& input, std::vector<Index>& rows);

}  // namespace cocirc::detail
