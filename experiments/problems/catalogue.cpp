#include <cocirc/experiments/problem.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

const std::vector<Problem>& problem_catalogue() {
  static const std::vector<Problem> catalogue{
      voronoi_problem(),
  };
  return catalogue;
}

Algorithm find_algorithm(std::string_view name) {
  std::vector<std::string> known;
  for (const Problem& problem : problem_catalogue()) {
    if (problem.name == name) return {&problem, &problem.methods.front()};
    known.push_back(problem.name);
    for (const Method& method : problem.methods) {
      if (method.name == name) return {&problem, &method};
      known.push_back(method.name);
    }
  }
  reject_name("algorithm", name, known);
}

}  // namespace cocirc::detail
