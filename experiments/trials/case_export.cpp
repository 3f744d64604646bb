#include <ostream>

#include <fmt/core.h>

#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/trials/case_file.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// Octal escapes have a fixed length, so no character after one can extend it.
std::string cpp_string(std::string_view text) {
  std::string literal = "\"";
  for (const char letter : text) {
    const bool plain = letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
    literal += plain ? std::string(1, letter)
                     : fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
  }
  return literal + '"';
}

std::string literal_row(const Rows& rows, std::size_t row) {
  std::string numbers;
  for (const double number : rows.row(row)) {
    const std::string digits = shortest_decimal(number);
    numbers += (numbers.empty() ? "" : ", ") + digits +
               (digits.find_first_of(".e") == std::string::npos ? ".0" : "");
  }
  return numbers;
}

/// Variables that need nothing of ours.
std::string case_as_literal(const Case& failure, std::string_view language) {
  constexpr std::array names{"points",     "polygon",     "polygons", "segments",
                             "rectangles", "half_planes", "circles",  "rings"};
  const bool is_cpp = language == "cpp";
  const bool is_python = language == "python";
  const Problem& problem = *find_algorithm(failure.algorithm).problem;
  std::string text = is_cpp ? "#include <array>\n#include <vector>\n\n" : "";
  for (const auto& [option, value] : failure.input.options)
    text += fmt::format("{} {} {}\n", is_python ? "#" : "//", option, cpp_string(value));
  const auto add = [&](const char* name, const Rows& rows) {
    text += is_cpp ? fmt::format("const std::vector<std::array<double, {}>> {} = {{\n", rows.width,
                                 name)
                   : fmt::format("{}{} = [\n", is_python ? "" : "const ", name);
    for (std::size_t row = 0; row < rows.size(); ++row)
      text += fmt::format(
          fmt::runtime(is_cpp ? "    {{{}}},\n" : (is_python ? "    ({}),\n" : "  [{}],\n")),
          literal_row(rows, row));
    text += is_cpp ? "};\n" : (is_python ? "]\n" : "];\n");
  };
  add(names[static_cast<std::size_t>(problem.schema_of(failure.input).layout())],
      failure.input.items);
  if (problem.takes_queries) add("queries", failure.input.queries);
  return text;
}

std::string cpp_rows(const Rows& rows, std::string_view member) {
  std::string text;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    text += fmt::format("  input.{}.append(std::array{{{}}});\n", member, literal_row(rows, row));
  }
  return text;
}

std::string wkt_positions(const std::vector<Point>& points) {
  std::string text;
  for (const Point p : points)
    text += (text.empty() ? "(" : ", ") + shortest_decimal(p.x) + " " + shortest_decimal(p.y);
  return text + ")";
}

std::string wkt_of(const Rows& rows, const Schema& schema) {
  const Layout layout = schema.layout();
  if (layout == Layout::circles) throw InputError("WKT has no circles; use --format rows");
  if (schema.dimension() > 2) throw InputError("WKT is written in the plane; use --format rows");
  const bool lines = layout == Layout::segments || layout == Layout::half_planes;
  const bool areas = !lines && layout != Layout::points;
  std::string parts;
  std::size_t row = 0;
  for (std::vector<Point> chain : schema.outlines(rows)) {
    const bool is_hole =
        layout == Layout::rings && !schema.starts_part(rows, row, schema.labels() - 1);
    row += chain.size();
    if (areas) chain.push_back(chain.front());
    if (is_hole) {
      parts.insert(parts.size() - 1, ", " + wkt_positions(chain));
      continue;
    }
    parts += (parts.empty() ? "" : ", ") +
             (areas ? "(" + wkt_positions(chain) + ")" : wkt_positions(chain));
  }
  const std::string type = areas ? "MULTIPOLYGON " : (lines ? "MULTILINESTRING " : "MULTIPOINT ");
  return type + (parts.empty() ? "EMPTY" : "(" + parts + ")") + "\n";
}

std::string case_as_test(const Case& failure) {
  std::string body =
      fmt::format("  cocirc::Input input{{cocirc::Rows{{{}{}}}}};\n", failure.input.items.width,
                  failure.input.items.are_rings ? ", {}, {}, true" : "") +
      cpp_rows(failure.input.items, "items") + cpp_rows(failure.input.queries, "queries");
  for (const auto& [option, value] : failure.input.options)
    body += fmt::format("  input.options[{}] = {};\n", cpp_string(option), cpp_string(value));
  if (failure.input.tolerance != usual_tolerance)
    body += fmt::format("  input.tolerance = {:#};\n", failure.input.tolerance);
  if (failure.input.accuracy > 0)
    body += fmt::format("  input.accuracy = {:#};\n", failure.input.accuracy);
  const bool by_kernel = failure.subject.empty();
  return fmt::format(R"(#include <array>

#include <gtest/gtest.h>

#include <cocirc/experiments/check.hpp>

// The verdict was "{}".
TEST(Cocirc, MinimalCase) {{
{}  const cocirc::Judgement judgement = cocirc::{}({}, input, {});
  EXPECT_EQ(judgement.verdict, cocirc::Verdict::correct) << judgement.message;
  EXPECT_EQ(judgement.harm, cocirc::Harm::none) << judgement.message;
}}
)",
                     name_of(failure.grade.verdict), body, by_kernel ? "check" : "check_subject",
                     cpp_string(failure.algorithm),
                     cpp_string(by_kernel ? failure.kernel : failure.subject));
}

std::string case_as_wkt(const Case& failure) {
  const Problem& problem = *find_algorithm(failure.algorithm).problem;
  return wkt_of(failure.input.items, problem.schema_of(failure.input)) +
         (problem.takes_queries ? wkt_of(failure.input.queries, point_rows) : "");
}

}  // namespace

std::string case_in_format(const Case& failure, std::string_view format) {
  if (format == "gtest") return case_as_test(failure);
  if (format == "wkt") return case_as_wkt(failure);
  if (format == "python" || format == "javascript" || format == "cpp")
    return case_as_literal(failure, format);
  if (format != "rows") return case_json(failure);
  return written_text([&](std::ostream& out) {
    write_rows(out, failure.input.items);
    if (failure.input.queries.size() > 0) write_rows(out << "queries\n", failure.input.queries);
  });
}

}  // namespace cocirc::detail
