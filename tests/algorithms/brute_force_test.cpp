// Answers against their definitions, in rationals, apart from both the methods and the judge.

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include <nlohmann/json.hpp>

#include <cocirc/algorithms/location/slabs.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/kernels/input_error.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

nlohmann::json solved(const std::string& algorithm, const Input& input) {
  return nlohmann::json::parse(answer_json(algorithm, input));
}

/// Where the lines ab and cd cross, if they do.
std::optional<ExactPoint> crossing_of(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c,
                                      const ExactPoint& d) {
  const Rational before = twice_area(c, d, a);
  const Rational after = twice_area(c, d, b);
  if (before == after) return std::nullopt;
  const Rational t = before / (before - after);
  return ExactPoint(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
}

bool lies_on(const ExactPoint& p, const ExactPoint& a, const ExactPoint& b) {
  return twice_area(a, b, p) == 0 && (a.x - p.x) * (b.x - p.x) + (a.y - p.y) * (b.y - p.y) <= 0;
}

bool lies_in_hull(const ExactPoint& q, const std::vector<Point>& points) {
  for (const Point a : points) {
    for (const Point b : points) {
      if (lies_on(q, a, b)) return true;
      for (const Point c : points) {
        if (twice_area(a, b, q) > 0 && twice_area(b, c, q) > 0 && twice_area(c, a, q) > 0)
          return true;
      }
    }
  }
  return false;
}

TEST(BruteForce, HullCornersAreThePointsOutsideTheHullOfTheRest) {
  for_all(100, [] {
    const std::vector<Point> points = *degenerate_points(8);
    std::set<Index> extreme;
    for (Index row = 0; row < points.size(); ++row) {
      std::vector<Point> rest = points;
      std::erase(rest, points[row]);
      if (std::ranges::find(points, points[row]) == points.begin() + row &&
          !lies_in_hull(points[row], rest))
        extreme.insert(row);
    }
    for (const std::string& method : sound_methods("hull"))
      RC_ASSERT(solved(method, input_of(points))["hull"].get<std::set<Index>>() == extreme);
  });
}

TEST(BruteForce, SweepListsThePairsThatShareAPoint) {
  for_all(200, [] {
    const Input input = input_for(*detail::find_algorithm("intersections").problem, 12);
    const std::vector<Point>& p = input.points();
    std::vector<Pair> pairs;
    for (Index i = 0; i < p.size(); i += 2) {
      for (Index j = i + 2; j < p.size(); j += 2) {
        std::vector<ExactPoint> candidates{p[i], p[i + 1], p[j], p[j + 1]};
        if (const auto point = crossing_of(p[i], p[i + 1], p[j], p[j + 1]))
          candidates.push_back(*point);
        const auto is_shared = [&](const ExactPoint& q) {
          return lies_on(q, p[i], p[i + 1]) && lies_on(q, p[j], p[j + 1]);
        };
        if (std::ranges::any_of(candidates, is_shared)) pairs.push_back({i / 2, j / 2});
      }
    }
    RC_ASSERT(solved("intersections/sweep", input)["pairs"].get<std::vector<Pair>>() == pairs);
    RC_ASSERT(solved("any-intersection", input)["pair"].is_null() == pairs.empty());
  });
}

TEST(BruteForce, RegionCornersAreTheFeasibleCrossings) {
  std::set<std::string> kinds;
  for_all(1000, [&] {
    const Input input = generated("half-planes-lattice", static_cast<std::size_t>(*between(0, 7)),
                                  static_cast<std::uint64_t>(*between(0, 1 << 30)));
    const std::vector<Point>& p = input.points();
    std::set<std::array<double, 2>> corners;
    for (std::size_t i = 0; i < p.size(); i += 2) {
      for (std::size_t j = 0; j < i; j += 2) {
        std::optional<ExactPoint> point = crossing_of(p[i], p[i + 1], p[j], p[j + 1]);
        for (std::size_t k = 0; point && k < p.size(); k += 2) {
          if (twice_area(p[k], p[k + 1], *point) < 0) point.reset();
        }
        if (point) corners.insert({point->x.convert_to<double>(), point->y.convert_to<double>()});
      }
    }
    const nlohmann::json region = solved("half-planes", input);
    kinds.insert(region["region"].get<std::string>());
    RC_ASSERT(region["corners"].get<decltype(corners)>() == corners);
    RC_ASSERT(attempt("half-planes", input).judgement.message == "");
  });
  EXPECT_EQ(kinds.size(), 7U);
}

TEST(BruteForce, NoEmptyCircleInTheHullIsLarger) {
  for_all(60, [] {
    const std::vector<Point> p = *lattice_points(6);
    RC_PRE(!p.empty() && std::ranges::count(p, p[0]) < std::ssize(p));
    std::vector<std::pair<ExactPoint, ExactPoint>> lines;
    for (std::size_t i = 0; i < p.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Point middle{(p[i].x + p[j].x) / 2, (p[i].y + p[j].y) / 2};
        lines.insert(lines.end(),
                     {{p[i], p[j]},
                      {middle, Point{middle.x + p[i].y - p[j].y, middle.y + p[j].x - p[i].x}}});
      }
    }
    Rational largest = 0;
    for (const auto& [a, b] : lines) {
      for (const auto& [c, d] : lines) {
        const std::optional<ExactPoint> centre = crossing_of(a, b, c, d);
        if (!centre) continue;
        Rational nearest = squared_distance(*centre, p[0]);
        for (const Point site : p) nearest = std::min(nearest, squared_distance(*centre, site));
        if (nearest > largest && lies_in_hull(*centre, p)) largest = nearest;
      }
    }
    RC_ASSERT(std::abs(solved("empty-circle", input_of(p))["radius"].get<double>() -
                       std::sqrt(largest.convert_to<double>())) < 1e-14);
  });
}

