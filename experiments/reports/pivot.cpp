#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include <cocirc/experiments/reports/pivot.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

std::pair<std::string, std::string> family_and_ulps(std::string_view generator) {
  const std::size_t colon = generator.find(':');
  std::pair<std::string, std::string> parts{generator.substr(0, colon), "0"};
  if (colon == std::string_view::npos) return parts;
  char joint = ':';
  for (const std::string_view setting : split(generator.substr(colon + 1), ',')) {
    if (setting.starts_with("ulps=")) {
      parts.second = setting.substr(5);
    } else {
      parts.first += std::exchange(joint, ',') + std::string(setting);
    }
  }
  return parts;
}

/// The first of those that have the worst failure.
std::optional<std::size_t> worst_cell(const Results& results,
                                      const std::vector<std::size_t>& cells) {
  std::optional<std::size_t> worst;
  for (const std::size_t i : cells) {
    const std::set<KeptFailure>& own = results.tallies[i].worst_failures;
    if (!own.empty() && (!worst || *own.begin() < *results.tallies[*worst].worst_failures.begin()))
      worst = i;
  }
  return worst;
}

}  // namespace

std::string label_of(const Cell& cell, std::string_view dimension) {
  if (dimension == "algorithm") return cell.algorithm;
  if (dimension == "problem") return cell.algorithm.substr(0, cell.algorithm.find('/'));
  if (dimension == "kernel") return cell.kernel;
  if (dimension == "generator") return cell.generator;
  if (dimension == "n") return std::to_string(cell.n);
  if (dimension == "family") return family_and_ulps(cell.generator).first;
  if (dimension == "ulps") return family_and_ulps(cell.generator).second;
  reject_name("dimension", dimension,
              {"algorithm", "problem", "kernel", "generator", "n", "family", "ulps"});
}

void apply_filter(Results& results, std::string_view filter) {
  const std::size_t equals = filter.find('=');
  if (equals == std::string_view::npos)
    throw InputError("--filter takes DIMENSION=VALUE, not " + in_quotes(filter));
  const std::string_view dimension = filter.substr(0, equals);
  const std::vector<std::string_view> values = split(filter.substr(equals + 1), '|');
  std::vector<std::string> present;
  for (const std::size_t i : results.selected)
    present.push_back(label_of(results.suite.cells[i], dimension));
  for (const std::string_view value : values) {
    if (std::ranges::count(present, value) == 0) reject_name(dimension, value, present);
  }
  std::erase_if(results.selected, [&](std::size_t i) {
    return std::ranges::count(values, label_of(results.suite.cells[i], dimension)) == 0;
  });
}

std::vector<Group> groups_of(const Results& results, std::span<const std::size_t> cells,
                             const std::vector<std::string>& dimensions) {
  std::vector<Group> groups;
  std::map<std::vector<std::string>, std::size_t> places;
  for (const std::size_t i : cells) {
    std::vector<std::string> labels;
    for (const std::string& dimension : dimensions)
      labels.push_back(label_of(results.suite.cells[i], dimension));
    const auto [place, is_new] = places.emplace(labels, groups.size());
    if (is_new) groups.push_back({labels, {}});
    groups[place->second].cells.push_back(i);
  }
  return groups;
}

std::vector<Group> rows_across_kernels(const Results& results,
                                       const std::vector<std::string>& dimensions) {
  std::vector<Group> rows = groups_of(results, results.selected, dimensions);
  const auto place =
      static_cast<std::size_t>(std::ranges::find(dimensions, "algorithm") - dimensions.begin());
  if (place == dimensions.size()) return rows;
  std::map<std::vector<std::string>, std::vector<Group*>> methods;
  for (Group& row : rows) {
    std::vector<std::string> labels = row.labels;
    labels[place] = label_of(results.suite.cells[row.cells[0]], "problem");
    if (labels != row.labels) methods[labels].push_back(&row);
  }
  for (const Group& subjects : rows) {
    if (!methods.contains(subjects.labels)) continue;
    for (Group* row : methods.at(subjects.labels))
      row->cells.insert(row->cells.end(), subjects.cells.begin(), subjects.cells.end());
  }
  std::erase_if(rows, [&](const Group& row) { return methods.contains(row.labels); });
  return rows;
}

