#include <algorithm>

#include <fmt/format.h>

#include <cocirc/experiments/reports/study.hpp>

namespace cocirc::detail {
namespace {

class SummaryStudy final : public Study {
 public:
  void write(const Results& results, Document& document) const override {
    const std::vector<std::string> labels{"algorithm", "generator", "n"};
    Table table{"Failures and median time",
                "",
                labels.size(),
                labels,
                {},
                std::vector<std::string>(labels.size())};
    const std::vector<Group> rows = rows_across_kernels(results, labels);
    for (const Group& row : rows) table.rows.emplace_back(row.labels.begin(), row.labels.end());
    std::vector<std::string> faultless;
    for (const Group& kernel : groups_of(results, results.selected, {"kernel"})) {
      const auto add_column = [&](const char* heading, const auto& figure) {
        table.header.emplace_back(heading);
        table.groups.push_back(kernel.labels[0]);
        for (std::size_t i = 0; i < rows.size(); ++i) {
          const auto cell = std::ranges::find_first_of(rows[i].cells, kernel.cells);
          table.rows[i].push_back(cell == rows[i].cells.end() ? Entry("") : figure(*cell));
        }
      };
      const Tally all = pooled(results, kernel.cells);
      const bool is_subject = results.suite.subjects.contains(kernel.labels[0]);
      const bool is_faultless =
          all.trials() > 0 && all.count(Harm::none) == all.trials() && !is_subject;
      if (is_faultless) {
        faultless.push_back(fmt::format("{} in {} trials", kernel.labels[0], all.trials()));
      } else {
        for (const Rate rate : {Rate::topology, Rate::far, Rate::gross, Rate::harmless})
          add_column(name_of(rate), [&](std::size_t i) { return rate_entry(results, {i}, rate); });
      }
      if (is_subject && !results.tallies[kernel.cells[0]].timed_itself) continue;
      add_column("time", [&](std::size_t i) { return Entry(time_text(results.tallies[i])); });
      if (!is_faultless)
        add_column("runs", [&](std::size_t i) { return Entry(runs_text(results.tallies[i])); });
    }
    table.spare = "gross";
    table.caption = outcome_caption + " " + runs_caption(results);
    if (!faultless.empty())
      table.caption += fmt::format(" No failure at all: {}.", fmt::join(faultless, ", "));
    document.tables.push_back(table);
  }
};

}  // namespace

const StudyEntry summary_study{"summary", "each kind of failure, and time, with the kernels across",
                               make_study<SummaryStudy>};

}  // namespace cocirc::detail
