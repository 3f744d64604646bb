// Generalised diagrams against their definitions, apart from both the methods and the judge.

#include <algorithm>
#include <map>
#include <set>

#include <nlohmann/json.hpp>

#include <cocirc/algorithms/generalised/power.hpp>
#include <cocirc/experiments/measure/signs.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

/// Pairs of circles with a stretch of their bisector on which both have the least power, leaving
/// out circles that tie all along such a stretch from between the others, and so have no area.
std::set<Pair> power_neighbours(const Rows& circles) {
  const auto n = static_cast<Index>(circles.size());
  const auto power = [&](Index row, const ExactPoint& q) {
    return squared_distance(circles.points[row], q) - Rational(circles.scalars[row]);
  };
  std::set<Pair> pairs;
  for (Index a = 0; a < n; ++a) {
    for (Index b = a + 1; b < n; ++b) {
      const ExactPoint from = circles.points[a];
      const ExactPoint to = circles.points[b];
      if (from == to) continue;
      const Rational share = (power(b, from) - power(a, from)) / (2 * squared_distance(from, to));
      const auto at = [&](int t) {
        return ExactPoint(from.x + share * (to.x - from.x) - t * (to.y - from.y),
                          from.y + share * (to.y - from.y) + t * (to.x - from.x));
      };
      Rational low = -1e9;
      Rational high = 1e9;
      for (Index c = 0; c < n; ++c) {
        const Rational lead = power(c, at(0)) - power(a, at(0));
        const Rational slope = power(c, at(1)) - power(a, at(1)) - lead;
        const ExactPoint other = circles.points[c];
        const bool is_beyond = std::max(squared_distance(other, from),
                                        squared_distance(other, to)) > squared_distance(from, to);
        const bool takes_over = is_beyond || (other == from && c < a) || (other == to && c < b);
        if (slope > 0) low = std::max(low, -lead / slope);
        if (slope < 0) high = std::min(high, -lead / slope);
        if (slope == 0 && (lead < 0 || (lead == 0 && takes_over))) high = -1e9;
      }
      if (low < high) pairs.insert({a, b});
    }
  }
  return pairs;
}

TEST(Power, EqualsBruteForceOnLattices) {
  for_all(300, [] {
    Rows circles{3, *lattice_points(9)};
    for (std::size_t i = 0; i < circles.size(); ++i) circles.scalars.push_back(*between(-2, 5));
    const Diagram diagram = power_diagram({circles.points, circles.scalars, true}, detail::truth);
    std::set<Pair> found;
    for (Index h = 0; h < diagram.half_edges.size(); ++h) {
      if (diagram.cell(h) < diagram.neighbour(h))
        found.insert({diagram.cell(h), diagram.neighbour(h)});
    }
    RC_ASSERT(found == power_neighbours(circles));
  });
}

TEST(Power, WithEqualRadiiIsTheVoronoiDiagram) {
  for_all(300, [] {
    const std::vector<Point> points = *degenerate_points();
    RC_ASSERT(answer_json("power", {Rows{3, points, std::vector(points.size(), 0.3)}}) ==
              answer_json("voronoi", input_of(points)));
  });
}

TEST(Mahalanobis, IsTheDiagramOfTheMappedPoints) {
  for_all(200, [] {
    Input input = input_of(*lattice_points());
    input.options["covariance"] = "5,-2,1";  // the inverse of M^T M for the map below
    std::vector<Point> mapped;
    for (const auto [x, y] : input.points()) mapped.push_back({x + 2 * y, y});
    RC_ASSERT(nlohmann::json::parse(answer_json("voronoi-mahalanobis", input))["edges"] ==
              nlohmann::json::parse(answer_json("voronoi", input_of(mapped)))["edges"]);
  });
}

/// The cell that holds q, from the printed edges alone: by those crossed on the way from site 0.
/// Coordinates are multiples of 1/2 and q is off every such line, so doubles are exact.
Index cell_by_edges(const nlohmann::json& edges, const std::vector<Point>& sites, Point q) {
  const auto point = [](const nlohmann::json& xy) { return Point{xy[0], xy[1]}; };
  std::map<Index, int> crossings{{0, 1}};
  for (const nlohmann::json& edge : edges) {
    std::vector<Point> path;
    for (const nlohmann::json& corner : edge["path"]) path.push_back(point(corner));
    const auto far_from = [&](Point p, const nlohmann::json& way) {
      return Point{p.x + 1024 * point(way).x, p.y + 1024 * point(way).y};
    };
    if (edge["vertices"][0].is_null())
      path.insert(path.begin(), far_from(path.front(), edge["rays"].front()));
    if (edge["vertices"][1].is_null()) path.push_back(far_from(path.back(), edge["rays"].back()));
    const auto is_left = [](Point a, Point b, Point c) { return cross(b - a, c - a) > 0; };
    for (std::size_t i = 1; i < path.size(); ++i) {
      if (is_left(sites[0], q, path[i - 1]) == is_left(sites[0], q, path[i]) ||
          is_left(path[i - 1], path[i], q) == is_left(path[i - 1], path[i], sites[0]))
        continue;
      for (const Index site : edge["sites"]) ++crossings[site];
    }
  }
  std::erase_if(crossings, [](const auto& entry) { return entry.second % 2 == 0; });
  return crossings.size() == 1 ? crossings.begin()->first : no_index;
}

