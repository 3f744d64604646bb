#include <algorithm>

#include <fmt/core.h>

#include <cocirc/experiments/reports/report.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

std::string missing_shards(const std::vector<Shard>& shards) {
  constexpr std::size_t most_named = 20;
  const std::uint64_t count = shards.front().count;
  std::string names;
  std::size_t named = 0;
  for (std::uint64_t index = 0; index < count; ++index) {
    if (std::ranges::find(shards, Shard{index, count}) != shards.end()) continue;
    if (++named > most_named) return names + " and more";
    names += fmt::format("{}{}/{}", names.empty() ? "" : ", ", index, count);
  }
  return names;
}

}  // namespace

std::string incompleteness(const Results& results) {
  if (results.trials_found == results.suite.trial_count()) return {};
  const std::string shards = missing_shards(results.shards);
  return fmt::format("Incomplete: {} of {} trials.{}", results.trials_found,
                     results.suite.trial_count(),
                     shards.empty() ? "" : " Missing shards: " + shards + ".");
}

std::string provenance_text(const Results& results) {
  std::string text = fmt::format("Suite {}, seed {}", results.suite.name, results.suite.seed);
  if (!results.suite.options_text().empty()) text += ", " + results.suite.options_text();
  for (const Provenance& made : results.provenances)
    text += fmt::format("; cocirc {}, commit {}, {}, {}", made.version, made.commit, made.compiler,
                        made.cpu);
  const std::string older = pooled(results, results.selected).older_rules();
  return text + (older.empty() ? "." : "; graded by the older rule of release " + older + ".");
}

Report::Report(const std::string& asked) {
  if (!asked.empty()) studies_[asked] = find_named(study_catalogue(), "table", asked).make();
}

void Report::prepare(const Suite& suite) {
  if (std::exchange(is_prepared_, true)) return;
  const auto entry_of = [](const std::string& table) {
    return find_named(study_catalogue(), "table", table);
  };
  for (const auto& asked : studies_) {
    const Probe probe = entry_of(asked.first).probe;
    if (probe != nullptr && std::ranges::none_of(suite.tables, [&](const std::string& table) {
          return entry_of(table).probe == probe;
        }))
      throw InputError("the suite did not measure for the table " + in_quotes(asked.first) +
                       "; add it to the suite's `tables`, and run that again");
  }
  for (const std::string& table : suite.tables) studies_.try_emplace(table, entry_of(table).make());
}

TrialVisitor Report::visitor() {
  return [this](const Suite& suite, std::size_t cell, const Trial& trial) {
    prepare(suite);
    for (const auto& study : studies_) study.second->add(suite, cell, trial);
  };
}

Document Report::document(const Results& results, const ReportRequest& request) {
  const Suite& suite = results.suite;
  Document document{
      suite.name, {suite.description, incompleteness(results)}, provenance_text(results)};
  std::string subjects;
  for (const auto& [name, spec] : suite.subjects)
    subjects += fmt::format("{}{} is {}", subjects.empty() ? "" : "; ", name,
                            spec.version.empty() ? spec.command : spec.version);
  if (!subjects.empty()) document.paragraphs.push_back("Outside programs: " + subjects + ".");
  document.paragraphs.insert(document.paragraphs.end(), suite.notes.begin(), suite.notes.end());
  const Tally all = pooled(results, results.selected);
  const std::uint64_t unsupported = all.count(Verdict::unsupported);
  if (unsupported > 0)
    document.paragraphs.push_back(
        fmt::format("{} inputs were outside a program's contract or a problem's preconditions, or "
                    "were left undecided, and count in no rate.",
                    unsupported));
  if (all.count(Rule::by_size) > 0)
    document.paragraphs.push_back(fmt::format(
        "{} trials were graded by the older rule of release d2e9266, and keep that grade. It "
        "called any small fault harmless, even in an answer that was not well-formed, so the "
        "topology rates are lower bounds. Run the suite again before citing them.",
        all.count(Rule::by_size)));
  if (all.count(Rule::verdict_only) > 0)
    document.paragraphs.push_back(
        fmt::format("{} trials were stored before harm was graded. Theirs is inferred from the "
                    "verdict and the recorded size, which leaves {} ungraded, and no coordinate "
                    "was measured: the gross rates are lower bounds.",
                    all.count(Rule::verdict_only), all.ungraded));
  std::erase(document.paragraphs, "");

  const bool has_axes = !request.axes.rows.empty() || !request.axes.columns.empty();
  const bool has_heat_map = std::ranges::count(suite.tables, "remedies") +
                                std::ranges::count(suite.tables, "scoreboard") >
                            0;
  const bool leads_with_rates =
      has_axes || (request.illustrated && request.table.empty() && !has_heat_map);
  const bool leads_with_harm = has_axes ? request.table == "harm" : leads_with_rates;
  const std::string lead = leads_with_harm ? "harm" : (leads_with_rates ? "rates" : "");
  if (leads_with_rates)
    document.tables.push_back(
        pivot(results, request.axes, leads_with_harm ? Rate::gross : Rate::failed));
  prepare(suite);
  const std::vector<std::string> unasked = has_axes ? std::vector<std::string>() : suite.tables;
  for (const std::string& table : request.table.empty() ? unasked : std::vector{request.table}) {
    if (table != lead) studies_.at(table)->write(results, document);
  }
  if (request.illustrated && request.table.empty()) document.charts = charts_of(results);
  return document;
}

}  // namespace cocirc::detail
