#include <sstream>
#include <stdexcept>
#include <utility>

#include <cocirc/experiments/problems/voronoi/voronoi.hpp>
#include <cocirc/experiments/trials/contestant.hpp>
#include <cocirc/experiments/trials/output.hpp>
#include <cocirc/generators/generator.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

std::unique_ptr<detail::Answer> finished(detail::Attempt result) {
  if (!result.answer) throw std::runtime_error(result.judgement.message);
  return std::move(result.answer);
}

}  // namespace

std::vector<std::string> all_problems() {
  std::vector<std::string> names;
  for (const detail::Problem& problem : detail::problem_catalogue()) names.push_back(problem.name);
  return names;
}

std::vector<std::string> sound_methods(std::string_view problem) {
  std::vector<std::string> names;
  for (const detail::Method& method : detail::find_algorithm(problem).problem->methods) {
    if (method.sound) names.push_back(method.name);
  }
  return names;
}

Input input_of(std::vector<Point> points) { return {Rows{2, std::move(points)}}; }

Input generated(std::string_view generator, std::size_t n, std::uint64_t seed) {
  return {Generator(generator).generate(n, seed)};
}

Input input_for(const detail::Problem& problem, int most, std::size_t domain) {
  std::vector<std::string> names;
  for (const detail::Family& family : detail::family_catalogue()) {
    if (problem.takes(family.schema, domain)) names.emplace_back(family.name);
  }
  const std::string name = *rc::gen::elementOf(names);
  const auto modifier =
      *rc::gen::element<std::string>("", "", "", ":ulps=1", ":rotate=90", ":rotate=31",
                                     ":dx=0.1,dy=5400000", ":scale=-1040", ":scale=960");
  const auto n = static_cast<std::size_t>(*between(0, most));
  Input input = detail::generated_input(problem, Generator(name + modifier), n,
                                        static_cast<std::uint64_t>(*between(0, 1 << 30)), {});
  const Rows all = input.items;
  input.items = {all.width, {}, {}, all.are_rings};
  const int one_in = *rc::gen::element(3, 1000);
  for (std::size_t row = 0; row < all.size(); ++row) {
    if (*between(1, one_in) != 2) input.items.append(all.row(row));
  }
  if (problem.schema().group > 1)
    input.items.points.resize(input.items.size() / problem.schema().group * problem.schema().group);
  RC_PRE(problem.accepts(input, domain));
  return input;
}

detail::Attempt attempt(std::string_view algorithm, const Input& input, std::string_view kernel) {
  return detail::Contestant(detail::find_algorithm(algorithm, input.options), std::string(kernel))
      .attempt(input);
}

std::string answer_json(std::string_view algorithm, const Input& input, std::string_view kernel) {
  return detail::answer_text(*finished(attempt(algorithm, input, kernel)), input,
                             std::string(kernel));
}

std::string answer_as(std::string_view format, std::string_view algorithm, const Input& input) {
  const std::unique_ptr<detail::Answer> answer = finished(attempt(algorithm, input));
  const NamedKernel kernel("filtered");
  std::ostringstream out;
  detail::find_algorithm(algorithm).problem->format(format).write(
      out, {*answer, input, AnyKernel(kernel.evaluator())});
  return out.str();
}

Judgement verified(std::string_view problem, const Input& input, std::string answer) {
  return detail::judge_output(*detail::find_algorithm(problem).problem,
                              {std::move(answer), "answer"}, input)
      .attempt.judgement;
}

Diagram diagram_by(std::string_view algorithm, const std::vector<Point>& points) {
  return dynamic_cast<detail::VoronoiAnswer&>(*finished(attempt(algorithm, input_of(points))))
      .diagram();
}

std::string source_path(std::string_view relative) {
  return COCIRC_SOURCE "/" + std::string(relative);
}

}  // namespace cocirc::test
