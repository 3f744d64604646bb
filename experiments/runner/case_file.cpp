#include <numeric>
#include <sstream>

#include <cocirc/experiments/io/json_file.hpp>
#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/runner/case_file.hpp>

namespace cocirc::detail {
namespace {

constexpr std::uint64_t case_format = 1;

void write_rows_json(std::ostream& out, std::string_view key, const Rows& rows) {
  std::vector<std::size_t> indices(rows.size());
  std::iota(indices.begin(), indices.end(), std::size_t{0});
  write_json_array(out, key, indices, [&](std::size_t row) {
    std::string text;
    for (const double number : rows.row(row))
      text += (text.empty() ? "[" : ", ") + json_number(number);
    return text + "]";
  });
}

}  // namespace

std::string case_json(const Case& failure) {
  std::ostringstream out;
  const auto member = [&](std::string_view key, const std::string& value) {
    out << "  \"" << key << "\": " << value << ",\n";
  };
  out << "{\n";
  member("format", std::to_string(case_format));
  member("algorithm", json_string(failure.algorithm));
  member("kernel", json_string(failure.kernel));
  member("verdict", json_string(name_of(failure.verdict)));
  if (!failure.origin.empty()) member("origin", json_string(failure.origin));
  if (!failure.input.options.empty()) member("options", Json(failure.input.options).dump());
  write_rows_json(out, "input", failure.input.items);
  out << "\n}\n";
  return out.str();
}

}  // namespace cocirc::detail
