#pragma once

#include <string>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// An SVG raster of the nearest site under the input's metric. Any queries are ignored.
std::string regions_svg(Input input);

}  // namespace cocirc::detail
