#include <algorithm>

#include <cocirc/experiments/problem.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

static std::vector<Problem>& known_problems() {
  static std::vector<Problem> catalogue = built_in_problems();
  return catalogue;
}

const std::vector<Problem>& problem_catalogue() { return known_problems(); }

void add_method(Method method) {
  for (Problem& problem : known_problems()) {
    if (!method.name.starts_with(problem.name + "/")) continue;
    if (std::ranges::count(problem.methods, method.name, &Method::name) > 0)
      throw InputError("there is a method " + in_quotes(method.name) + " already");
    problem.methods.push_back(std::move(method));
    return;
  }
  throw InputError(in_quotes(method.name) + " belongs to no problem");
}

Algorithm find_algorithm(std::string_view name, const Options& options) {
  std::vector<std::string> known;
  for (const Problem& problem : problem_catalogue()) {
    if (problem.name == name) return {&problem, &problem.default_for(options)};
    known.push_back(problem.name);
    for (const Method& method : problem.methods) {
      if (method.name == name && !method.handles(options))
        throw InputError(in_quotes(name) + " does not take these options; " +
                         in_quotes(problem.default_for(options).name) + " does");
      if (method.name == name) return {&problem, &method};
      known.push_back(method.name);
    }
  }
  reject_name("algorithm", name, known);
}

std::vector<const ProblemOption*> all_problem_options() {
  std::vector<const ProblemOption*> all;
  for (const Problem& problem : problem_catalogue()) {
    for (const ProblemOption* option : problem.options) {
      if (std::ranges::count(all, option) == 0) all.push_back(option);
    }
  }
  return all;
}

}  // namespace cocirc::detail
