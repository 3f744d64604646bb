// Growth on the inputs that make careless code quadratic.

#include <cmath>

#include <cocirc/experiments/problem.hpp>

#include "contest.hpp"

namespace cocirc::bench {
namespace {

constexpr std::size_t fewer_points = 10'000;
constexpr std::size_t more_points = 160'000;

double exponent_of(const std::vector<double>& seconds) {
  return std::log(seconds[1] / seconds[0]) / std::log(double{more_points} / fewer_points);
}

}  // namespace

Grid family_grid() {
  Grid grid{"exponent of the time", exponent_of, {}};
  for (const detail::Problem& problem : detail::problem_catalogue()) {
    if (problem.schema() != detail::point_rows) continue;
    for (const detail::Method& method : problem.methods) {
      const bool is_default = &method == &problem.methods.front();
      const bool is_variant = method.name.starts_with("voronoi/fortune-");
      if (method.complexity.power != 1 || (method.complexity.logs != 1 && !is_default) ||
          is_variant || problem.name == "voronoi-lp")
        continue;
      for (const std::string family : {"uniform", "parabola", "circle-centre", "clusters-outlier",
                                       "collinear", "duplicates:copies=100"})
        grid.cells.push_back(
            {method.name,
             family,
             {our(method.name, family, fewer_points), our(method.name, family, more_points)}});
    }
  }
  return grid;
}

}  // namespace cocirc::bench