Tally pooled(const Results& results, std::span<const std::size_t> cells) {
  Tally sum;
  for (const std::size_t i : cells) sum.add(results.tallies[i]);
  return sum;
}

const char* name_of(Rate rate) {
  return std::array{"failed", "gross", "topology", "far",
                    "harmless"}[static_cast<std::size_t>(rate)];
}

std::uint64_t hits_of(const Tally& tally, Rate rate) {
  return std::array{tally.failures(), tally.count(Harm::gross), tally.count(Outcome::topology),
                    tally.count(Outcome::far),
                    tally.count(Outcome::harmless)}[static_cast<std::size_t>(rate)];
}

Entry rate_entry(const Results& results, const std::vector<std::size_t>& cells, Rate rate) {
  const Tally sum = pooled(results, cells);
  Entry entry(percent_text(hits_of(sum, rate), sum.trials()));
  if (sum.trials() == 0 && sum.count(Verdict::unsupported) > 0 &&
      results.suite.subjects.contains(results.suite.cells[cells[0]].kernel))
    entry.text = "declined";
  if (hits_of(sum, rate) == 0 || rate == Rate::harmless) return entry;
  if (rate != Rate::failed)
    entry.heat = static_cast<double>(hits_of(sum, rate)) / static_cast<double>(sum.trials());
  entry.failing_cell = worst_cell(results, cells);
  return entry;
}

Entry full_rate_entry(const Results& results, const std::vector<std::size_t>& cells, Rate rate) {
  const Tally sum = pooled(results, cells);
  Entry entry = rate_entry(results, cells, rate);
  if (sum.trials() == 0) return entry;
  entry.detail = fmt::format("{}/{}, {}", hits_of(sum, rate), sum.trials(),
                             interval_text(hits_of(sum, rate), sum.trials()));
  entry.heat = static_cast<double>(sum.count(Harm::gross)) / static_cast<double>(sum.trials());
  entry.failing_cell = worst_cell(results, cells);
  const auto add = [&](std::uint64_t count, const char* what) {
    entry.detail += fmt::format("; {} {}", percent_text(count, sum.trials()), what);
  };
  for (const Rate part : outcome_rates) {
    if (hits_of(sum, part) > 0) add(hits_of(sum, part), name_of(part));
  }
  if (sum.ungraded > 0) add(sum.ungraded, "ungraded");
  return entry;
}

Table rate_table(const Results& results, std::string title, const std::string& caption,
                 const std::vector<std::string>& figures) {
  std::vector<std::string> header{
      "trials",       "topology", "topology interval", "far",  "harmless", "failed",
      "95% interval", "gross",    "its interval",      "tiny", "tie"};
  if (results.has_ungraded) header.emplace_back("ungraded");
  header.insert(header.end(), figures.begin(), figures.end());
  Table table = cell_table(std::move(title), harm_caption + " " + caption, header);
  table.added.insert(table.added.end(), {"topology interval", "harmless"});
  return table;
}

void add_rate_row(Table& table, const Results& results, std::size_t cell,
                  const std::vector<Entry>& figures) {
  const Tally& tally = results.tallies[cell];
  std::vector<Entry> row{std::to_string(tally.trials())};
  for (const Rate rate : {Rate::topology, Rate::far, Rate::harmless, Rate::failed, Rate::gross}) {
    row.push_back(rate_entry(results, {cell}, rate));
    if (rate != Rate::far && rate != Rate::harmless)
      row.emplace_back(interval_text(hits_of(tally, rate), tally.trials()));
  }
  for (const Harm harm : {Harm::tiny, Harm::tie})
    row.emplace_back(percent_text(tally.count(harm), tally.trials()));
  if (results.has_ungraded) row.emplace_back(percent_text(tally.ungraded, tally.trials()));
  row.insert(row.end(), figures.begin(), figures.end());
  add_row(table, results.suite.cells[cell], row);
}

