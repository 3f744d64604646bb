#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <ranges>
#include <string>
#include <utility>

#include <cocirc/generators/readers/decimal_marks.hpp>
#include <cocirc/generators/readers/formats.hpp>
#include <cocirc/generators/readers/plain_rows.hpp>
#include <cocirc/generators/readers/records.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

using Fields = std::vector<std::string_view>;

std::size_t numeric_count(const Fields& fields) {
  return static_cast<std::size_t>(std::ranges::count_if(fields, looks_numeric));
}

bool starts_like_number(std::string_view field) {
  const std::size_t first = field.find_first_not_of("+-.(");
  return first != std::string_view::npos && field[first] >= '0' && field[first] <= '9';
}

class TableReader {
 public:
  explicit TableReader(const Request& request)
      : source_(request.source),
        schema_(request.schema),
        options_(request.options),
        text_(source_.text()) {}

  Rows read() {
    choose_separator();
    Rows rows = schema_.no_rows();
    const bool has_rows = find_first_row();
    if (has_rows) read_into(rows);
    if (!announced_.empty() && source_.number(announced_) != static_cast<double>(rows.size()))
      source_.fail(announced_.data(), "expected " + std::string(schema_.columns) +
                                          " or a count, found " + in_quotes(announced_) + ", and " +
                                          std::to_string(rows.size()) + " rows follow");
    return rows;
  }

