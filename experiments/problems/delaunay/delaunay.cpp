#include <algorithm>
#include <ostream>

#include <cocirc/experiments/judge/delaunay.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/delaunay/compiled.hpp>
#include <cocirc/experiments/problems/delaunay/delaunay.hpp>
#include <cocirc/experiments/problems/list_format.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/row_sort.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

template Mesh delaunay_mesh(std::span<const Site>, Sign, const DoubleKernel&, unsigned);
template Mesh delaunay_mesh(std::span<const Site>, Sign, const FilteredKernel&, unsigned);
template Mesh delaunay_mesh(std::span<const Site>, Sign, const AnyKernel&, unsigned);

namespace {

/// Six numbers alone may be a flat list of rows. One triangle is right only for three sites.
bool are_two_triangles(const std::vector<double>& numbers, const Input& input) {
  return numbers.size() == 6 &&
         std::ranges::all_of(numbers, [](double number) { return number == std::floor(number); }) &&
         PointSet(input.points()).sorted.size() > 3;
}

void turn_counter_clockwise(std::vector<Triangle>& triangles, Points at) {
  for (auto& [a, b, c] : triangles) {
    if (std::max({a, b, c}) < at.size() && turn_of(at[a], at[b], at[c]) == Sign::negative)
      std::swap(b, c);
  }
}

std::vector<Point> moved_sites_in(const AnswerText& text, const Input& input) {
  const JsonDocument json(text);

  std::optional<std::vector<Point>> sites = positions_in(json.root(), "moved_sites");
  if (sites && (sites->size() != input.items.size() || !std::ranges::all_of(*sites, is_finite)))
    json.root()["moved_sites"].fail("expected a finite [x, y] for each row");
  return std::move(sites).value_or(std::vector<Point>());
}

/// Row numbers, or coordinates alone.
std::vector<Index> read_triangles(const AnswerText& text, const Input& input, Accuracy& accuracy) {
  std::vector<Point> corners;
  if (std::optional<std::vector<GivenGeometry>> shapes = read_shapes(text, "triangles")) {
    for (GivenGeometry& shape : *shapes) {
      if (shape.points.size() == 4 && shape.points[0] == shape.points[3]) shape.points.pop_back();
      if (shape.points.size() != 3 || shape.kind == Geometry::Kind::hole)
        text.fail(shape.at, "a triangle is three row numbers, or a ring of three corners");
      corners.insert(corners.end(), shape.points.begin(), shape.points.end());
    }
  } else if (const auto numbers = read_number_rows(text, "triangles", 6);
             numbers && !are_two_triangles(*numbers, input)) {
    for (std::size_t i = 0; i < numbers->size(); i += 2)
      corners.push_back({(*numbers)[i], (*numbers)[i + 1]});
  } else {
    return read_list(text, {"triangles", 3});
  }
  RowMatcher matcher(input);
  std::vector<Index> rows;
  for (std::size_t i = 0; i < corners.size(); i += 3)
    std::ranges::copy(matcher.rows_of(Points(corners).subspan(i, 3), accuracy),
                      std::back_inserter(rows));
  const auto is_at = [&](Point corner, Index row) {
    return row >= input.items.size() || corner == input.points()[row];
  };
  if (!std::ranges::equal(corners, rows, is_at)) accuracy.hold_triangles(corners);
  return rows;
}

}  // namespace

std::vector<Triangle> TrianglesAnswer::given_triangles(const AnswerText& text, const Input& input,
                                                       Accuracy& accuracy) {
  const std::vector<Index> rows = read_triangles(text, input, accuracy);
  std::vector<Triangle> triangles(rows.size() / 3);
  for (std::size_t i = 0; i < triangles.size(); ++i)
    triangles[i] = {rows[3 * i], rows[3 * i + 1], rows[3 * i + 2]};
  turn_counter_clockwise(triangles, input.points());
  return triangles;
}

