// Our sides go through the catalogue, so they time the very code that the experiments run.

#include <filesystem>
#include <memory>
#include <sstream>

#include <fmt/core.h>
#include <unistd.h>

#include <cocirc/experiments/runner/attempt.hpp>
#include <cocirc/experiments/runner/run.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/generators/readers/source_text.hpp>

#include "contest.hpp"

namespace cocirc::bench {
namespace {

using namespace detail;
constexpr std::size_t million = 1'000'000;
constexpr std::size_t hundred_thousand = 100'000;

/// Reads both files from memory, as `verify` does from disk, and judges.
Side verification(std::size_t n) {
  return {"verify", [n] {
            const Algorithm algorithm = find_algorithm("delaunay");
            std::ostringstream points;
            std::ostringstream triangles;
            write_rows(points, input("uniform", n));
            algorithm.method->solve({input("uniform", n)}, FilteredKernel())
                ->write_triangles(triangles);
            return [algorithm, points = points.str(), triangles = triangles.str()] {
              const Input given{read_rows(points, "points", point_rows)};
              keep(algorithm.problem->read_answer(SourceText(triangles, "triangles"), given)
                       ->judge(given));
            };
          }};
}

/// After one untimed run. A virtual machine may have to fetch idle memory back from its host, which
/// would fall on the larger of two sizes alone, since the smaller fits what other sides just used.
Side warmed(const Side& side) {
  return {side.id + " warmed", [prepare = side.prepare] {
            Task task = prepare();
            task();
            return task;
          }};
}

Suite small_trials() {
  Suite suite;
  suite.timed = 0;
  for (const char* algorithm : {"voronoi/fortune", "voronoi/incremental"}) {
    for (const char* generator : {"uniform", "cocircular", "grid-decimal"}) {
      for (const char* kernel : {"double", "filtered"})
        suite.cells.push_back({algorithm, kernel, generator, 32, suite.trial_count(), 1000});
    }
  }
  return suite;
}

Task whole_run() {
  return [] {
    const std::filesystem::path directory =
        std::filesystem::temp_directory_path() / fmt::format("cocirc-bench-{}", getpid());
    run_suite({small_trials(), directory});
    std::filesystem::remove_all(directory);
  };
}

Task algorithm_and_judge_alone() {
  const Suite suite = small_trials();
  std::vector<std::vector<Input>> inputs;
  for (const Cell& cell : suite.cells) {
    std::vector<Input>& of_cell = inputs.emplace_back();
    for (std::uint64_t k = 0; k < cell.trials; ++k)
      of_cell.push_back(
          {Generator(cell.generator).generate(cell.n, suite.seed_of(cell, cell.first_trial + k))});
  }
  return [suite, inputs] {
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const Method& method = *find_algorithm(suite.cells[i].algorithm).method;
      const NamedKernel kernel(suite.cells[i].kernel);
      for (const Input& given : inputs[i]) keep(run_and_judge(method, given, fastest(kernel)));
    }
  };
}

}  // namespace

Side our(const std::string& algorithm, const std::string& generator, std::size_t n,
         const std::string& kernel, unsigned threads) {
  return {fmt::format("{} {} {} {} {}", algorithm, generator, n, kernel, threads), [=] {
            const auto given = std::make_shared<Input>(Input{input(generator, n), {}, {}, threads});
            const Problem& problem = *find_algorithm(algorithm).problem;
            if (problem.takes_queries) given->queries = queries(generator, n);
            // Collinear sites have no matrix of their own.
            if (problem.has_option("covariance")) given->options["covariance"] = "2,1,3";
            return [given, method = find_algorithm(algorithm).method, kernel] {
              keep(method->solve(*given, fastest(NamedKernel(kernel))));
            };
          }};
}

std::vector<Contest> voronoi_contests() {
  const auto delaunay = [](const std::string& input_name, const std::string& generator,
                           std::size_t n, double target) {
    return Contest{"delaunay, " + input_name, our("delaunay", generator, n), "CGAL Epick",
                   cgal_delaunay(generator, n), target};
  };
  const auto against_boost = [](const std::string& algorithm, const std::string& generator,
                                double target) {
    return Contest{algorithm + ", 1M " + generator, our(algorithm, generator, million),
                   "Boost.Polygon", boost_voronoi(generator, million), target};
  };
  const auto price = [](const std::string& algorithm) {
    return Contest{algorithm + ", 1M uniform", our(algorithm, "uniform", million), "our double",
                   our(algorithm, "uniform", million, "double"), 1 / 1.1};
  };
  return {
      delaunay("1M uniform", "uniform", million, 2),
      delaunay("1M integer grid", "grid-integer", million, 3),
      delaunay("1M grid of step 0.1", "grid-decimal", million, 3),
      delaunay("1M rotated grid", "grid-rotated", million, 2),
      delaunay("100k cocircular", "cocircular", hundred_thousand, 3),
      delaunay("100k rounded circle", "cocircular-rounded", hundred_thousand, 1.5),
      {"delaunay, 2 threads, 1M uniform", our("delaunay", "uniform", million, "filtered", 2),
       "CGAL Epick", cgal_delaunay("uniform", million), 3},
      against_boost("voronoi", "uniform", 5),
      against_boost("voronoi/fortune", "uniform", 2),
      against_boost("voronoi/fortune", "grid-integer", 2),
      {"delaunay, exact, 100k uniform", our("delaunay", "uniform", hundred_thousand, "exact"),
       "CGAL Gmpq", cgal_rational_delaunay("uniform", hundred_thousand), 1},
      price("delaunay"),
      price("voronoi"),
      price("voronoi/fortune"),
  };
}

std::vector<Contest> growth_contests() {
  std::vector<Contest> contests;
  for (const std::string algorithm : {"delaunay", "voronoi"}) {
    contests.push_back({algorithm + ", 10M uniform",
                        warmed(our(algorithm, "uniform", 10 * million)), "ours on 1M",
                        warmed(our(algorithm, "uniform", million)), 1 / 13.0});
  }
  return contests;
}

std::vector<Contest> testbed_contests() {
  return {
      {"read and verify a triangulation of 1M points", verification(million),
       "CGAL Epick building it", cgal_delaunay("uniform", million), 0.5},
      {"run 12,000 trials of 32 points",
       {"whole run", whole_run},
       "algorithm and judge alone",
       {"trials alone", algorithm_and_judge_alone},
       0.8},
  };
}

}  // namespace cocirc::bench
