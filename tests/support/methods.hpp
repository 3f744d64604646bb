#pragma once

// The catalogue as test parameters, so that a new method is tested without a new line here.

#include <string>
#include <string_view>
#include <vector>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/trials/attempt.hpp>

namespace cocirc::test {

std::vector<std::string> all_problems();

std::vector<std::string> sound_methods(std::string_view problem);

Input input_of(std::vector<Point> points);
Input generated(std::string_view generator, std::size_t n, std::uint64_t seed = 1);

/// Inside a property: an input that the problem accepts, from any of its families, perhaps rounded
/// or scaled to an extreme, with some rows left out.
Input input_for(const detail::Problem& problem, int most,
                std::size_t domain = detail::widest_domain);

detail::Attempt attempt(std::string_view algorithm, const Input& input,
                        std::string_view kernel = "filtered");

/// The answer as `solve` prints it.
std::string answer_json(std::string_view algorithm, const Input& input,
                        std::string_view kernel = "filtered");

/// In one of the problem's formats. Nothing is mended.
std::string answer_as(std::string_view format, std::string_view algorithm, const Input& input);

/// As `verify` judges it.
Judgement verified(std::string_view problem, const Input& input, std::string answer);

Diagram diagram_by(std::string_view algorithm, const std::vector<Point>& points);

/// A file of the source tree.
std::string source_path(std::string_view relative);

}  // namespace cocirc::test