TEST(SquareMetrics, CellsAgreeWithBruteForceOnGridsAndDiagonals) {
  for_all(150, [] {
    const std::vector<Point> sites = *lattice_points(12);
    RC_PRE(!sites.empty());
    const bool is_l1 = *rc::gen::element(true, false);
    const nlohmann::json edges = nlohmann::json::parse(
        answer_json(is_l1 ? "voronoi-l1" : "voronoi-linf", input_of(sites)))["edges"];
    for (int trial = 0; trial < 40; ++trial) {
      const Point q{*between(-24, 24) / 2.0 + 0.125, *between(-24, 24) / 2.0 + 0.3125};
      const auto turned_distance = [&](Point site) {  // ties go to the first counter-clockwise
        Point way = is_l1 ? Point{1, 1} : Point{1, 0};
        std::pair<double, double> most{0, 0};
        for (int side = 0; side < 4; ++side, way = {-way.y, way.x})
          most = std::max(most, {dot(site - q, way), cross(way, site - q)});
        return most;
      };
      RC_ASSERT(cell_by_edges(edges, sites, q) ==
                std::ranges::min_element(sites, {}, turned_distance) - sites.begin());
    }
  });
}

TEST(Metrics, EachFindsTheNearestSite) {
  for (const std::string metric :
       {"euclidean", "seuclidean", "mahalanobis", "cityblock", "minkowski", "cosine", "correlation",
        "chebychev", "canberra", "braycurtis"}) {
    SCOPED_TRACE(metric);
    const detail::Problem& problem = *detail::find_algorithm("nearest").problem;
    for_all(60, [&] {
      Input input = input_of(*rc::gen::oneOf(lattice_points(5), degenerate_points(8)));
      input.queries.points = *lattice_points(3);
      input.options["metric"] = metric;
      RC_PRE(problem.accepts(input));
      RC_ASSERT(attempt("nearest/scan", input).judgement.verdict == Verdict::correct);
    });
  }
}

/// Each edge as its sites and those at its ends, whatever the numbering of the vertices.
std::multiset<nlohmann::json> topology_of(const std::string& answer) {
  const nlohmann::json parsed = nlohmann::json::parse(answer);
  std::multiset<nlohmann::json> edges;
  for (const nlohmann::json& edge : parsed["edges"]) {
    nlohmann::json told = edge["sites"];
    for (const nlohmann::json& end : edge["vertices"])
      told.push_back(end.is_null() ? end : parsed["vertices"][end.get<std::size_t>()]["sites"]);
    edges.insert(told);
  }
  return edges;
}

TEST(GeneralisedJudges, AcceptOnlyTheExactDiagram) {
  for (const auto& [algorithm, generator] :
       std::vector<std::array<std::string, 2>>{{"power", "circles-random:size=2"},
                                               {"power", "circles-concurrent"},
                                               {"voronoi-l1", "grid-integer"},
                                               {"voronoi-linf", "grid-decimal"},
                                               {"voronoi-linf", "uniform"},
                                               {"voronoi-mahalanobis", "grid-hexagonal"},
                                               {"segment-voronoi/sampled", "disjoint-long"}}) {
    int rejected = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      const Input input = generated(generator, 4 + seed % 5, seed);
      const detail::Attempt noisy = attempt(
          algorithm, input,
          algorithm.ends_with("sampled") ? "filtered" : "noisy:0.02:" + std::to_string(seed));
      if (!noisy.answer || noisy.judgement.verdict == Verdict::unsupported) continue;
      const bool is_exact =
          topology_of(detail::answer_text(*noisy.answer, input)) ==
          topology_of(answer_json(algorithm.substr(0, algorithm.find('/')), input));
      if (is_exact) continue;
      EXPECT_NE(noisy.judgement.verdict, Verdict::correct)
          << algorithm << ' ' << generator << ' ' << seed;
      ++rejected;
    }
    EXPECT_GT(rejected, 0) << algorithm << ' ' << generator;
  }
}

TEST(SegmentVoronoi, SettlesEveryRandomAndNearlyTangentSet) {
  for (const char* generator : {"disjoint-random", "disjoint-long", "disjoint-tangent:gap=1e-10"}) {
    for (std::uint64_t seed = 0; seed < 20; ++seed)
      EXPECT_EQ(
          attempt("segment-voronoi/refined", generated(generator, 24, seed)).judgement.message, "");
  }
}

TEST(SegmentVoronoi, NamesFourSegmentsOnOneCircle) {
  const Input square{
      Rows{4, {{-1, 3}, {2, 3}, {3, -2}, {3, 1}, {-1, -3}, {1, -3}, {-3, -1}, {-3, 2}}}};
  const Judgement judgement = attempt("segment-voronoi/refined", square).judgement;
  EXPECT_EQ(judgement.invariant, "undecided");
  EXPECT_EQ(judgement.witness, (std::vector<Index>{0, 1, 2, 3}));
}

}  // namespace
}  // namespace cocirc::test