Axes completed(Axes axes) {
  const auto uses = [](const std::vector<std::string>& side, const char* dimension) {
    return std::ranges::count(side, dimension) > 0;
  };
  if (axes.columns.empty() && !uses(axes.rows, "kernel")) axes.columns = {"kernel"};
  if (!axes.rows.empty()) return axes;
  const char* const input =
      uses(axes.columns, "ulps") ? "family" : (uses(axes.columns, "family") ? "ulps" : "generator");
  for (const char* dimension : {"algorithm", input, "kernel", "n"}) {
    if (!uses(axes.columns, dimension)) axes.rows.emplace_back(dimension);
  }
  return axes;
}

Table pivot(const Results& results, const Axes& axes, Rate rate) {
  const auto [rows, columns] = completed(axes);
  Table table{
      rate == Rate::gross ? "Gross failures" : "Failure rates",
      std::string("Each rate has its failures over its trials, and Wilson's 95% interval. ") +
          (rate == Rate::gross ? "Harmless ones do not count. "
                               : "Every deviation from the exact topology counts. ") +
          harm_caption,
      rows.size(), rows};
  const std::vector<Group> across = groups_of(results, results.selected, columns);
  for (const Group& column : across) {
    const std::string unit = columns.size() == 1 && (columns[0] == "n" || columns[0] == "ulps")
                                 ? columns[0] + " = "
                                 : "";
    table.header.push_back(columns.empty()
                               ? name_of(rate)
                               : fmt::format("{}{}", unit, fmt::join(column.labels, ", ")));
  }
  bool any_pooled = false;
  bool mixes_inputs = false;
  for (const Group& group : std::ranges::count(columns, "kernel") > 0
                                ? rows_across_kernels(results, rows)
                                : groups_of(results, results.selected, rows)) {
    std::vector<Entry>& row = table.rows.emplace_back(group.labels.begin(), group.labels.end());
    const std::vector<Group> parts = groups_of(results, group.cells, columns);
    for (const Group& column : across) {
      const auto part = std::ranges::find(parts, column.labels, &Group::labels);
      row.push_back(part == parts.end() ? Entry("") : full_rate_entry(results, part->cells, rate));
      any_pooled = any_pooled || (part != parts.end() && part->cells.size() > 1);
      mixes_inputs = mixes_inputs || (part != parts.end() &&
                                      groups_of(results, part->cells, {"generator"}).size() > 1);
    }
  }
  if (any_pooled)
    table.caption +=
        " Some pool several combinations; where those share inputs, the true interval is wider.";
  if (mixes_inputs)
    table.caption +=
        " Some mix unlike generators, as asked: such a rate describes this suite, and no kind of "
        "input.";
  return table;
}

Table cell_table(std::string title, std::string caption, const std::vector<std::string>& figures) {
  Table table{std::move(title), std::move(caption), 3, {"algorithm", "generator", "kernel", "n"}};
  table.header.insert(table.header.end(), figures.begin(), figures.end());
  return table;
}

void add_row(Table& table, const Cell& cell, const std::vector<Entry>& figures) {
  if (figures.empty()) return;
  table.rows.push_back({cell.algorithm, cell.generator, cell.kernel, std::to_string(cell.n)});
  table.rows.back().insert(table.rows.back().end(), figures.begin(), figures.end());
}

std::string time_text(const Tally& tally) {
  return tally.seconds.count() > 0 ? duration_text(tally.seconds.median()) : no_figure;
}

std::string runs_text(const Tally& tally) {
  const std::uint64_t kept = tally.seconds.count();
  if (tally.timed_runs == 0) return no_figure;
  if (kept == 0 || kept == tally.timed_runs) return kept == 0 ? "0%" : "100%";
  return fmt::format("{}%", std::clamp<std::uint64_t>(
                                (100 * kept + tally.timed_runs / 2) / tally.timed_runs, 1, 99));
}

std::string runs_caption(const Results& results) {
  const bool any_moved = std::ranges::any_of(results.selected, [&](std::size_t i) {
    return std::ranges::max(results.tallies[i].on_moved_sites) > 0;
  });
  return std::string(
             "Runs is the share of the timed runs that a time rests on: a topology failure has "
             "none") +
         (any_moved ? ", unless it is well-formed on the sites that a policy moved." : ".");
}

}  // namespace cocirc::detail
