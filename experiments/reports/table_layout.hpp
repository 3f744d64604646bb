#pragma once

// Fits a table to a narrow medium, without shrinking it.

#include <cocirc/experiments/reports/document.hpp>

namespace cocirc::detail {

using EntryWidth = std::size_t (*)(const Entry&);

std::size_t width_on_one_line(const Entry& entry);

/// The columns from `first` that share its group. One without a group stands alone.
std::size_t group_size(const Table& table, std::size_t first);

/// In characters, for columns that stand two apart. The first of a group makes room for its
/// heading.
std::vector<std::size_t> column_widths(const Table& table, EntryWidth width_of);

/// Tables with the same labels and a share of the other columns each, no wider than `width` unless
/// one column is. Groups stay whole where they fit, and a row with no figure in a band is left out.
std::vector<Table> in_bands(const Table& table, std::size_t width,
                            EntryWidth width_of = width_on_one_line);

/// A label that all rows share goes into the title, and spare columns are left out.
Table without_shared_labels(Table table);

}  // namespace cocirc::detail
