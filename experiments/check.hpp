#pragma once

#include <string>

#include <cocirc/experiments/problem.hpp>

namespace cocirc {

/// Runs an algorithm under a kernel, both by name, and judges its answer. Throws InputError for an
/// unknown name, or input that the problem does not take.
Judgement check(const std::string& algorithm, const Input& input,
                const std::string& kernel = "filtered");

/// The same for a shell command that reads the rows and prints an answer.
Judgement check_subject(const std::string& problem, const Input& input, const std::string& command);

}  // namespace cocirc
