#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>

#include <cocirc/generators/readers/decimal_marks.hpp>
#include <cocirc/generators/readers/formats.hpp>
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
  TableReader(const SourceText& source, const RowShape& shape, const ReadOptions& options)
      : source_(source), shape_(shape), options_(options), text_(source.text()) {}

  Rows read() {
    choose_separator();
    Rows rows{shape_.width};
    if (!find_first_row()) return rows;
    const char mark = decimal_mark();
    std::vector<double> numbers(shape_.width);
    for (Records records(source_, text_, separator_);
         records.next() || !records.comments().empty();) {
      warn_of_rows_among(records.comments());
      if (records.fields().empty()) break;
      require_columns(records);
      for (std::size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = number(records.fields()[columns_[i]], mark);
      add_row(rows, numbers, source_, records.line().data());
    }
    return rows;
  }

 private:
  /// The one under which most of the first rows are all numbers, or else hold enough of them.
  void choose_separator() {
    if (lower_case(text_.substr(0, 4)) == "sep=" && text_.size() > 5 && text_[5] == '\n') {
      separator_ = text_[4];
      text_.remove_prefix(6);
      return;
    }
    std::array<std::size_t, 3> best{};
    for (const char candidate : {';', '\t', ',', '|', ' '}) {
      std::array<std::size_t, 3> score{};
      Records records(source_, text_, candidate);
      for (int row = 0; row < 100 && records.next(); ++row) {
        const std::size_t numeric = numeric_count(records.fields());
        if (numeric >= 2) ++score[numeric == records.fields().size() ? 0 : 1];
        if (records.fields().size() > 1) ++score[2];
      }
      if (score <= best) continue;
      best = score;
      separator_ = candidate;
    }
  }

  /// Settles the columns, and moves `text_` to the first row of data. False if there is none.
  bool find_first_row() {
    constexpr std::size_t most_title_lines = 50;
    std::vector<std::pair<std::string_view, Fields>> above;
    std::vector<std::string_view> comments;
    Fields first;
    for (Records records(source_, text_, separator_); records.next();) {
      if (numeric_count(records.fields()) >= shape_.width) {
        first = records.fields();
        comments = records.comments();
        text_.remove_prefix(static_cast<std::size_t>(records.line().data() - text_.data()));
        break;
      }
      if (above.size() == most_title_lines) break;
      above.emplace_back(records.line(), records.fields());
    }

    // Lines above the header are titles. Any other that has a number in it is a damaged row.
    const auto is_header = [&](const auto& entry) {
      return entry.second.size() >= shape_.width &&
             std::ranges::none_of(entry.second, starts_like_number);
    };
    const auto names_columns = [&](const auto& entry) {
      return entry.second.size() >= shape_.width &&
             find_columns(source_, entry.first.data(), entry.second, shape_, {});
    };
    auto header = std::ranges::find_if(above, names_columns);
    const bool is_known = header != above.end();
    if (!is_known && !above.empty() && is_header(above.back()) &&
        above.back().second.size() >= first.size() && !first.empty())
      --header;
    for (auto entry = above.begin(); entry != above.end(); ++entry) {
      if (entry == header) continue;
      const bool above_header = header != above.end() && entry < header;
      const Fields& fields = entry->second;
      const bool like_data =
          starts_like_number(fields[0]) ||
          (numeric_count(fields) > 0 && fields.size() <= std::max(first.size(), shape_.width));
      if ((like_data && !above_header) || (first.empty() && !is_known))
        reject_row(entry->first, fields);
      options_.warn(source_.place(entry->first.data()) + ": passed over " +
                    in_quotes(entry->first) + ", which is not a row of data");
    }
    if (first.empty()) return false;

    if (header != above.end()) header_ = header->second;
    choose_columns(first, header != above.end() ? header->first.data() : text_.data());
    if (header != above.end() && !is_known && options_.columns.empty()) {
      options_.warn(source_.place(header->first.data()) + ": took " + in_quotes(header->first) +
                    " for a header, and its numeric columns in order");
    }
    warn_of_rows_among(comments);
    return true;
  }

  void choose_columns(const Fields& first, const char* at) {
    field_count_ = header_.empty() ? first.size() : header_.size();
    if (separator_ == ' ' && !header_.empty()) drop_units_from_header(first.size());
    if (auto named = find_columns(source_, at, header_, shape_, options_)) {
      columns_ = std::move(*named);
    } else {
      for (std::size_t i = 0; i < first.size(); ++i) {
        if (looks_numeric(first[i])) columns_.push_back(i);
      }
      if (columns_.size() > shape_.width) {
        source_.fail(text_.data(), std::to_string(columns_.size()) +
                                       " columns hold numbers, and nothing says which are " +
                                       std::string(shape_.columns) +
                                       "; give --columns, or a header with those names");
      }
    }
    last_column_ = std::ranges::max(columns_);
  }

  /// Blanks split "x (m)" in two.
  void drop_units_from_header(std::size_t fields) {
    if (header_.size() == fields) return;
    std::erase_if(header_, [](std::string_view name) {
      return name.starts_with('(') || name.starts_with('[');
    });
    field_count_ = header_.size();
  }

  [[noreturn]] void reject_row(std::string_view line, const Fields& fields) const {
    const auto text = std::ranges::find_if_not(fields, looks_numeric);
    if (text != fields.end() && fields.size() >= shape_.width) {
      source_.fail(line.data(),
                   text->empty() ? "a number is missing" : in_quotes(*text) + " is not a number");
    }
    source_.fail(line.data(),
                 "expected " + std::string(shape_.columns) + ", found " + in_quotes(line));
  }

  /// Only a separator that marks empty fields makes it safe for a row to end early.
  void require_columns(const Records& records) const {
    const Fields& fields = records.fields();
    const bool ends_in_text = separator_ == ' ' && last_column_ + 1 == shape_.width &&
                              field_count_ > shape_.width &&
                              !(fields.size() > shape_.width && fields.size() != field_count_ &&
                                looks_numeric(fields[shape_.width]));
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
    if (std::ranges::count(columns_, 0U) > 0) return;
    for (const std::string_view comment : comments) {
      const std::size_t start = std::min(comment.find_first_not_of("#/%"), comment.size());
      Records inside(source_, comment.substr(start), separator_);
      if (inside.next() && numeric_count(inside.fields()) >= shape_.width) {
        options_.warn(source_.place(comment.data()) + ": took " + in_quotes(comment) +
                      " for a comment; quote its first field if it is a row");
      }
    }
  }

  [[nodiscard]] char decimal_mark() const {
    if (!options_.decimal.empty()) return options_.decimal == "comma" ? ',' : '.';
    const char sign_of_doubt = separator_ == ',' ? '"' : ',';
    if (separator_ != ';' && text_.find(sign_of_doubt) == std::string_view::npos) return '.';
    DecimalMarkVote vote(source_, separator_);
    for (Records records(source_, text_, separator_); records.next();) {
      require_columns(records);
      for (const std::size_t column : columns_) vote.see(records.fields()[column]);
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
  const RowShape& shape_;
  const ReadOptions& options_;
  std::string_view text_;
  char separator_ = ' ';
  Fields header_;
  std::size_t field_count_ = 0;
  std::vector<std::size_t> columns_;
  std::size_t last_column_ = 0;
};

}  // namespace

Rows read_table(const SourceText& source, const RowShape& shape, const ReadOptions& options) {
  return TableReader(source, shape, options).read();
}

}  // namespace cocirc::detail