TEST(BruteForce, SpanningTreeHasPrimsLengthsAndNearestIsTheLowestRow) {
  for_all(200, [] {
    const Input input = input_for(*detail::find_algorithm("nearest").problem, 16);
    const std::vector<Point>& p = input.points();
    std::multiset<Rational> lengths;
    std::vector<Point> joined{p[0]};
    for (std::vector<Point> rest = p; std::erase(rest, joined.back()), !rest.empty();) {
      const auto reach = [&](Point q) {
        return squared_distance(
            q, std::ranges::min(joined, {}, [&](Point s) { return squared_distance(q, s); }));
      };
      const Point next = std::ranges::min(rest, {}, reach);
      lengths.insert(reach(next));
      joined.push_back(next);
    }
    for (const Pair edge : solved("spanning-tree", input_of(p))["edges"].get<std::vector<Pair>>())
      RC_ASSERT(!lengths.extract(squared_distance(p[edge[0]], p[edge[1]])).empty());
    RC_ASSERT(lengths.empty());

    std::vector<std::ptrdiff_t> nearest;
    for (const Point q : input.queries.points)
      nearest.push_back(
          std::ranges::min_element(p, {}, [&](Point s) { return squared_distance(q, s); }) -
          p.begin());
    RC_ASSERT(solved("nearest", input)["answers"] == nlohmann::json(nearest));
  });
}

TEST(Locate, NamesFacesEdgesAndVerticesAsDocumented) {
  // A triangle round a triangular hole, with a dangling edge and a lone vertex.
  const Input input{
      {4,
       {{0, 0},
        {9, 0},
        {9, 0},
        {0, 9},
        {0, 9},
        {0, 0},
        {1, 1},
        {1, 3},
        {1, 3},
        {3, 1},
        {3, 1},
        {1, 1},
        {9, 0},
        {5, 1},
        {2, 5},
        {2, 5}}},
      {2, {{-1, 0}, {4, 4}, {1.5, 1.5}, {0, 4}, {7, 0.5}, {9, 0}, {2, 5}, {1, 0.5}, {0, 10}}}};
  for (const std::string& method : sound_methods("locate")) {
    EXPECT_EQ(
        solved(method, input)["answers"],
        R"([{"face": 0}, {"face": 1}, {"face": 2}, {"edge": 2}, {"edge": 6}, {"vertex": 1}, {"vertex": 14}, {"face": 1}, {"face": 0}])"_json)
        << method;
  }
}

TEST(Locate, SlabsRefuseBeforeTheyExhaustMemory) {
  EXPECT_THROW(SlabLocator(generated("disjoint-shelves", 1000).points(), detail::truth, 1 << 20),
               InputError);
}

}  // namespace
}  // namespace cocirc::test
