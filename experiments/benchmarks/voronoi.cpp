// Our sides go through the catalogue, so they time the very code that the experiments run.

#include <memory>

#include <fmt/core.h>

#include <cocirc/algorithms/voronoi/detail/positions.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi.hpp>
#include <cocirc/experiments/trials/attempt.hpp>

#include "contest.hpp"

namespace cocirc::bench {
namespace {

using namespace detail;
constexpr std::size_t million = 1'000'000;
constexpr std::size_t hundred_thousand = 100'000;

/// After one untimed run. A virtual machine may have to fetch idle memory back from its host, which
/// would fall on the larger of two sizes alone, since the smaller fits what other sides just used.
Side warmed(const Side& side) {
  return {side.id + " warmed", [prepare = side.prepare] {
            Task task = prepare();
            task();
            return task;
          }};
}

Side voronoi_with_vertices(std::size_t n) {
  return {"voronoi with vertices", [n] {
            return [given = Input{input("uniform", n)}] {
              const auto answer = find_algorithm("voronoi").method->solve(given, FilteredKernel());
              keep(vertex_positions(dynamic_cast<const VoronoiAnswer&>(*answer).diagram(),
                                    given.points()));
            };
          }};
}

}  // namespace

Side our(const std::string& algorithm, const std::string& generator, std::size_t n,
         const std::string& kernel, unsigned threads) {
  return {fmt::format("{} {} {} {} {}", algorithm, generator, n, kernel, threads),
          [=] {
            const auto given = std::make_shared<Input>(Input{input(generator, n), {}, {}, threads});
            const Problem& problem = *find_algorithm(algorithm).problem;
            if (problem.takes_queries) given->queries = queries(generator, n);
            // Collinear sites have no matrix of their own.
            if (problem.option("covariance") != nullptr) given->options["covariance"] = "2,1,3";
            return [given, method = find_algorithm(algorithm).method, kernel] {
              keep(method->solve(*given, fastest(NamedKernel(kernel))));
            };
          },
          threads > 1};
}

std::vector<Contest> voronoi_contests() {
  const auto delaunay = [](const std::string& input_name, const std::string& generator,
                           std::size_t n) {
    return Contest{"delaunay, " + input_name, our("delaunay", generator, n), "CGAL Epick",
                   cgal_delaunay(generator, n)};
  };
  const auto against_boost = [](const std::string& algorithm, const std::string& generator) {
    return Contest{algorithm + ", 1M " + generator, our(algorithm, generator, million),
                   "Boost.Polygon", boost_voronoi(generator, million)};
  };
  const auto price = [](const std::string& algorithm, const std::string& generator) {
    return Contest{algorithm + ", 1M " + generator, our(algorithm, generator, million),
                   "our double", our(algorithm, generator, million, "double"), true};
  };
  return {
      delaunay("1M uniform", "uniform", million),
      delaunay("1M integer grid", "grid-integer", million),
      delaunay("1M grid of step 0.1", "grid-decimal", million),
      delaunay("1M rotated grid", "grid-rotated", million),
      delaunay("100k cocircular", "cocircular", hundred_thousand),
      delaunay("100k rounded circle", "cocircular-rounded", hundred_thousand),
      delaunay("100k rotated grid, scaled by 2^-1040", "grid-rotated:scale=-1040",
               hundred_thousand),
      delaunay("100k with exponents from -600 to 600", wide_exponents, hundred_thousand),
      {"delaunay, 2 threads, 1M uniform", our("delaunay", "uniform", million, "filtered", 2),
       "CGAL Epick", cgal_delaunay("uniform", million)},
      {"delaunay, exact, 100k uniform", our("delaunay", "uniform", hundred_thousand, "exact"),
       "CGAL Gmpq", cgal_rational_delaunay("uniform", hundred_thousand)},
      against_boost("voronoi", "uniform"),
      {"the same, every vertex correctly rounded", voronoi_with_vertices(million), "Boost.Polygon",
       boost_voronoi("uniform", million)},
      against_boost("voronoi/fortune", "uniform"),
      against_boost("voronoi/fortune", "grid-integer"),
      price("delaunay", "uniform"),
      price("voronoi", "uniform"),
      price("voronoi/fortune", "uniform"),
      price("voronoi/fortune", "grid-decimal"),
  };
}

std::vector<Contest> growth_contests() {
  std::vector<Contest> contests;
  for (const std::string algorithm : {"delaunay", "voronoi"})
    contests.push_back({algorithm + ", 10M uniform",
                        warmed(our(algorithm, "uniform", 10 * million)), "ours on 1M",
                        warmed(our(algorithm, "uniform", million)), true});
  return contests;
}

}  // namespace cocirc::bench
