#pragma once

#include <string>
#include <string_view>

#include <cocirc/generators/rows.hpp>

namespace cocirc::detail {

/// Reads a row a line. `source` names the text in messages. Throws InputError.
Rows read_rows(std::string_view text, const std::string& source, const RowShape& shape);

}  // namespace cocirc::detail
