#include <algorithm>
#include <map>

#include <cocirc/experiments/measure/rings.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/hull/hull.hpp>

namespace cocirc::detail {
namespace {

/// Along the lower side, and back along the upper.
std::vector<Point> ring_through(std::vector<Point> corners) {
  if (!std::ranges::all_of(corners, is_finite)) return corners;
  std::ranges::sort(corners, is_left_of);
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  const Point left = corners.front();
  const Point right = corners.back();
  const auto upper = std::ranges::stable_partition(
      corners, [&](Point p) { return turn_of(left, right, p) != Sign::positive; });
  std::ranges::reverse(upper);
  return corners;
}

/// Where the edges make no single ring, the pieces follow one another, for the judge to reject.
std::vector<Point> ring_along(const std::vector<Point>& ends) {
  if (!std::ranges::all_of(ends, is_finite)) return ends;
  std::multimap<std::pair<double, double>, std::size_t> unused;
  for (std::size_t i = 0; i < ends.size(); ++i) unused.emplace(std::pair(ends[i].x, ends[i].y), i);
  std::vector<bool> is_walked(ends.size() / 2);
  std::vector<Point> ring;
  while (!unused.empty()) {
    auto next = ring.empty() ? unused.end() : unused.find({ring.back().x, ring.back().y});
    const bool goes_on = next != unused.end();
    const std::size_t from = unused.extract(goes_on ? next : unused.begin()).mapped();
    if (is_walked[from / 2]) continue;
    is_walked[from / 2] = true;
    if (!goes_on) ring.push_back(ends[from]);
    ring.push_back(ends[from ^ 1U]);
  }
  return ring;
}

/// One ring or line, or its corners as points, or its edges as lines.
std::vector<Point> ring_of(const std::vector<GivenGeometry>& shapes, const AnswerText& text) {
  if (shapes.empty()) return {};
  if (shapes.size() == 1) return shapes[0].points;
  std::vector<Point> points;
  for (const GivenGeometry& shape : shapes) {
    if (shape.points.size() > 2 || shape.points.size() != shapes[0].points.size())
      text.fail(shape.at, "a hull is one ring, or its corners, or its edges");
    points.insert(points.end(), shape.points.begin(), shape.points.end());
  }
  return shapes[0].points.size() == 1 ? ring_through(points) : ring_along(points);
}

bool is_whole_point(Point p) { return p.x == std::floor(p.x) && p.y == std::floor(p.y); }

/// Pairs of row numbers in which each occurs twice are edges, as Qhull lists them, unless all are
/// points too.
std::optional<std::vector<Point>> ring_of_pairs(const std::vector<Point>& pairs, const Input& input,
                                                const RowMatcher& matcher) {
  if (std::ranges::all_of(pairs, [&](Point p) { return matcher.row_at(p) != no_index; }))
    return std::nullopt;
  std::map<double, int> times;
  std::vector<Point> ends;
  for (const Point pair : pairs) {
    for (const double row : {pair.x, pair.y}) {
      if (!is_whole_point(pair) || row < 0 || row >= static_cast<double>(input.items.size()))
        return std::nullopt;
      ++times[row];
      ends.push_back(input.points()[static_cast<std::size_t>(row)]);
    }
  }
  if (std::ranges::any_of(times, [](const auto& entry) { return entry.second != 2; }))
    return std::nullopt;
  return ring_along(ends);
}

/// Rows of two whole numbers are row numbers, unless each is a point or they are edges. One alone
/// is a point only if the input has no other.
std::optional<std::vector<Point>> plain_ring(const AnswerText& text, const Input& input) {
  const std::optional<std::vector<double>> numbers = read_number_rows(text, "hull", 2);
  if (!numbers) return std::nullopt;
  std::vector<Point> ring;
  for (std::size_t i = 0; i < numbers->size(); i += 2)
    ring.push_back({(*numbers)[i], (*numbers)[i + 1]});
  const RowMatcher matcher(input);
  const auto is_row = [&](Point p) { return matcher.row_at(p) != no_index; };
  const bool are_points = std::ranges::all_of(ring, is_row) &&
                          (ring.size() > 1 || (std::ranges::count(input.points(), ring[0]) ==
                                               std::ssize(input.points())));
  if (are_points || !std::ranges::all_of(ring, is_whole_point) ||
      ring_of_pairs(ring, input, matcher))
    return ring;
  return std::nullopt;
}

}  // namespace

std::vector<Index> read_hull(const AnswerText& text, const Input& input, Accuracy& accuracy) {
  const std::optional<std::vector<GivenGeometry>> shapes = read_shapes(text, "hull");
  std::optional<std::vector<Point>> ring =
      shapes ? ring_of(*shapes, text) : plain_ring(text, input);
  if (!ring) return read_list(text, hull_list.format);
  RowMatcher matcher(input);
  ring = ring_of_pairs(*ring, input, matcher).value_or(*ring);
  while (ring->size() > 1 && ring->front() == ring->back()) ring->pop_back();
  std::vector<Index> rows = matcher.rows_of(*ring, accuracy);
  Ring sites;
  for (const Index row : rows) {
    if (row < input.items.size()) sites.push_back(input.points()[row]);
  }
  if (sites != *ring && std::ranges::all_of(*ring, is_finite) && !is_collinear(*ring))
    accuracy.hold_ring(*ring, sites, {});
  return rows;
}

void tidy_hull(const Input& input, std::vector<Index>& hull) {
  const Points at = input.points();
  if (hull.size() > 1 && hull.front() == hull.back()) hull.pop_back();
  std::ranges::rotate(
      hull, std::ranges::min_element(hull, is_left_of, [&](Index row) { return at[row]; }));
  if (hull.size() < 3) return;
  Ring ring;
  for (const Index row : hull) ring.push_back(at[row]);
  const Sign turn = turn_of(ring.back(), ring[0], ring[1]);
  bool turns_one_way = turn != Sign::zero;
  for (std::size_t i = 2; i < ring.size(); ++i)
    turns_one_way = turns_one_way && turn_of(ring[i - 2], ring[i - 1], ring[i]) != -turn;
  if (turns_one_way ? turn == Sign::negative : area_of(ring) < 0)
    std::reverse(hull.begin() + 1, hull.end());
}

}  // namespace cocirc::detail
