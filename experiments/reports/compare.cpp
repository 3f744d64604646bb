#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include <fmt/core.h>

#include <cocirc/experiments/reports/report.hpp>
#include <cocirc/experiments/runner/run.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

/// Whether its fault is one to which the rules of d2e9266 and of today give different verdicts.
bool is_judged_anew(const Trial& trial) {
  static const std::set<std::string> invariants{"off-axis", "fold", "missed-bend", "pieces",
                                                "reason"};
  static const std::set<std::string> once_wrong{"crossing", "unsplit"};
  return invariants.contains(trial.invariant) ||
         (trial.rule != Rule::by_form && once_wrong.contains(trial.invariant) &&
          trial.grade.verdict == Verdict::wrong);
}

struct Run {
  explicit Run(const Path& directory) {
    grades.resize(read_manifest(directory).suite.trial_count());
    results = read_results({directory}, [&](const Suite&, std::size_t, const Trial& trial) {
      grades[trial.number] = trial.grade;
      if (is_judged_anew(trial)) judged_anew.insert(trial.number);
      if (trial.invariant == "self-intersection") crosses_itself.insert(trial.number);
    });
    add_timings(results);
  }

  Results results;
  std::vector<std::optional<Grade>> grades;
  std::set<std::uint64_t> judged_anew;
  /// A hull like that was once `wrong`.
  std::set<std::uint64_t> crosses_itself;
};

struct Change {
  std::uint64_t paired = 0;
  std::uint64_t broke = 0;
  std::uint64_t mended = 0;
  std::uint64_t other = 0;
  std::uint64_t worse = 0;
  std::uint64_t milder = 0;
  /// Changes that the rule may have made.
  std::uint64_t set_aside = 0;
};

std::string rules_of(const Results& results) {
  return pooled(results, results.selected).older_rules();
}

Change change_between(const Run& before, const Cell& old_cell, const Run& after,
                      const Cell& new_cell, bool same_rule) {
  Change change;
  const bool is_alike =
      same_rule && before.results.suite.tolerance == after.results.suite.tolerance;
  if (before.results.suite.seed != after.results.suite.seed ||
      before.results.suite.options != after.results.suite.options ||
      before.results.suite.contract != after.results.suite.contract)
    return change;
  for (std::uint64_t k = 0; k < std::min(old_cell.trials, new_cell.trials); ++k) {
    const std::optional<Grade> was = before.grades[old_cell.first_trial + k];
    const std::optional<Grade> is = after.grades[new_cell.first_trial + k];
    if (!was || !is) continue;
    ++change.paired;
    if (!same_rule && was->verdict != is->verdict &&
        std::max(was->verdict, is->verdict) <= Verdict::broken &&
        (before.judged_anew.contains(old_cell.first_trial + k) ||
         after.judged_anew.contains(new_cell.first_trial + k) ||
         (was->verdict == Verdict::wrong &&
          after.crosses_itself.contains(new_cell.first_trial + k)))) {
      ++change.set_aside;
      continue;
    }
    if (was->verdict != is->verdict)
      ++(was->verdict == Verdict::correct
             ? change.broke
             : (is->verdict == Verdict::correct ? change.mended : change.other));
    // Where the two grade otherwise, only another verdict shows that the answer changed.
    const auto rank = [](const Grade& grade) { return std::pair(grade.harm, grade.outcome()); };
    const bool were_judged =
        was->verdict != Verdict::unsupported && is->verdict != Verdict::unsupported;
    if (were_judged && was->harm && is->harm && rank(*was) != rank(*is) &&
        (is_alike || was->verdict != is->verdict))
      ++(rank(*is) > rank(*was) ? change.worse : change.milder);
  }
  return change;
}

/// Whether a rate of the first is above that of the second beyond what chance explains.
bool clearly_worse(const Tally& a, const Tally& b, bool is_alike) {
  const auto is_above = [&](Rate rate) {
    return wilson_interval(hits_of(a, rate), a.trials()).low >
           wilson_interval(hits_of(b, rate), b.trials()).high;
  };
  return a.trials() > 0 && b.trials() > 0 &&
         (is_above(Rate::failed) ||
          (is_alike && (is_above(Rate::gross) || is_above(Rate::topology))));
}

Entry ratio_entry(double ratio, const Tally& before, const Tally& after) {
  Entry entry(figure_text(ratio) + "x");
  if (before.seconds.count() < before.timed_runs || after.seconds.count() < after.timed_runs)
    entry.detail = fmt::format("on {} and {} of the runs", runs_text(before), runs_text(after));
  return entry;
}

