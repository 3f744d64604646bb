#include <array>

#include <fmt/format.h>

#include <cocirc/experiments/reports/formats.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// A spreadsheet would run text that starts like a formula, so an apostrophe goes before it.
std::string csv_field(const std::string& text) {
  if (text.empty() || (parse_number(text) && text[0] != '+')) return text;
  const std::size_t first = text.find_first_not_of(' ');
  const bool like_formula =
      first != std::string::npos &&
      std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos;
  std::string field = like_formula ? "'" : "";
  for (const char letter : text) field += letter == '"' ? "\"\"" : std::string(1, letter);
  return like_formula || field.find_first_of(",;\"\n\r\t") != std::string::npos ? '"' + field + '"'
                                                                                : field;
}

std::string csv_line(std::vector<std::string> fields) {
  for (std::string& field : fields) field = csv_field(field);
  return fmt::format("{}\n", fmt::join(fields, ","));
}

std::string all_of(const Results& results, std::string Provenance::* fact) {
  std::string joined;
  for (const Provenance& made : results.provenances)
    joined += (joined.empty() ? "" : " / ") + made.*fact;
  return joined;
}

}  // namespace

std::string csv(const Results& results, const std::vector<std::string>& dimensions) {
  std::vector<std::string> header = dimensions;
  header.insert(header.end(), {"trials",
                               "failures",
                               "rate",
                               "rate_low",
                               "rate_high",
                               "wrong",
                               "broken",
                               "aborted",
                               "looped",
                               "crashed",
                               "unsupported",
                               "caught_by_euler",
                               "timed_runs",
                               "seconds_q1",
                               "seconds_median",
                               "seconds_q3",
                               "time_over_double",
                               "suite",
                               "seed",
                               "commit",
                               "compiler",
                               "cpu",
                               "options",
                               "gross",
                               "gross_rate",
                               "gross_low",
                               "gross_high",
                               "tiny",
                               "tie",
                               "ungraded",
                               "topology",
                               "topology_rate",
                               "topology_low",
                               "topology_high",
                               "far",
                               "harmless",
                               "timed_share",
                               "graded_by"});
  std::string text = csv_line(header);
  for (const Group& group : groups_of(results, results.selected, dimensions)) {
    std::vector<std::string> row = group.labels;
    const auto add = [&](bool known, const auto& value) {
      row.push_back(known ? fmt::format("{}", value()) : "");
    };
    const Tally sum = pooled(results, group.cells);
    row.insert(row.end(), {std::to_string(sum.trials()), std::to_string(sum.failures())});
    const auto add_rate = [&](std::uint64_t hits) {
      add(sum.trials() > 0,
          [&] { return static_cast<double>(hits) / static_cast<double>(sum.trials()); });
      add(sum.trials() > 0, [&] { return wilson_interval(hits, sum.trials()).low; });
      add(sum.trials() > 0, [&] { return wilson_interval(hits, sum.trials()).high; });
    };
    add_rate(sum.failures());
    for (const Verdict verdict : failure_verdicts)
      row.push_back(std::to_string(sum.count(verdict)));
    row.insert(row.end(), {std::to_string(sum.count(Verdict::unsupported)),
                           std::to_string(sum.caught_by_euler)});

    // Times of different combinations do not pool.
    const Distribution& seconds = results.tallies[group.cells[0]].seconds;
    const bool timed = group.cells.size() == 1 && seconds.count() > 0;
    add(timed, [&] { return seconds.count(); });
    for (const double share : {0.25, 0.5, 0.75})
      add(timed, [&] { return fmt::format("{:.3g}", seconds.quantile(share)); });
    const std::optional<double> ratio = results.time_over_double(group.cells[0]);
    add(timed && ratio, [&] { return fmt::format("{:.3g}", ratio.value_or(0)); });
    row.insert(row.end(),
               {results.suite.name, std::to_string(results.suite.seed),
                all_of(results, &Provenance::commit), all_of(results, &Provenance::compiler),
                all_of(results, &Provenance::cpu), results.suite.options_text(),
                std::to_string(sum.count(Harm::gross))});
    add_rate(sum.count(Harm::gross));
    for (const std::uint64_t count : {sum.count(Harm::tiny), sum.count(Harm::tie), sum.ungraded})
      row.push_back(std::to_string(count));
    row.push_back(std::to_string(sum.count(Outcome::topology)));
    add_rate(sum.count(Outcome::topology));
    for (const Outcome outcome : {Outcome::far, Outcome::harmless})
      row.push_back(std::to_string(sum.count(outcome)));
    const std::uint64_t runs = results.tallies[group.cells[0]].timed_runs;
    add(group.cells.size() == 1 && runs > 0,
        [&] { return static_cast<double>(seconds.count()) / static_cast<double>(runs); });
    row.push_back(sum.older_rules());
    text += csv_line(row);
  }
  return text;
}

std::string csv(const Table& table, const std::string& provenance) {
  const auto line_of = [&](const auto& field, const std::string& last) {
    std::array<std::vector<std::string>, 2> parts;
    for (std::size_t i = 0; i < table.header.size(); ++i)
      parts[std::ranges::count(table.added, table.header[i]) > 0 ? 1 : 0].push_back(field(i));
    parts[0].push_back(last);
    parts[0].insert(parts[0].end(), parts[1].begin(), parts[1].end());
    return csv_line(parts[0]);
  };
  std::string text = line_of([&](std::size_t i) { return table.full_heading(i); }, "provenance");
  for (const std::vector<Entry>& row : table.rows)
    text += line_of([&](std::size_t i) { return row[i].on_one_line(); }, provenance);
  return text;
}

}  // namespace cocirc::detail
