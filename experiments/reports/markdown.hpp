#pragma once

#include <string>

#include <cocirc/experiments/reports/document.hpp>

namespace cocirc::detail {

/// Columns are padded, so that it reads in a terminal as well.
std::string markdown(const Document& document);
std::string markdown(const Table& table);

}  // namespace cocirc::detail
