#include <algorithm>
#include <numeric>
#include <span>

#include <cocirc/experiments/reports/table_layout.hpp>

namespace cocirc::detail {
namespace {

Table with_columns(const Table& table, const std::vector<std::size_t>& columns,
                   std::size_t labels) {
  Table part{table.title, table.caption, labels, {}};
  for (const std::size_t column : columns) {
    part.header.push_back(table.header[column]);
    if (!table.groups.empty()) part.groups.push_back(table.groups[column]);
  }
  for (const std::vector<Entry>& row : table.rows) {
    std::vector<Entry> kept;
    for (const std::size_t column : columns) kept.push_back(row[column]);
    if (labels == kept.size() ||
        std::ranges::any_of(std::span(kept).subspan(labels),
                            [](const Entry& entry) { return !entry.text.empty(); }))
      part.rows.push_back(std::move(kept));
  }
  return part;
}

}  // namespace

std::size_t width_on_one_line(const Entry& entry) { return entry.on_one_line().size(); }

std::size_t group_size(const Table& table, std::size_t first) {
  if (table.groups.empty() || table.groups[first].empty()) return 1;
  std::size_t last = first;
  while (last < table.groups.size() && table.groups[last] == table.groups[first]) ++last;
  return last - first;
}

std::vector<std::size_t> column_widths(const Table& table, EntryWidth width_of) {
  std::vector<std::size_t> widths;
  for (const std::string& heading : table.header) widths.push_back(heading.size());
  for (const std::vector<Entry>& row : table.rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  for (std::size_t first = 0; first < table.groups.size(); first += group_size(table, first)) {
    const std::size_t count = group_size(table, first);
    const std::size_t spanned =
        std::accumulate(&widths[first], &widths[first] + count, 2 * (count - 1));
    widths[first] += std::max(spanned, table.groups[first].size()) - spanned;
  }
  return widths;
}

std::vector<Table> in_bands(const Table& table, std::size_t width, EntryWidth width_of) {
  const std::vector<std::size_t> widths = column_widths(table, width_of);
  const auto taken_by = [&](std::size_t first, std::size_t count) {
    return std::accumulate(widths.data() + first, widths.data() + first + count, 2 * count);
  };
  const bool has_size =
      table.label_columns < widths.size() && table.header[table.label_columns] == "n";
  const std::size_t labels = table.label_columns + (has_size ? 1 : 0);
  const auto fits = [&](std::size_t first, std::size_t count) {
    return taken_by(0, labels) + taken_by(first, count) <= width + 2;
  };
  std::vector<Table> bands;
  std::size_t first = labels;
  do {
    std::size_t last = first;
    while (last < widths.size() && fits(first, last - first + group_size(table, last)))
      last += group_size(table, last);
    if (last == first) {
      while (last < widths.size() && (last == first || fits(first, last - first + 1))) ++last;
    }
    std::vector<std::size_t> columns(labels);
    std::iota(columns.begin(), columns.end(), 0);
    for (; first < last; ++first) columns.push_back(first);
    bands.push_back(with_columns(table, columns, labels));
    bands.back().label_columns = table.label_columns;
  } while (first < widths.size());
  return bands;
}

Table without_shared_labels(Table table) {
  std::vector<std::size_t> kept;
  std::size_t labels = table.label_columns;
  for (std::size_t i = 0; i < table.header.size(); ++i) {
    const auto is_as_first = [&](const std::vector<Entry>& row) {
      return row[i].text == table.rows[0][i].text;
    };
    const bool is_label = i < table.label_columns;
    if ((is_label ? labels > 1 : table.header[i] == "n") && !table.rows.empty() &&
        std::ranges::all_of(table.rows, is_as_first)) {
      table.title += (table.header[i] == "n" ? ", n = " : ", ") + table.rows[0][i].text;
      labels -= is_label ? 1 : 0;
    } else if (table.spare.empty() || table.header[i] != table.spare) {
      kept.push_back(i);
    }
  }
  return with_columns(table, kept, labels);
}

}  // namespace cocirc::detail
