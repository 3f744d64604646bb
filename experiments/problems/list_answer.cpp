#include <algorithm>
#include <numeric>

#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

class ListAnswer final : public Answer {
 public:
  ListAnswer(const ListProblem& problem, std::vector<Index> values, Counts measures = {})
      : problem_(problem), values_(std::move(values)), measures_(std::move(measures)) {}

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return problem_.judge(input, values_);
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    Counts all{{"rows", input.items.size()},
               {problem_.format.key, values_.size() / problem_.format.arity}};
    all.insert(all.end(), measures_.begin(), measures_.end());
    return all;
  }

  [[nodiscard]] Accuracy accuracy(const Input& input, AnyKernel kernel) const override {
    return problem_.accuracy != nullptr ? problem_.accuracy(input, values_, kernel) : Accuracy();
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    std::vector<Pair> pairs;
    for (std::size_t i = 0; problem_.format.arity == 2 && i < values_.size(); i += 2)
      pairs.push_back({values_[i], values_[i + 1]});
    std::ranges::sort(pairs);
    write_list(json, problem_.format, pairs.empty() ? values_ : flat_list(pairs));
    if (problem_.write_more != nullptr) problem_.write_more(json, input, values_, kernel);
  }

  [[nodiscard]] std::vector<Mark> marks(const Input& placed,
                                        const Frame& /*frame*/) const override {
    const bool names_rows = problem_.format.words.empty();
    if (names_rows &&
        std::ranges::any_of(values_, [&](Index row) { return row >= placed.items.size(); }))
      return {};
    return problem_.marks(placed, values_);
  }

 private:
  const ListProblem& problem_;
  std::vector<Index> values_;
  Counts measures_;
};

}  // namespace

std::unique_ptr<Answer> list_answer(const ListProblem& problem, std::vector<Index> values,
                                    Counts measures) {
  return std::make_unique<ListAnswer>(problem, std::move(values), std::move(measures));
}

Problem list_problem(const ListProblem& list, std::string name, std::vector<Domain> domains,
                     std::vector<Method> methods) {
  const auto read = [&list](const AnswerText& text, const Input& input) {
    Accuracy accuracy;
    std::vector<Index> values =
        list.read != nullptr ? list.read(text, input, accuracy) : read_list(text, list.format);
    const bool in_range = !list.format.words.empty() || std::ranges::all_of(values, [&](Index row) {
      return row < input.items.size();
    });
    if (list.tidy != nullptr && in_range) list.tidy(input, values);
    std::unique_ptr<Answer> answer = list_answer(list, std::move(values));
    answer->as_given = std::move(accuracy);
    return answer;
  };
  return {std::move(name), std::move(domains), std::move(methods), read, {marks_format()}};
}

void order_pairs(const Input& /*input*/, std::vector<Index>& values) {
  for (std::size_t i = 0; i < values.size(); i += 2) {
    if (values[i] > values[i + 1]) std::swap(values[i], values[i + 1]);
  }
}

std::vector<Index> lowest_equal_rows(const Rows& rows) {
  if (point_rows.fits(rows)) return PointSet(rows.points).representative;
  const auto is_less = [&](Index a, Index b) {
    for (std::size_t column = 0; column < rows.width; ++column) {
      if (rows.at(a, column) != rows.at(b, column)) return rows.at(a, column) < rows.at(b, column);
    }
    return false;
  };
  std::vector<Index> order(rows.size());
  std::iota(order.begin(), order.end(), Index{0});
  std::ranges::stable_sort(order, is_less);
  std::vector<Index> lowest(order.size());
  for (std::size_t i = 0; i < order.size(); ++i)
    lowest[order[i]] = i > 0 && !is_less(order[i - 1], order[i]) ? lowest[order[i - 1]] : order[i];
  return lowest;
}

void name_representatives(const Input& input, std::vector<Index>& rows) {
  const std::vector<Index> lowest = lowest_equal_rows(input.items);
  for (Index& row : rows) row = row < lowest.size() ? lowest[row] : row;
}

}  // namespace cocirc::detail
