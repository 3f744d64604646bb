#include <algorithm>
#include <numeric>
#include <string>

#include <cocirc/experiments/judge/detail/components.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>

namespace cocirc::detail {
namespace {

/// The largest of the links that the labels cut, and of those that they need in order to be
/// connected. Nothing if a label is not its group's lowest row, or the search would take too long.
std::optional<Size> size_of_labels(Numbers labels, const BoxTree& tree, const PairTest& link,
                                   const std::function<Size(Index, Index)>& size) {
  std::vector<std::vector<Index>> groups(labels.size());
  for (Index row = 0; row < labels.size(); ++row) {
    if (labels[row] > row || labels[labels[row]] != labels[row]) return std::nullopt;
    groups[labels[row]].push_back(row);
  }
  std::optional<Size> largest;
  Components joined(labels.size());
  tree.for_each_pair([&](Index a, Index b) {
    if (!link(a, b)) return;
    if (labels[a] != labels[b]) largest = std::max(largest, std::optional(size(a, b)));
    if (labels[a] == labels[b]) joined.unite(a, b);
  });
  // Each piece of a group takes its shortest way to another, as in Prim's method.
  std::size_t budget = 20'000'000;
  for (const std::vector<Index>& group : groups) {
    for (const Index piece : group) {
      while (joined.find(piece) != group[0]) {
        std::optional<std::pair<Size, Index>> best;
        for (const Index a : group) {
          if (joined.find(a) != joined.find(piece)) continue;
          if (budget < group.size()) return std::nullopt;
          budget -= group.size();
          for (const Index b : group) {
            if (joined.find(b) == joined.find(piece)) continue;
            if (const Size gap = size(a, b); !best || gap < best->first) best = {gap, b};
          }
        }
        if (!best) break;
        largest = std::max(largest, std::optional(best->first));
        joined.unite(piece, best->second);
      }
    }
  }
  return largest;
}

}  // namespace

std::vector<Pair> pairs_passing(const std::vector<Box>& boxes, const PairTest& test) {
  std::vector<Pair> pairs;
  BoxTree(boxes).for_each_pair([&](Index i, Index j) {
    if (test(i, j)) pairs.push_back({i, j});
  });
  return pairs;
}

Judgement judge_range(Numbers numbers, std::size_t count) {
  const auto bad = std::ranges::find_if(numbers, [&](Index number) { return number >= count; });
  if (bad == numbers.end()) return {};
  return fault(
      Verdict::broken, "bad-index",
      "the answer names " + index_text(*bad) + ", but there are only " + std::to_string(count));
}

Judgement judge_pairs(Numbers claimed, std::vector<Pair> due, std::size_t count,
                      const std::string& what, const PairSize& size) {
  if (Judgement range = judge_range(claimed, count); is_failure(range.verdict)) return range;
  std::vector<Pair> pairs;
  for (std::size_t i = 0; i < claimed.size(); i += 2) pairs.push_back({claimed[i], claimed[i + 1]});
  for (const auto [i, j] : pairs) {
    if (i == j) return fault(Verdict::broken, "repeated-row", "{} is paired with itself", {i});
  }
  std::ranges::sort(pairs);
  std::ranges::sort(due);
  if (const auto twice = std::ranges::adjacent_find(pairs); twice != pairs.end())
    return fault(Verdict::broken, "repeated-pair", "the pair {} {} is listed twice",
                 {(*twice)[0], (*twice)[1]});
  Findings findings;
  const auto report = [&](const auto& from, const auto& without, const char* invariant,
                          const std::string& message) {
    std::vector<Pair> odd;
    std::ranges::set_difference(from, without, std::back_inserter(odd));
    for (const auto [i, j] : odd)
      findings.add(fault(Verdict::wrong, invariant, message, {i, j}, Evidence::points, size(i, j)));
  };
  report(due, pairs, "missed-pair", "{} and {} " + what + ", but are not listed");
  report(pairs, due, "false-pair", "{} and {} are listed, but do not " + what);
  return findings.result();
}

Judgement judge_some_pair(Numbers claimed, const std::vector<Box>& boxes, const PairTest& test,
                          const std::string& what, const PairSize& size, Numbers names) {
  const auto named = [&](Index a, Index b) {
    return names.empty() ? std::vector{a, b} : std::vector{names[a], names[b]};
  };
  if (Judgement range = judge_range(claimed, boxes.size()); is_failure(range.verdict)) return range;
  if (!claimed.empty()) {
    const auto [a, b] = Pair{claimed[0], claimed[1]};
    if (a != b && test(a, b)) return {};
    return fault(Verdict::wrong, "false-pair", "{} and {} do not " + what, named(a, b),
                 Evidence::points, a == b ? std::nullopt : size(a, b));
  }
  std::vector<Pair> missed = pairs_passing(boxes, test);
  std::ranges::sort(missed);
  Findings findings;
  for (const auto [a, b] : missed)
    findings.add(fault(Verdict::wrong, "missed-pair",
                       "{} and {} " + what + ", but no pair is given", named(a, b),
                       Evidence::points, size(a, b)));
  return findings.result();
}

Judgement judge_each(Numbers claimed, Numbers due, const Questions& questions) {
  if (claimed.size() != due.size())
    return fault(Verdict::broken, "answer-count",
                 "there are " + std::to_string(claimed.size()) + " answers for " +
                     std::to_string(due.size()));
  Findings findings;
  for (Index i = 0; i < due.size(); ++i) {
    if (claimed[i] == due[i]) continue;
    std::vector<Index> witness(questions.rows);
    std::iota(witness.begin(), witness.end(), i * questions.stride);
    findings.add(fault(Verdict::wrong, "answer",
                       questions.name + " {} gets " + questions.text(claimed[i]) +
                           ", but the answer is " + questions.text(due[i]),
                       witness, questions.evidence, questions.size(i)));
  }
  return findings.result();
}

Judgement judge_components(Numbers labels, const std::vector<Box>& boxes, const PairTest& link,
                           const std::function<Size(Index, Index)>& size) {
  const BoxTree tree(boxes);
  const std::vector<Index> due = tree.components(link);
  std::optional<std::optional<Size>> whole;
  const auto of_all = [&](Index /*row*/) {
    if (!whole) whole = size_of_labels(labels, tree, link, size);
    return *whole;
  };
  return judge_each(labels, due,
                    {"row", [](Index label) { return "the component of " + std::to_string(label); },
                     of_all, Evidence::points});
}

}  // namespace cocirc::detail