 private:
  void read_into(Rows& rows) const {
    const char mark = decimal_mark();
    std::vector<double> numbers(schema_.width());
    const bool may_be_plain =
        mark == '.' && columns_.rest == Columns::Rest::as_wanted &&
        field_count_ == schema_.width() &&
        std::ranges::equal(columns_.positions, std::views::iota(std::size_t{0}, schema_.width()));
    const std::string_view rest =
        may_be_plain ? read_plain_rows(text_, separator_, options_.threads, rows) : text_;
    for (Records records(source_, rest, separator_);
         records.next() || !records.comments().empty();) {
      warn_of_rows_among(records.comments());
      if (records.fields().empty()) break;
      require_columns(records);
      for (std::size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = number(records.fields()[columns_.positions[i]], mark);
      if (columns_.positions[0] > 0) warn_of_total(records);
      if (!columns_.convert(numbers))
        source_.fail(records.line().data(), "the far corner is beyond the doubles");
      add_row(rows, numbers, source_, records.line().data());
    }
  }

  /// The one under which most of the first rows hold numbers and agree in length; then the one
  /// under which most hold nothing else.
  void choose_separator() {
    if (lower_case(text_.substr(0, 4)) == "sep=" && text_.size() > 5 && text_[5] == '\n') {
      separator_ = text_[4];
      text_.remove_prefix(6);
      return;
    }
    std::array<std::size_t, 3> best{};
    for (const char candidate : {';', '\t', ',', '|', ' '}) {
      std::array<std::size_t, 3> score{};
      std::map<std::size_t, std::size_t> rows_of_length;
      Records records(source_, text_, candidate);
      for (int row = 0; row < 100 && records.next(); ++row) {
        const Fields& fields = records.fields();
        if (fields.size() > 1) ++score[2];
        const std::size_t numeric = numeric_count(fields);
        if (numeric < 2) continue;
        score[0] = std::max(score[0], ++rows_of_length[fields.size()]);
        if (numeric + static_cast<std::size_t>(std::ranges::count(fields, "")) == fields.size())
          ++score[1];
      }
      if (score <= best) continue;
      best = score;
      separator_ = candidate;
    }
  }

  struct Line {
    std::string_view text;
    Fields fields;
  };

  [[nodiscard]] bool names_the_columns(const Line& line) const {
    return line.fields.size() >= schema_.width() &&
           find_columns(source_, line.text.data(), line.fields, schema_, {});
  }

  /// 0, 1, 2 and so on, as pandas names columns and rows.
  static bool counts_up(std::span<const std::string_view> fields, std::size_t from = 0) {
    return std::ranges::all_of(fields, [&](std::string_view field) {
      return parse_number(field) == static_cast<double>(from++);
    });
  }

  /// Whether the rows from here on start with a name that a header of so many fields lacks, as R
  /// and pandas print them.
  [[nodiscard]] static bool has_row_names(Records records, std::size_t header_size) {
    const Fields first = records.fields();
    if (first.size() != header_size + 1) return false;
    const auto is_quoted = [&](std::string_view field) {
      return field.data() > records.line().data() && field.data()[-1] == '"';
    };
    if (!looks_numeric(first[0]) || (is_quoted(first[0]) && !is_quoted(first[1]))) return true;
    Fields names{first[0]};
    while (names.size() < 100 && records.next()) names.push_back(records.fields()[0]);
    return names.size() > 1 && (counts_up(names) || counts_up(names, 1));
  }

  /// pandas' header of numbers shows itself by its column of row names.
  [[nodiscard]] bool is_numbered_header(const Records& records) const {
    const Fields& fields = records.fields();
    if (fields.size() > schema_.width() && fields[0].empty())
      return counts_up(std::span(fields).subspan(1));
    Records ahead = records;
    if (fields.size() < schema_.width() || !counts_up(fields) || !ahead.next()) return false;
    if (has_row_names(ahead, fields.size())) return true;
    if (separator_ != ' ' && std::ranges::none_of(ahead.fields(), is_whole_number))
      options_.warn(source_.place(records.line().data()) + ": read " + in_quotes(records.line()) +
                    " as a row; if it is a header, give --header");
    return false;
  }

  /// The last comment that holds a known name for each field and nothing else, as numpy writes it.
  [[nodiscard]] std::optional<Line> commented_header(const std::vector<std::string_view>& comments,
                                                     std::size_t count) const {
    std::optional<Line> header;
    for (std::string_view text : comments) {
      text.remove_prefix(std::min(text.find_first_not_of("#/% "), text.size()));
      text.remove_prefix(text.find(':') + 1);
      for (const char separator : {separator_, ',', ' '}) {
        Records inside(source_, text, separator);
        Line line{text, inside.next() ? inside.fields() : Fields()};
        if (line.fields.size() != count) drop_units(line.fields);
        // As in "sorted by y, then x", or "top right".
        const auto is_prose = [&](std::string_view name) {
          const std::string word = lower_case(trimmed(name.substr(0, name.find_first_of("(["))));
          return word.find(' ') != std::string::npos ||
                 ((schema_.width() < 4 || schema_.layout() == Layout::rings) &&
                  (word == "top" || word == "bottom" || word == "left" || word == "right"));
        };
        if (std::ranges::any_of(line.fields, is_prose)) continue;
        const auto is_known = [](std::string_view name) {
          return Meaning(name).role != Role::unknown;
        };
        if (line.fields.size() == count && numeric_count(line.fields) == 0 &&
            (std::ranges::all_of(line.fields, is_known) || names_the_columns(line)))
          header = line;
      }
    }
    return header;
  }

  /// Settles the columns, and moves `text_` to the first row of data. False if there is none.
  bool find_first_row() {
    constexpr std::size_t most_title_lines = 50;
    std::vector<Line> above;
    std::vector<std::string_view> comments;
    std::optional<Line> header;
    Fields first;
    Records records(source_, text_, separator_);
    while (first.empty() && above.size() < most_title_lines && records.next()) {
      const Line line{records.line(), records.fields()};
      comments.insert(comments.end(), records.comments().begin(), records.comments().end());
      const bool is_count =
          announced_.empty() && line.fields.size() == 1 && is_whole_number(line.fields[0]);
      const bool is_data = numeric_count(line.fields) >= (header ? 1 : schema_.width());
      if (!header && (options_.header || is_numbered_header(records) ||
                      (!is_count && !is_data && names_the_columns(line)))) {
        header = line;
      } else if (is_count) {
        announced_ = line.fields[0];
      } else if (is_data) {
        first = line.fields;
      } else {
        above.push_back(line);
      }
    }
    const bool is_known = header.has_value();
    if (!is_known && !above.empty() && !first.empty()) {
      const Fields& names = above.back().fields;
      if ((names.size() >= first.size() ||
           (names.size() >= schema_.width() && has_row_names(records, names.size()))) &&
          std::ranges::none_of(names, starts_like_number) && numeric_count(names) == 0) {
        header = above.back();
        above.pop_back();
      }
    }
    // A year above the header is a title.
    if (header && !announced_.empty() && announced_.data() < header->text.data()) announced_ = {};
    for (const Line& line : above) pass_over(line, header, first);
    if (first.empty()) return false;
    const bool is_guess = header && !is_known && options_.columns.empty();
    if (!header) header = commented_header(comments, first.size());

    text_.remove_prefix(static_cast<std::size_t>(records.line().data() - text_.data()));
    if (header) header_ = header->fields;
    if (header && separator_ == ' ' && header_.size() != first.size()) drop_units(header_);
    if (!header_.empty() && has_row_names(records, header_.size()))
      header_.insert(header_.begin(), "");
    choose_columns(first, header ? header->text.data() : text_.data());
    if (is_guess)
      options_.warn(source_.place(header->text.data()) + ": took " + in_quotes(header->text) +
                    " for a header, and its numeric columns in order");
    warn_of_rows_among(records.comments());
    return true;
  }

  /// A line above the header is a title. Any other that looks like a row is a damaged one.
  void pass_over(const Line& line, const std::optional<Line>& header, const Fields& first) const {
    const bool is_title = header && line.text.data() < header->text.data();
    const bool like_row = starts_like_number(line.fields[0]) ||
                          (numeric_count(line.fields) > 0 &&
                           line.fields.size() <= std::max(first.size(), schema_.width()));
    if (!is_title && (like_row || (first.empty() && !header))) reject_row(line.text, line.fields);
    options_.warn(source_.place(line.text.data()) + ": passed over " + in_quotes(line.text) +
                  ", which is not a row of data");
  }

  /// A spreadsheet's last line of sums reads like any point.
  void warn_of_total(const Records& records) const {
    const std::string label = lower_case(records.fields()[0].substr(0, 8));
    if (label.starts_with("total") || label == "sum" || label == "mean" || label == "average")
      options_.warn(source_.place(records.line().data()) + ": read " + in_quotes(records.line()) +
                    " as a row, though it looks like a total");
  }

  void choose_columns(const Fields& first, const char* at) {
    field_count_ = header_.empty() ? first.size() : header_.size();
    if (auto named = find_columns(source_, at, header_, schema_, options_)) {
      columns_ = std::move(*named);
    } else {
      columns_ = numeric_columns(first);
      require_no_other_meaning(source_, at, header_, columns_, schema_);
    }
    warn_of_z(source_, at, header_, columns_, options_);
    last_column_ = std::ranges::max(columns_.positions);
  }

  [[nodiscard]] Columns numeric_columns(const Fields& first) const {
    std::vector<std::size_t> positions;
    for (std::size_t i = 0; i < first.size(); ++i) {
      if (looks_numeric(first[i])) positions.push_back(i);
    }
    if (positions.size() > schema_.width() && positions[0] < header_.size() &&
        Meaning(header_[positions[0]]).role == Role::label)
      positions.erase(positions.begin());
    if (positions.size() < schema_.width()) reject_row(text_.substr(0, text_.find('\n')), first);
    // Numbers must not hide in text, as in "0,1 2,3" or "Segment(0, 1, 2, 3)".
    for (const std::string_view field : std::span(first).first(positions.back())) {
      if (const Fields parts = split(field, ' ');
          parts.size() > 1 && numeric_count(parts) == parts.size())
        source_.fail(text_.data(),
                     in_quotes(field) +
                         " is several numbers; put each row on a line, with one kind of separator");
      if (const std::size_t open = field.find_last_of("([{");
          open != std::string_view::npos && parse_number(field.substr(open + 1)))
        source_.fail(text_.data(), in_quotes(field) + " is not a number");
    }
    if (positions.size() > schema_.width())
      source_.fail(text_.data(), std::to_string(positions.size()) +
                                     " columns hold numbers, and nothing says which are " +
                                     std::string(schema_.columns) +
                                     "; give --columns, or a header with those names");
    return {positions};
  }

  /// Blanks split "x (m)" in two.
  static void drop_units(Fields& names) {
    std::erase_if(names, [](std::string_view name) {
      return name.starts_with('(') || name.starts_with('[');
    });
  }

  [[noreturn]] void reject_row(std::string_view line, const Fields& fields) const {
    const auto text = std::ranges::find_if_not(fields, looks_numeric);
    if (text != fields.end() && fields.size() >= schema_.width())
      source_.fail(line.data(),
                   text->empty() ? "a number is missing" : in_quotes(*text) + " is not a number");
    source_.fail(line.data(),
                 "expected " + std::string(schema_.columns) + ", found " + in_quotes(line));
  }

  /// Only a separator that marks empty fields makes it safe for a row to end early.
  void require_columns(const Records& records) const {
    const Fields& fields = records.fields();
    const bool ends_in_text = separator_ == ' ' && last_column_ + 1 == schema_.width() &&
                              field_count_ > schema_.width() &&
                              (fields.size() <= schema_.width() || fields.size() == field_count_ ||
                               !looks_numeric(fields[schema_.width()]));
    const bool fits = separator_ == ' ' ? fields.size() == field_count_ || ends_in_text
                                        : fields.size() <= field_count_;
    if (fits && fields.size() > last_column_) return;
    source_.fail(records.line().data(),
                 "expected " + std::to_string(std::max(field_count_, last_column_ + 1)) +
                     " fields, found " + std::to_string(fields.size()) + " in " +
                     in_quotes(records.line()));
  }

  /// A label such as "#7" makes its row look like a comment.
  void warn_of_rows_among(const std::vector<std::string_view>& comments) const {
    if (std::ranges::count(columns_.positions, 0U) > 0) return;
    for (const std::string_view comment : comments) {
      const std::size_t start = std::min(comment.find_first_not_of("#/%"), comment.size());
      Records inside(source_, comment.substr(start), separator_);
      if (inside.next() && numeric_count(inside.fields()) >= schema_.width())
        options_.warn(source_.place(comment.data()) + ": took " + in_quotes(comment) +
                      " for a comment; quote its first field if it is a row");
    }
  }

  [[nodiscard]] char decimal_mark() const {
    if (!options_.decimal.empty()) return options_.decimal == "comma" ? ',' : '.';
    const char sign_of_doubt = separator_ == ',' ? '"' : ',';
    if (separator_ != ';' && text_.find(sign_of_doubt) == std::string_view::npos) return '.';
    DecimalMarkVote vote(source_, separator_);
    for (Records records(source_, text_, separator_); records.next();) {
      require_columns(records);
      for (const std::size_t column : columns_.positions) vote.see(records.fields()[column]);
    }
    return vote.mark();
  }

  [[nodiscard]] double number(std::string_view field, char mark) const {
    const std::optional<double> value = parse_with_mark(field, mark);
    if (value && std::isfinite(*value)) return *value;
    if (value || !looks_numeric(field)) return source_.number(field);  // which says what is wrong
    source_.fail(field.data(), in_quotes(field) + " does not have a decimal " +
                                   (mark == ',' ? "comma" : "point"));
  }

  const SourceText& source_;
  const Schema& schema_;
  const ReadOptions& options_;
  std::string_view text_;
  char separator_ = ' ';
  Fields header_;
  std::size_t field_count_ = 0;
  std::string_view announced_;
  Columns columns_;
  std::size_t last_column_ = 0;
};

}  // namespace

Rows read_table(const Request& request) { return TableReader(request).read(); }

}  // namespace cocirc::detail
