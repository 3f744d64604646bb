#include <algorithm>

#include <cocirc/algorithms/intersection/bentley_ottmann.hpp>
#include <cocirc/algorithms/intersection/detail/crossings.hpp>
#include <cocirc/experiments/judge/crossings.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

using NamedPoints = std::vector<std::pair<Pair, std::optional<Point>>>;

/// Pairs with or without their points, or points alone. Lines, which libraries give for segments
/// that overlap, are passed over.
NamedPoints read_crossings(const AnswerText& text, const Input& input, Judgement& strays) {
  NamedPoints named;
  std::vector<Point> alone;
  if (text.text().find("\"pair\"") != std::string_view::npos &&
      text.text().find("\"geometry\"") == std::string_view::npos) {
    const JsonDocument json(text);
    for (const JsonValue entry :
         (json.root().is_object() ? json.root()["crossings"] : json.root()).elements()) {
      const std::vector<JsonValue> pair = entry["pair"].elements().listed();
      if (pair.size() != 2) entry.fail("a pair is two row numbers");
      named.emplace_back(Pair{text.index(pair[0]), text.index(pair[1])}, position_in(entry));
    }
    return named;
  }
  if (const auto rows = read_number_rows(text, "crossings", 4)) {
    for (std::size_t i = 0; i < rows->size(); i += 4)
      named.emplace_back(Pair{text.index((*rows)[i]), text.index((*rows)[i + 1])},
                         Point{(*rows)[i + 2], (*rows)[i + 3]});
    return named;
  }
  if (const auto shapes = read_shapes(text, "crossings")) {
    for (const GivenGeometry& shape : *shapes) {
      if (shape.kind != Geometry::Kind::line)
        alone.insert(alone.end(), shape.points.begin(), shape.points.end());
    }
  } else if (const auto rows = read_number_rows(text, "crossings", 2)) {
    for (std::size_t i = 0; i < rows->size(); i += 2) alone.push_back({(*rows)[i], (*rows)[i + 1]});
  } else if (Records first = plain_records(text); first.next()) {
    text.fail(first.line().data(),
              "expected crossings: rows all of 'i j x y' or all of 'x y', JSON, GeoJSON or WKT");
  }
  const std::vector<std::pair<Pair, Point>> matched =
      judges::pairs_of_points(input.points(), alone);
  strays = judges::stray_points(matched);
  return {matched.begin(), matched.end()};
}

class CrossingsAnswer final : public Answer {
 public:
  explicit CrossingsAnswer(std::vector<SharedPoint> shared) : shared_(std::move(shared)) {
    std::ranges::sort(shared_, {}, &SharedPoint::segments);
  }

  static std::unique_ptr<Answer> read(const AnswerText& text, const Input& input) {
    std::vector<SharedPoint> shared;
    Accuracy accuracy;
    Judgement strays;
    for (auto [pair, point] : read_crossings(text, input, strays)) {
      std::ranges::sort(pair);
      shared.push_back({pair});
      if (point) judges::measure_shared_point(accuracy, input.points(), pair, *point);
    }
    auto answer = std::make_unique<CrossingsAnswer>(std::move(shared));
    answer->as_given = std::move(accuracy);
    answer->strays_ = std::move(strays);
    return answer;
  }

  [[nodiscard]] Judgement judge(const Input& input) const override {
    if (is_failure(strays_.verdict)) return strays_;
    std::vector<Index> pairs;
    for (const SharedPoint& point : shared_)
      pairs.insert(pairs.end(), point.segments.begin(), point.segments.end());
    return judges::crossings(input.points(), pairs);
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    return {{"rows", input.items.size()}, {"crossings", shared_.size()}};
  }

  [[nodiscard]] Accuracy accuracy(const Input& input, AnyKernel kernel) const override {
    Accuracy found;
    for (const SharedPoint& point : shared_)
      judges::measure_shared_point(found, input.points(), point.segments,
                                   point.position(input.points(), kernel));
    return found;
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    json.key("crossings").objects(shared_, [&](const SharedPoint& point) {
      json.member("pair", point.segments);
      if (point.segments[1] >= input.items.size()) return;
      const Point at = point.position(input.points(), kernel);
      json.member("x", at.x);
      json.member("y", at.y);
    });
  }

  void write_geojson(std::ostream& out, const Printing& printing) const {
    const Input& input = printing.input;
    const AnyKernel kernel = printing.kernel;
    write_features(out, dots(input, [&](const SharedPoint& point) {
                     return point.position(input.points(), kernel);
                   }));
  }

  [[nodiscard]] std::vector<Mark> marks(const Input& placed,
                                        const Frame& /*frame*/) const override {
    return dots(placed, [&](const SharedPoint& point) {
      const Point right = judges::shared_point(placed.points(), point.segments);
      return is_finite(right) ? right : point.position(placed.points(), truth);
    });
  }

 private:
  [[nodiscard]] std::vector<Mark> dots(
      const Input& input, const std::function<Point(const SharedPoint&)>& place) const {
    std::vector<Mark> all;
    for (const SharedPoint& point : shared_) {
      const auto [i, j] = point.segments;
      if (j < input.items.size()) all.push_back({Mark::Kind::dot, {place(point)}, {i, j}});
    }
    return all;
  }

  std::vector<SharedPoint> shared_;
  Judgement strays_;
};

}  // namespace

std::vector<Problem> crossing_problems() {
  const auto among = [](auto find_pairs) {
    return solver_on_points<CrossingsAnswer>(
        [find_pairs](auto& p, auto& k) { return shared_points(p, find_pairs(p, k), k); });
  };
  return {{"crossings",
           {{segment_rows}},
           {{"crossings/sweep", "Bentley and Ottmann's sweep, then the point of each pair",
             Complexity{"O((n + k) log n)", 1, 1},
             among([](auto& p, auto& k) { return intersections_bentley_ottmann(p, k); })},
            {"crossings/brute", "the same for every pair", quadratic,
             among([](auto& p, auto& k) { return intersections_brute(p, k); })}},
           CrossingsAnswer::read,
           {format_by("geojson", &CrossingsAnswer::write_geojson)}}};
}

}  // namespace cocirc::detail
