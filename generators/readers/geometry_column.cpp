// A table, or a printed list, with WKT or hex WKB on each line.

#include <cctype>

#include <cocirc/generators/readers/formats.hpp>
#include <cocirc/generators/readers/records.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// The offset of the first geometry at the start of a word, or npos.
std::size_t find_geometry(std::string_view line) {
  const auto is_in_word = [&](std::size_t i) {
    return std::isalnum(static_cast<unsigned char>(line[i])) != 0 || line[i] == '.' ||
           line[i] == '_';
  };
  for (std::size_t at = 0; at < line.size(); ++at) {
    const bool follows_prefix =
        at >= 2 && (line.substr(at - 2, 2) == "\\x" || line.substr(at - 2, 2) == "0x");
    if (!is_in_word(at) || (at > 0 && is_in_word(at - 1) && !follows_prefix)) continue;
    const std::string_view start = line.substr(at, 200);
    if (line[at] == '0' ? starts_like_wkb(start) : line[at] > '9' && starts_like_wkt(start))
      return at;
  }
  return std::string_view::npos;
}

bool names_columns(const Request& request, std::string_view line) {
  return std::ranges::any_of(std::string_view(",;\t|"), [&](char separator) {
    Records header(request.source, line, separator);
    return header.next() &&
           find_columns(request.source, line.data(), header.fields(), request.schema, {});
  });
}

/// As in "PIONT (1 2)", and not in "(4 rows)".
bool looks_like_geometry(std::string_view line) {
  const std::vector<std::string_view> words = split(line.substr(line.rfind('(') + 1), ' ');
  return line.find('(') != std::string_view::npos && words.size() > 1 && parse_number(words[0]) &&
         parse_number(words[1].substr(0, words[1].find_first_of(",)")));
}

/// Whether it has an empty or null field, or is the footer of a printed table.
bool may_lack_geometry(std::string_view line) {
  const auto has_blank = [&](char separator) {
    return std::ranges::any_of(split(line, separator), [](std::string_view field) {
      const std::string word = lower_case(trimmed(field));
      return word.empty() || word == "\"\"" || word == "null" || word == "none" || word == "na" ||
             word == "\\n";
    });
  };
  return std::ranges::any_of(std::string_view(",;|\t"), has_blank) || line.ends_with("rows)") ||
         line.ends_with("row)") || line.find("dtype:") != std::string_view::npos;
}

class Lines {
 public:
  explicit Lines(std::string_view text) : rest(text) {}

  /// Passes over blank lines, comments and the rules of a printed table.
  bool next() {
    while (!rest.empty()) {
      line = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
      const std::size_t first = line.find_first_not_of(" \t-+|[]");
      if (first != std::string_view::npos && line[first] != '#') return true;
    }
    return false;
  }

  std::string_view rest;
  std::string_view line;
};

}  // namespace

std::optional<Rows> read_geometry_column(const Request& request) {
  constexpr int most_lines_before = 20;
  const SourceText& source = request.source;
  if (!request.options.columns.empty()) return std::nullopt;
  Lines lines(source.text());
  int before = 0;
  for (; lines.next() && find_geometry(lines.line) == std::string_view::npos; ++before) {
    if (before == most_lines_before || names_columns(request, lines.line)) return std::nullopt;
  }
  if (find_geometry(lines.line) == std::string_view::npos) return std::nullopt;

  GeometryRows sink(request);
  int line = 0;
  for (lines = Lines(source.text()); lines.next(); ++line) {
    std::size_t count = 0;
    std::string_view rest = lines.line;
    for (std::size_t at = 0; (at = find_geometry(rest)) != std::string_view::npos; ++count) {
      if (count > 0 && before > 0)
        source.fail(rest.data(), "a row has two geometries; keep one column of them");
      rest.remove_prefix(at);
      rest.remove_prefix((rest[0] == '0' ? read_one_wkb : read_one_wkt)(source, rest, sink));
    }
    const bool lacks_one = count == 0 && line > before && !may_lack_geometry(rest);
    if (lacks_one || looks_like_geometry(rest) || rest.find("...") != std::string_view::npos)
      source.fail(rest.data(), "expected a whole geometry such as POINT or POLYGON, found " +
                                   in_quotes(trimmed(rest)));
    if (count == 0 && line > 0)
      request.options.warn(source.place(rest.data()) + ": passed over " + in_quotes(rest) +
                           ", which has no geometry");
  }
  return sink.take();
}

}  // namespace cocirc::detail
