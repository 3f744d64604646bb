#include <algorithm>
#include <map>

#include <fmt/format.h>

#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {
namespace {

std::size_t largest_of(const Results& results, const std::vector<std::size_t>& cells) {
  return std::ranges::max(cells, {}, [&](std::size_t i) { return results.suite.cells[i].n; });
}

/// Counts generators, since a rate over unlike ones would mean nothing.
Entry score_of(const Results& results, const std::vector<std::size_t>& cells) {
  std::size_t tried = 0;
  std::array<std::size_t, outcome_rates.size()> families{};  // by their worst outcome
  for (const Group& input : groups_of(results, cells, {"generator"})) {
    const Tally sum = pooled(results, input.cells);
    if (sum.trials() > 0) ++tried;
    const auto* const worst =
        std::ranges::find_if(outcome_rates, [&](Rate rate) { return hits_of(sum, rate) > 0; });
    if (worst != outcome_rates.end())
      ++families[static_cast<std::size_t>(worst - outcome_rates.begin())];
  }
  if (tried == 0) return std::string("declined");
  Entry entry = full_rate_entry(results, cells, Rate::gross);

  entry.text.clear();
  for (std::size_t i = 0; i < families.size(); ++i) {
    if (families[i] > 0 && (outcome_rates[i] != Rate::harmless || entry.text.empty()))
      entry.text += fmt::format("{}{} {}", entry.text.empty() ? "" : ", ",
                                name_of(outcome_rates[i]), families[i]);
  }
  entry.text =
      fmt::format("{}/{}", entry.text.empty() ? fmt::format("exact {}", tried) : entry.text, tried);
  entry.heat = static_cast<double>(families[0] + families[1]) / static_cast<double>(tried);
  const Tally& largest = results.tallies[largest_of(results, cells)];
  entry.detail = largest.seconds.count() > 0 ? time_text(largest) : "";
  if (largest.seconds.count() > 0 && largest.seconds.count() < largest.timed_runs)
    entry.detail += " in " + runs_text(largest);
  return entry;
}

std::string version_number(const std::string& version) {
  const std::size_t first =
      std::min(version.find_first_of("0123456789", version.find(' ')), version.size());
  return version.substr(first, version.find_first_of(" -,", first) - first);
}

class ScoreboardStudy final : public Study {
 public:
  void write(const Results& results, Document& document) const override {
    Table table{"Scoreboard",
                "Each cell counts families of input by the worst that the library ever did on "
                "them, out of those that it took; harmless ones only if none was worse. " +
                    outcome_caption +
                    " A time rests on all timed runs, or on the share given. It is the median on "
                    "the problem's largest input, without start-up and text:",
                1,
                {"library"}};
    const std::vector<Group> problems = groups_of(results, results.selected, {"problem"});
    std::map<std::string, std::vector<std::string>> timed_on;
    for (const Group& problem : problems) {
      table.header.push_back(problem.labels[0]);
      const Cell& largest = results.suite.cells[largest_of(results, problem.cells)];
      timed_on[fmt::format("{} rows of {}", largest.n, largest.generator)].push_back(
          problem.labels[0]);
    }
    for (const auto& [input, names] : timed_on)
      table.caption += fmt::format(" {} for {};", input, fmt::join(names, ", "));
    table.caption.back() = '.';
    for (const Group& library : groups_of(results, results.selected, {"kernel"})) {
      const std::string& name = library.labels[0];
      const auto subject = results.suite.subjects.find(name);
      const bool is_ours = subject == results.suite.subjects.end();
      std::vector<Entry>& row =
          table.rows.emplace_back(1, is_ours ? "cocirc, " + name : name.substr(name.find(':') + 1));
      if (!is_ours) row[0].detail = version_number(subject->second.version);
      const std::vector<Group> own = groups_of(results, library.cells, {"problem"});
      for (const Group& problem : problems) {
        const auto cells = std::ranges::find(own, problem.labels, &Group::labels);
        row.push_back(cells == own.end() ? Entry("") : score_of(results, cells->cells));
      }
    }
    document.tables.push_back(table);
  }
};

}  // namespace

const StudyEntry scoreboard_study{"scoreboard",
                                  "harm and time, with a row a library and a column a problem",
                                  make_study<ScoreboardStudy>};

}  // namespace cocirc::detail
