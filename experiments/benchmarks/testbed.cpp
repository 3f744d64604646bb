// What the judge and the runner cost.

#include <filesystem>
#include <memory>
#include <sstream>

#include <fmt/core.h>
#include <unistd.h>

#include <cocirc/experiments/problems/answer_text.hpp>
#include <cocirc/experiments/runner/suite.hpp>
#include <cocirc/experiments/trials/contestant.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/exact.hpp>

#include "contest.hpp"

namespace cocirc::bench {
namespace {

using namespace detail;
namespace fs = std::filesystem;

/// Reads both files from memory, as `verify` does from disk, and judges.
Side verification(std::size_t n) {
  return {"verify", [n] {
            const Algorithm algorithm = find_algorithm("delaunay");
            std::ostringstream points;
            std::ostringstream triangles;
            write_rows(points, input("uniform", n));
            const Input sites{input("uniform", n)};
            algorithm.problem->format("triangles")
                .write(triangles,
                       {*algorithm.method->solve(sites, FilteredKernel()), sites, ExactKernel()});
            return [algorithm, points = points.str(), triangles = triangles.str()] {
              const Input given{read_rows(points, "points")};
              keep(algorithm.problem->read_answer(AnswerText(triangles, "triangles"), given)
                       ->judge(given));
            };
          }};
}

/// A suite file in a directory of its own.
struct SmallTrials {
  fs::path directory = fs::temp_directory_path() / fmt::format("cocirc-bench-{}", getpid());
  fs::path file = directory / "suite.toml";

  SmallTrials() {
    fs::create_directory(directory);
    write_file(file, R"(name = "small-trials"
algorithms = ["voronoi/fortune", "voronoi/incremental"]
kernels = ["double", "filtered"]
generators = ["uniform", "cocircular", "grid-decimal"]
sizes = [32]
trials = 1000
timed = 0
)");
  }
  SmallTrials(const SmallTrials&) = delete;
  SmallTrials& operator=(const SmallTrials&) = delete;
  ~SmallTrials() {
    std::error_code ignored;
    fs::remove_all(directory, ignored);
  }
};

/// As a user runs it, from a shell and start-up included. Workers forked from this process would
/// pay for its size, so the shell is started beforehand.
Task whole_run() {
  const auto trials = std::make_shared<SmallTrials>();
  const auto shell = std::make_shared<ShellCommand>(
      R"(cd "$HERE" && while read -r _ && cocirc run suite.toml -o results --jobs 1 >report
         do echo; done)",
      std::map<std::string, std::string>{{"PATH", path_with_peers()}, {"HERE", trials->directory}},
      RLIM_INFINITY);
  return [=] {
    const auto is_done = [](std::string_view output) { return !output.empty(); };
    if (shell->exchange("\n", 600, 1, is_done).end != ShellCommand::End::answered)
      throw std::runtime_error("cocirc run failed");
    fs::remove_all(trials->directory / "results");
  };
}

Task algorithm_and_judge_alone() {
  const Suite suite = load_suite(SmallTrials().file, {});
  std::vector<std::vector<Input>> inputs;
  for (const Cell& cell : suite.cells) {
    std::vector<Input>& of_cell = inputs.emplace_back();
    for (std::uint64_t k = 0; k < cell.trials; ++k)
      of_cell.push_back(
          {Generator(cell.generator).generate(cell.n, suite.seed_of(cell, cell.first_trial + k))});
  }
  return [suite, inputs] {
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const Contestant contestant(find_algorithm(suite.cells[i].algorithm), suite.cells[i].kernel);
      for (const Input& given : inputs[i]) keep(contestant.attempt(given));
    }
  };
}

}  // namespace

std::vector<Contest> testbed_contests() {
  constexpr std::size_t points = 1'000'000;
  return {
      {"read and verify a triangulation of 1M points", verification(points),
       "CGAL Epick building it", cgal_delaunay("uniform", points), true},
      {"run 12,000 trials of 32 points",
       {"whole run", whole_run},
       "algorithm and judge alone",
       {"trials alone", algorithm_and_judge_alone},
       true},
  };
}

}  // namespace cocirc::bench