auto key_of(const Cell& cell) {
  return std::tuple(cell.algorithm, cell.kernel, cell.generator, cell.n);
}

}  // namespace

Comparison compare_runs(const Path& before, const Path& after, double slower) {
  const Run old_run(before);
  const Run new_run(after);
  const Results& was = old_run.results;
  const Results& is = new_run.results;
  if (is.trials_found < is.shards[0].size_among(is.suite.trial_count()))
    throw InputError(after.string() + " is incomplete; resume its run first");
  std::map<decltype(key_of(Cell())), std::size_t> old_cells;
  for (const std::size_t i : was.selected) old_cells[key_of(was.suite.cells[i])] = i;

  Table table = cell_table(
      "Changes",
      "Of the inputs that both runs had, broke and mended count those that stopped or started "
      "being correct, other those with another verdict besides, and worse and milder those whose "
      "harm rose or fell. Time is after over before.",
      {"before", "after", "broke", "mended", "other", "worse", "milder", "time", "finding"});
  const bool same_rule = rules_of(was) == rules_of(is);
  const bool is_alike = same_rule && was.suite.tolerance == is.suite.tolerance;
  std::size_t shared = 0;
  std::size_t regressions = 0;
  std::size_t unpaired = 0;
  std::size_t untimed = 0;
  std::uint64_t set_aside = 0;
  for (const std::size_t i : is.selected) {
    const auto found = old_cells.find(key_of(is.suite.cells[i]));
    if (found == old_cells.end()) continue;
    ++shared;
    const Tally& old_tally = was.tallies[found->second];
    const Tally& new_tally = is.tallies[i];
    const Change change = change_between(old_run, was.suite.cells[found->second], new_run,
                                         is.suite.cells[i], same_rule);
    const bool has_like_rates = change.set_aside == 0;
    set_aside += change.set_aside;
    const bool timed = old_tally.seconds.count() > 0 && new_tally.seconds.count() > 0;
    if (change.paired == 0) ++unpaired;
    if (!timed) ++untimed;
    const double ratio = timed ? new_tally.seconds.median() / old_tally.seconds.median() : 0;
    const bool worse = change.broke + change.worse > 0 ||
                       (has_like_rates && clearly_worse(new_tally, old_tally, is_alike));
    const bool better = change.mended + change.milder > 0 ||
                        (has_like_rates && clearly_worse(old_tally, new_tally, is_alike));
    const bool slow = slower > 0 && ratio > slower;
    if (!worse && !better && !slow && change.other == 0) continue;
    if (worse || slow) ++regressions;
    const auto count = [&](std::uint64_t value) {
      return change.paired > 0 ? std::to_string(value) : no_figure;
    };
    add_row(
        table, is.suite.cells[i],
        {full_rate_entry(was, {found->second}, Rate::failed),
         full_rate_entry(is, {i}, Rate::failed), count(change.broke), count(change.mended),
         count(change.other), count(change.worse), count(change.milder),
         timed ? ratio_entry(ratio, old_tally, new_tally) : Entry(no_figure),
         std::string(worse ? "REGRESSION" : (slow ? "SLOWER" : (better ? "better" : "changed")))});
  }
  if (shared == 0)
    throw InputError(before.string() + " and " + after.string() + " have no combination in common");

  Document document{before.string() + " against " + after.string(),
                    {fmt::format("Of {} combinations in both runs, {} changed and {} regressed. {} "
                                 "are only in the first, and {} only in the second.",
                                 shared, table.rows.size(), regressions, old_cells.size() - shared,
                                 is.selected.size() - shared)},
                    "Before: " + provenance_text(was) + " After: " + provenance_text(is)};
  if (was.suite.options_text() != is.suite.options_text())
    document.paragraphs.emplace_back(
        "The runs have different options, so they ask different questions.");
  if (!same_rule)
    document.paragraphs.push_back(fmt::format(
        "The runs were graded by different rules. So harm is compared only where the verdict "
        "changed, and {} changes of verdict that the rule may have made are set aside.",
        set_aside));
  if (unpaired > 0)
    document.paragraphs.push_back(fmt::format(
        "In {} combinations the runs share no input, so only the rates are compared.", unpaired));
  if (slower > 0 && untimed == shared)
    throw InputError("--slower has no times to compare: no combination was timed in both runs");
  if (slower > 0 && untimed > 0)
    document.paragraphs.push_back(
        fmt::format("--slower does not cover {} combinations that lack times. Outside programs are "
                    "never timed.",
                    untimed));
  if (!table.rows.empty()) document.tables.push_back(table);
  return {document, regressions > 0};
}

}  // namespace cocirc::detail
