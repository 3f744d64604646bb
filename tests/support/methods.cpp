#include <stdexcept>
#include <utility>

#include <cocirc/experiments/problems/voronoi_answer.hpp>
#include <cocirc/generators/generator.hpp>

#include "support/methods.hpp"

namespace cocirc::test {
namespace {

std::unique_ptr<detail::Answer> finished(detail::Attempt result) {
  if (!result.answer) throw std::runtime_error(result.judgement.message);
  return std::move(result.answer);
}

}  // namespace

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

detail::Attempt attempt(std::string_view algorithm, const Input& input, std::string_view kernel) {
  return detail::run_and_judge(*detail::find_algorithm(algorithm).method, input,
                               NamedKernel(kernel).fastest());
}

std::string answer_json(std::string_view algorithm, const Input& input, std::string_view kernel) {
  return detail::answer_text(*finished(attempt(algorithm, input, kernel)), input,
                             std::string(kernel));
}

Diagram diagram_by(std::string_view algorithm, const std::vector<Point>& points) {
  return dynamic_cast<detail::VoronoiAnswer&>(*finished(attempt(algorithm, input_of(points))))
      .diagram();
}

std::string source_path(std::string_view relative) {
  return COCIRC_SOURCE "/" + std::string(relative);
}

}  // namespace cocirc::test
