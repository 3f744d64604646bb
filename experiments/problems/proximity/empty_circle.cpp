#include <algorithm>
#include <cmath>

#include <cocirc/algorithms/proximity/empty_circle.hpp>
#include <cocirc/experiments/judge/empty_circle.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/delaunay/compiled.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

template <Kernel K>
std::pair<Point, double> centre_and_radius(Points at, Numbers rows, const K& kernel) {
  const PinnedCircle circle = PinnedCircle::of(rows);
  return {{circle.value(PinnedCentre<Axis::x>(), at, kernel),
           circle.value(PinnedCentre<Axis::y>(), at, kernel)},
          std::abs(circle.value(pinned_radius, at, kernel))};
}

bool is_circle(const Input& input, Numbers rows) {
  return (rows.size() == 3 || rows.size() == 4) && std::ranges::max(rows) < input.items.size();
}

std::vector<Mark> circle_marks(const Input& placed, Numbers rows) {
  if (!is_circle(placed, rows)) return {};
  const Point centre = centre_and_radius(placed.points(), rows, truth).first;
  std::vector<Index> key(rows.begin(), rows.end());
  std::ranges::sort(key);
  return {{Mark::Kind::circle, {centre, placed.points()[rows[0]]}, key},
          {Mark::Kind::dot, {centre}, key}};
}

void write_circle(JsonWriter& json, const Input& input, Numbers rows, AnyKernel kernel) {
  if (!is_circle(input, rows)) return;
  const auto [centre, radius] = centre_and_radius(input.points(), rows, kernel);
  json.member("x", centre.x);
  json.member("y", centre.y);
  json.member("radius", radius);
}

void measure_circle(Accuracy& accuracy, Points at, Numbers rows, Point centre) {
  rows.size() == 3 ? measure_vertex(accuracy, at, rows, centre)
                   : measure_centre_on(accuracy, at, rows, centre);
}

Accuracy circle_accuracy(const Input& input, Numbers rows, AnyKernel kernel) {
  Accuracy accuracy;
  if (is_circle(input, rows))
    measure_circle(accuracy, input.points(), rows,
                   centre_and_radius(input.points(), rows, kernel).first);
  return accuracy;
}

std::vector<Index> read_circle(const AnswerText& text, const Input& input, Accuracy& accuracy) {
  std::vector<Index> rows = read_list(text, {"circle"});
  if (!is_circle(input, rows) || !trimmed(text.text()).starts_with('{')) return rows;
  const JsonDocument json(text);
  const std::optional<Point> centre = position_in(json.root());
  if (centre) measure_circle(accuracy, input.points(), rows, *centre);
  if (const std::optional<JsonValue> radius = json.root().find("radius");
      radius && !radius->is_null()) {
    const auto [right, right_radius] = centre_and_radius(input.points(), rows, truth);
    const Point site = input.points()[rows[0]];
    // It may be the true one, or suit the given centre.
    if (is_finite(right))
      accuracy.hold(Size(std::min<Real>(std::abs(radius->number() - right_radius),
                                        std::abs(radius->number() -
                                                 distance_between(centre.value_or(right), site))),
                         {site, right}),
                    rows);
  }
  return rows;
}

Judgement judge_circle(const Input& input, Numbers rows) {
  return judges::empty_circle(input.points(), rows, voronoi_dual(input.points(), truth));
}

const ListProblem empty_circle_list{{"circle"},   judge_circle,    circle_marks, nullptr,
                                    write_circle, circle_accuracy, read_circle};

}  // namespace

std::vector<Problem> empty_circle_problems() {
  return {list_problem(empty_circle_list, "empty-circle/voronoi", point_rows,
                       "the largest with its centre in the hull",
                       [](auto& p, auto& k) { return largest_empty_circle(p, k); })};
}

}  // namespace cocirc::detail
