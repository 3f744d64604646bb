#pragma once

#include <string>

#include <cocirc/experiments/diagnosis/explain.hpp>
#include <cocirc/experiments/io/json_tree.hpp>

namespace cocirc::detail {

/// Where a point stands in the input, as "row 3" or "query 0"; empty if nowhere.
std::string place_in_input(const Input& input, Point point);

Json explanation_json(const Explanation& explanation, const Input& input);
std::string explanation_text(const Explanation& explanation, const Input& input);

}  // namespace cocirc::detail