std::unique_ptr<Answer> DelaunayAnswer::read(const AnswerText& text, const Input& input) {
  Accuracy accuracy;
  std::vector<Triangle> triangles = given_triangles(text, input, accuracy);
  std::vector<Point> moved;
  if (trimmed(text.text()).starts_with('{') &&
      text.text().find("\"moved_sites\"") != std::string_view::npos)
    moved = moved_sites_in(text, input);
  auto answer = std::make_unique<DelaunayAnswer>(std::move(triangles), std::move(moved));
  answer->as_given = std::move(accuracy);
  answer->is_wound_ = false;
  return answer;
}

Judgement DelaunayAnswer::judge(const Input& input) const {
  Judgement judgement = judge_delaunay(input.points(), triangles());
  if (moved_sites_.empty()) return judgement;
  std::vector<Triangle> own = triangles();
  if (!is_wound_) turn_counter_clockwise(own, moved_sites_);
  Judgement moved = judge_delaunay(moved_sites_, own);
  grade(moved, tolerance_of(input));
  Real farthest = 0;
  for (std::size_t row = 0; row < moved_sites_.size(); ++row)
    farthest = std::max(farthest, distance_between(input.points()[row], moved_sites_[row]));
  judgement.on_moved_sites = {moved.verdict, moved.harm, moved.well_formed == true,
                              static_cast<double>(farthest)};
  return judgement;
}

void DelaunayAnswer::write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const {
  TrianglesAnswer::write_members(json, input, kernel);
  if (!moved_sites_.empty()) json.key("moved_sites").lines(moved_sites_);
}

Counts TrianglesAnswer::counts(const Input& input) const {
  return {{"rows", input.items.size()}, {"triangles", triangles_.size()}};
}

std::vector<Triangle> TrianglesAnswer::sorted() const {
  std::vector<Triangle> all = triangles_;
  for (Triangle& triangle : all) {
    const auto [a, b, c] = triangle;
    triangle = a <= b && a <= c ? triangle : (b <= c ? Triangle{b, c, a} : Triangle{c, a, b});
  }
  sort_by_row(all, [](const Triangle& triangle) { return triangle[0]; }, std::less());
  return all;
}

void TrianglesAnswer::write_members(JsonWriter& json, const Input& input,
                                    AnyKernel /*kernel*/) const {
  const std::vector<Triangle> all = sorted();
  json.key("triangles")
      .written_lines(all.size(), input.threads, [&](std::size_t i, TextBlock& text) {
        text << "[" << all[i][0] << ", " << all[i][1] << ", " << all[i][2] << "]";
      });
}

void TrianglesAnswer::write_triangles(std::ostream& out, const Printing& printing) const {
  const std::vector<Triangle> all = sorted();
  write_items(
      all.size(), printing.input.threads,
      [&](std::size_t i, TextBlock& text) {
        text << all[i][0] << " " << all[i][1] << " " << all[i][2] << "\n";
      },
      [&](std::string_view text) { out << text; });
}

std::vector<Mark> TrianglesAnswer::marks(const Input& placed, const Frame& /*frame*/) const {
  const std::vector<Point>& at = placed.points();
  std::vector<Mark> all;
  for (const auto& [a, b, c] : sorted()) {
    if (std::max(b, c) < at.size())
      all.push_back({Mark::Kind::area, {at[a], at[b], at[c]}, {a, b, c}});
  }
  return all;
}

std::vector<Problem> delaunay_problems() {
  const Method incremental{"delaunay/incremental", "randomised incremental, along a Hilbert curve",
                           n_log_n, solver<DelaunayAnswer>([](const Input& input, const auto& k) {
                             return delaunay(input.points(), k, input.threads);
                           })};
  std::vector<Method> methods = delaunay_policies();
  methods.insert(methods.begin(), incremental);
  const auto require_step = [](const Input& input) {
    if (snap_option.is_in(input.options)) snap_step(input);
  };
  return {{"delaunay",
           {{point_rows, require_step}},
           methods,
           DelaunayAnswer::read,
           TrianglesAnswer::formats(),
           {&snap_option}}};
}

}  // namespace cocirc::detail
