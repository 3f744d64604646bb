// Files that announce how many rows follow.

#include <algorithm>
#include <array>

#include <cocirc/generators/readers/formats.hpp>
#include <cocirc/generators/readers/records.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

using Fields = std::vector<std::string_view>;

/// Points, and segments between some of them or beside them.
class CountedReader {
 public:
  explicit CountedReader(const Request& request)
      : request_(request),
        source_(request.source),
        schema_(request.schema),
        options_(request.options),
        records_(source_, source_.text(), ' ') {}

  std::optional<Rows> read() {
    if (!records_.next()) return std::nullopt;
    head_ = records_.fields();
    Records ahead = records_;
    ahead.next();
    second_ = ahead.fields();
    for (const auto format :
         {&CountedReader::triangle, &CountedReader::cdt, &CountedReader::boost_polygon,
          &CountedReader::rbox, &CountedReader::tsplib}) {
      if ((this->*format)()) return rows();
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::size_t count(std::string_view field) const {
    return static_cast<std::size_t>(source_.number(field));
  }
  [[nodiscard]] bool wants_segments() const { return schema_.layout() == Layout::segments; }
  [[nodiscard]] bool wants_rings() const { return schema_.layout() == Layout::rings; }
  [[nodiscard]] bool wants_points() const { return schema_.width() == 2; }
  static bool all_whole(const Fields& fields) {
    return std::ranges::all_of(fields, is_whole_number);
  }

  [[noreturn]] void fail_count(std::string_view announced, const char* what,
                               std::size_t found) const {
    source_.fail(announced.data(), "announces " + std::string(announced) + " " + what + ", but " +
                                       std::to_string(found) + " follow");
  }

  /// Calls take(fields) for so many rows, each of `least` to `most` fields.
  void section(std::string_view announced, const char* what, std::size_t least, std::size_t most,
               const auto& take) {
    for (std::size_t row = 0; row < count(announced); ++row) {
      if (!records_.next()) fail_count(announced, what, row);
      if (records_.fields().size() < least || records_.fields().size() > most)
        source_.fail(records_.line().data(), "expected " + std::to_string(most) +
                                                 " fields, found " + in_quotes(records_.line()));
      take(records_.fields());
    }
  }

  void require_end(std::string_view announced, const char* what) {
    std::size_t found = count(announced);
    while (records_.next()) {
      if (parse_number(records_.fields()[0])) {
        ++found;
      } else {
        options_.warn(source_.place(records_.line().data()) + ": passed over " +
                      in_quotes(records_.line()) + ", which is not a row of data");
      }
    }
    if (found > count(announced)) fail_count(announced, what, found);
  }

  /// From the column of x on, unless --columns chooses.
  void add_point(const Fields& fields, std::size_t x_column) {
    if (!columns_)
      columns_ = find_columns(source_, fields[0].data(), {},
                              wants_segments() || wants_rings() ? point_rows : schema_, options_)
                     .value_or(Columns{{x_column, x_column + 1}});
    std::vector<double> numbers;
    for (const std::size_t column : columns_->positions) {
      if (column >= fields.size())
        source_.fail(fields[0].data(), "the row has no column " + std::to_string(column + 1));
      numbers.push_back(source_.number(fields[column]));
    }
    points_.width = numbers.size();
    add_row(points_, numbers, source_, fields[0].data());
  }

  void add_edge(std::string_view from, std::string_view to, std::size_t first) {
    for (const std::string_view end : {from, to}) {
      if (!is_whole_number(end) || count(end) < first || count(end) - first >= points_.size())
        source_.fail(end.data(),
                     "an edge ends at " + in_quotes(end) + ", which is no point of the file");
      edge_ends_.push_back(count(end) - first);
    }
  }

  void add_segments(std::string_view announced) {
    section(announced, "segments", 4, 4, [&](const Fields& row) {
      for (std::size_t i = 0; i < 4; i += 2)
        segment_ends_.push_back({source_.number(row[i]), source_.number(row[i + 1])});
    });
    require_end(announced, "segments");
  }

  void require_plane(std::string_view dimension) const {
    if (dimension != "2")
      source_.fail(dimension.data(),
                   "the points have dimension " + std::string(dimension) + ", not 2");
  }

  /// "points 2 attributes markers", then "number x y ..."; a .poly goes on with "segments markers"
  /// and "number from to ...". Then come "holes" and "number x y"; its regions are not read.
  bool triangle() {
    const bool is_poly = lower_case(source_.name()).ends_with(".poly");
    const bool is_named = is_poly || lower_case(source_.name()).ends_with(".node");
    const bool has_counts = head_.size() >= 2 && head_.size() <= 4 && all_whole(head_);
    if (is_named && !has_counts)
      source_.fail(head_[0].data(),
                   "a .node or .poly file starts with: points, dimension, attributes, markers");
    if (!has_counts) return false;
    const std::size_t fields =
        3 + (head_.size() > 2 ? count(head_[2]) : 0) + (head_.size() > 3 ? count(head_[3]) : 0);
    const bool is_numbered = head_.size() == 4 && head_[1] == "2" &&
                             (second_.size() == fields || second_.size() == 3) &&
                             (second_[0] == "0" || second_[0] == "1");
    // Rows of four numbers may be a table of segments.
    if (!is_named &&
        !(is_numbered && (schema_.width() < 4 || second_.size() != 4 || has_short_row())))
      return false;
    if (!wants_points() && !wants_segments() && !wants_rings() && options_.columns.empty())
      return false;
    require_plane(head_[1]);
    if (is_poly && count(head_[0]) == 0)
      source_.fail(head_[0].data(),
                   "its points are in a .node file; put that in place of this line");
    section(head_[0], "points", 3, fields, [&](const Fields& row) { add_point(row, 1); });
    Records ahead = records_;
    if (!ahead.next() || ahead.fields().size() > 2 || !all_whole(ahead.fields())) {
      require_end(head_[0], "points");
      return true;
    }
    records_.next();
    const std::size_t first = count(head_[0]) > 0 && second_[0] == "1" ? 1 : 0;
    section(ahead.fields()[0], "segments", 3, 4,
            [&](const Fields& row) { add_edge(row[1], row[2], first); });
    if (wants_rings() && records_.next()) {
      const std::string_view announced = records_.fields()[0];
      if (!is_whole_number(announced))
        source_.fail(announced.data(), "expected the count of holes");
      section(announced, "holes", 3, 3, [&](const Fields& row) {
        holes_.push_back({source_.number(row[1]), source_.number(row[2])});
      });
    }
    return true;
  }

  [[nodiscard]] bool has_short_row() const {
    for (Records ahead = records_; ahead.next();) {
      if (ahead.fields().size() <= 2) return true;
    }
    return false;
  }

  [[nodiscard]] bool fits_cdt() const {
    if (head_.size() != 2 || !all_whole(head_) || count(head_[0]) == 0) return false;
    const std::size_t points = count(head_[0]);
    const std::size_t due = points + count(head_[1]);
    if (4 * due > source_.text().size()) return false;
    const auto is_end = [&](std::string_view field) {
      return is_whole_number(field) && count(field) < points;
    };
    std::size_t row = 0;
    for (Records ahead = records_; ahead.next(); ++row) {
      if (row == due || ahead.fields().size() != 2 ||
          (row >= points && !std::ranges::all_of(ahead.fields(), is_end)))
        return false;
    }
    return row == due;
  }

  /// "points edges", then "x y" and "from to". To a problem on points that is a table too.
  bool cdt() {
    if (options_.counts && (head_.size() != 2 || !all_whole(head_)))
      source_.fail(head_[0].data(), "--counts expects the counts of points and edges, not " +
                                        in_quotes(records_.line()));
    if (!options_.counts) {
      if (!fits_cdt()) return false;
      if (wants_points())
        options_.warn(
            source_.place(head_[0].data()) + ": read " + in_quotes(records_.line()) +
            " as a point; if it counts points and edges, as in CDT's files, give --counts");
      if (!wants_segments()) return false;
    }
    section(head_[0], "points", 2, 2, [&](const Fields& row) { add_point(row, 0); });
    section(head_[1], "edges", 2, 2, [&](const Fields& row) { add_edge(row[0], row[1], 0); });
    require_end(head_[1], "edges");
    return true;
  }

  /// The count of points and "x y" for each, then the count of segments and "x1 y1 x2 y2".
  bool boost_polygon() {
    if (head_.size() == 2 && head_[0] == "0" && all_whole(head_) && second_.size() == 4) {
      add_segments(head_[1]);
      return true;
    }
    if (head_.size() != 1 || !all_whole(head_) || second_.size() != (count(head_[0]) == 0 ? 1 : 2))
      return false;
    Records ahead = records_;
    for (std::size_t row = 0; row <= count(head_[0]) && ahead.next(); ++row) {
    }
    const bool has_segments = ahead.fields().size() == 1 && all_whole(ahead.fields());
    if (!has_segments && !wants_segments()) return false;
    section(head_[0], "points", 2, 2, [&](const Fields& row) { add_point(row, 0); });
    if (!has_segments) {
      require_end(head_[0], "points");
      return true;
    }
    records_.next();
    add_segments(ahead.fields()[0]);
    return true;
  }

  /// The dimension with an optional remark, the count, then "x y".
  bool rbox() {
    if (!wants_points() || !is_whole_number(head_[0]) ||
        (head_.size() > 1 && !head_[1].ends_with("rbox")) || second_.size() != 1 ||
        !all_whole(second_))
      return false;
    if (options_.columns.empty()) require_plane(head_[0]);
    records_.next();
    section(second_[0], "points", count(head_[0]), count(head_[0]),
            [&](const Fields& row) { add_point(row, 0); });
    require_end(second_[0], "points");
    return true;
  }

  /// "KEY: value" lines, then a section of "number x y" that any keyword ends.
  bool tsplib() {
    std::string_view announced;
    Records ahead = records_;
    for (int line = 0; !ahead.fields()[0].starts_with("NODE_COORD_SECTION"); ++line) {
      const std::vector<std::string_view> parts = split(ahead.line(), ':');
      if (trimmed(parts[0]) == "DIMENSION") announced = trimmed(parts.back());
      if (parts.size() < 2 || line == 100 || !ahead.next()) return false;
    }
    const std::string_view preamble(source_.text().data(), ahead.line().data());
    if (preamble.find(" GEO\n") != std::string_view::npos ||
        preamble.find(":GEO\n") != std::string_view::npos)
      options_.warn(
          source_.place(ahead.line().data()) +
          ": read latitude and longitude, in degrees and minutes, as they stand for x and y");
    while (ahead.next() && is_whole_number(ahead.fields()[0])) {
      if (ahead.fields().size() > 3 && points_.size() == 0 && options_.columns.empty())
        options_.warn(source_.place(ahead.line().data()) + ": left out the Z of each position");
      add_point(ahead.fields(), 1);
    }
    if (!announced.empty() && count(announced) != points_.size())
      fail_count(announced, "points", points_.size());
    return true;
  }

  /// Among segments, a point on no edge is one of length zero. The edges keep their numbers.
  Rows rows() {
    if (wants_rings() && !edge_ends_.empty())
      return rings_of_segments(request_, head_[0].data(), points_.points, edge_ends_, holes_);
    if (!wants_segments()) {
      if (points_.size() > 0 && points_.width != schema_.width())
        source_.fail(head_[0].data(),
                     "the file holds points, and no rows of " + std::string(schema_.columns));
      if (!segment_ends_.empty() && !wants_points())
        source_.fail(head_[0].data(),
                     "the file holds segments, and no " + std::string(schema_.name));
      points_.width = schema_.width();
      points_.are_rings = schema_.no_rows().are_rings;
      points_.points.insert(points_.points.end(), segment_ends_.begin(), segment_ends_.end());
      return std::move(points_);
    }
    Rows segments{4};
    std::vector<bool> is_used(points_.size());
    for (const std::size_t end : edge_ends_) {
      segments.points.push_back(points_.points[end]);
      is_used[end] = true;
    }
    for (std::size_t i = 0; i < is_used.size(); ++i) {
      if (!is_used[i]) segments.points.insert(segments.points.end(), 2, points_.points[i]);
    }
    segments.points.insert(segments.points.end(), segment_ends_.begin(), segment_ends_.end());
    return segments;
  }

  const Request& request_;
  const SourceText& source_;
  const Schema& schema_;
  const ReadOptions& options_;
  Records records_;
  Fields head_;
  Fields second_;
  std::optional<Columns> columns_;
  Rows points_;
  std::vector<std::size_t> edge_ends_;
  std::vector<Point> segment_ends_;
  std::vector<Point> holes_;
};

}  // namespace

std::optional<Rows> read_counted(const Request& request) { return CountedReader(request).read(); }

}  // namespace cocirc::detail
