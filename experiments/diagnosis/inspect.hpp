#pragma once

#include <string>

#include <cocirc/experiments/io/json_tree.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// How degenerate a set of points is, as far as its Voronoi diagram is concerned.
Json inspect(const Input& input);

std::string inspection_text(const Json& inspection);

}  // namespace cocirc::detail
