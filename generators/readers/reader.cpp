#include <cmath>

#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

Rows read_rows(std::string_view text, const std::string& source, const RowShape& shape) {
  constexpr std::string_view blanks = " \t\r";
  Rows rows{shape.width};
  std::size_t line_number = 0;
  std::vector<double> numbers;
  for (std::string_view line : split(text, '\n')) {
    ++line_number;
    const auto fail = [&](const std::string& cause) {
      return InputError(source + ", line " + std::to_string(line_number) + ": " + cause);
    };
    line = line.substr(0, line.find('#'));
    numbers.clear();
    for (std::size_t at = line.find_first_not_of(blanks); at != std::string_view::npos;) {
      const std::size_t end = line.find_first_of(blanks, at);
      const std::string_view field = line.substr(at, end - at);
      const std::optional<double> number = parse_number(field);
      if (!number) throw fail(in_quotes(field) + " is not a number");
      if (!std::isfinite(*number)) throw fail(in_quotes(field) + " is not a finite double");
      numbers.push_back(*number);
      at = line.find_first_not_of(blanks, end);
    }
    if (numbers.empty()) continue;
    if (numbers.size() != shape.width) {
      throw fail("expected " + std::string(shape.columns) + ", found " +
                 std::to_string(numbers.size()) + " numbers");
    }
    rows.append(numbers);
  }
  return rows;
}

}  // namespace cocirc::detail
