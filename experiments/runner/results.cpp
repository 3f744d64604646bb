#include <algorithm>
#include <cctype>
#include <utility>

#include <fmt/core.h>

#include <cocirc/experiments/runner/results.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

template <class Value>
void add_once(std::vector<Value>& values, const Value& value) {
  if (std::ranges::find(values, value) == values.end()) values.push_back(value);
}

/// Results of an older rule keep the times that they had.
bool gave_nothing_to_time(const Trial& trial) {
  return trial.rule == Rule::by_form && trial.grade.outcome() == Outcome::topology &&
         !(trial.on_moved_sites && trial.on_moved_sites->well_formed);
}

/// Notes the verdict in `earlier`, or holds it against the one noted there.
bool is_repeat(const Trial& trial, const Path& directory, std::optional<Verdict>& earlier) {
  const std::optional<Verdict> before = std::exchange(earlier, trial.grade.verdict);
  if (before && *before != trial.grade.verdict)
    throw InputError(fmt::format(
        "{}: trial {} is '{}' here and '{}' in an earlier directory, so they are "
        "not parts of one run; report them apart, or use `compare`",
        directory.string(), trial.number, name_of(trial.grade.verdict), name_of(*before)));
  return before.has_value();
}

}  // namespace

void Tally::add(const Trial& trial, std::size_t failures_to_keep) {
  ++by_verdict[static_cast<std::size_t>(trial.grade.verdict)];
  if (trial.caught_by_euler) ++caught_by_euler;
  if (trial.timed_itself) timed_itself = true;
  if (trial.invariant == worker_lost) lost_a_worker = true;
  ++(trial.grade.harm ? by_harm[static_cast<std::size_t>(*trial.grade.harm)] : ungraded);
  ++by_rule[static_cast<std::size_t>(trial.rule)];
  if (const std::optional<Outcome> outcome = trial.grade.outcome())
    ++by_outcome[static_cast<std::size_t>(*outcome)];
  if (const std::optional<OnMovedSites> moved = trial.on_moved_sites)
    ++on_moved_sites[static_cast<std::size_t>(
        Grade{moved->verdict, moved->harm, moved->well_formed}.outcome().value_or(Outcome::exact))];
  if (!trial.grade.is_faulty()) return;
  worst_failures.insert({trial.number, trial.grade});
  if (worst_failures.size() > std::max<std::size_t>(failures_to_keep, 1))
    worst_failures.erase(std::prev(worst_failures.end()));
}

void Tally::add(const Tally& other) {
  for (std::size_t i = 0; i < by_verdict.size(); ++i) by_verdict[i] += other.by_verdict[i];
  for (std::size_t i = 0; i < by_harm.size(); ++i) by_harm[i] += other.by_harm[i];
  for (std::size_t i = 0; i < by_outcome.size(); ++i) by_outcome[i] += other.by_outcome[i];
  for (std::size_t i = 0; i < by_rule.size(); ++i) by_rule[i] += other.by_rule[i];
  ungraded += other.ungraded;
  caught_by_euler += other.caught_by_euler;
}

Harm Tally::worst() const {
  for (const Harm harm : {Harm::gross, Harm::tiny, Harm::tie}) {
    if (count(harm) > 0) return harm;
  }
  return Harm::none;
}

std::string Tally::older_rules() const {
  std::string names;
  for (const Rule rule : {Rule::verdict_only, Rule::by_size}) {
    if (count(rule) > 0) names += std::string(names.empty() ? "" : " and ") + release_of(rule);
  }
  return names;
}

std::uint64_t Tally::failures() const {
  std::uint64_t sum = 0;
  for (const Verdict verdict : failure_verdicts) sum += count(verdict);
  return sum;
}

std::optional<double> Results::time_over_double(std::size_t cell) const {
  const Cell& own = suite.cells[cell];
  const auto base = std::ranges::find_if(suite.cells, [&](const Cell& other) {
    return other.n == own.n && other.kernel == "double" && other.generator == own.generator &&
           other.algorithm == own.algorithm;
  });
  if (base == suite.cells.end() || tallies[cell].seconds.count() == 0) return std::nullopt;
  const Distribution& under_double =
      tallies[static_cast<std::size_t>(base - suite.cells.begin())].seconds;
  if (under_double.count() == 0 || under_double.median() == 0) return std::nullopt;
  return tallies[cell].seconds.median() / under_double.median();
}

Results read_results(const std::vector<Path>& directories, const TrialVisitor& visit) {
  Results results;
  results.directories = directories;
  results.suite = read_manifest(directories.front()).suite;
  const Suite& suite = results.suite;
  results.tallies.resize(suite.cells.size());
  for (std::size_t cell = 0; cell < suite.cells.size(); ++cell) results.selected.push_back(cell);

  std::vector<std::optional<Verdict>> earlier(directories.size() > 1 ? suite.trial_count() : 0);
  for (const Path& directory : directories) {
    const Manifest manifest = read_manifest(directory);
    if (!manifest.suite.has_same_trials(suite))
      throw InputError(directory.string() + " and " + directories.front().string() +
                       " hold different suites");
    add_once(results.provenances, manifest.provenance);
    add_once(results.shards, manifest.shard);
    std::vector<bool> seen(suite.trial_count());
    read_trials(directory, suite, seen, [&](const Trial& trial) {
      if (!earlier.empty() && is_repeat(trial, directory, earlier[trial.number])) return;
      const std::size_t cell = suite.cell_of(trial.number);
      ++results.trials_found;
      if (!trial.grade.harm) results.has_ungraded = true;
      results.tallies[cell].add(trial, suite.keep);
      if (trial.number - suite.cells[cell].first_trial < suite.timed && gave_nothing_to_time(trial))
        results.tallies[cell].untimed.insert(trial.number);
      visit(suite, cell, trial);
    });
  }
  return results;
}

Path case_path(const Cell& cell, std::uint64_t trial) {
  std::string name = (cell.algorithm + "-" + cell.kernel + "-" + cell.generator).substr(0, 100);
  std::ranges::replace_if(
      name, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '-');
  return Path("cases") / (name + "-" + std::to_string(trial) + ".json");
}

}  // namespace cocirc::detail
