#pragma once

#include <iosfwd>
#include <span>
#include <string>

#include <cocirc/experiments/pictures/figure.hpp>

namespace cocirc::detail {

/// [[x, y], ...]
std::string json_positions(std::span<const Point> points);

/// A FeatureCollection. A mark's key becomes the property `rows`, or `site` if it is one number.
void write_features(std::ostream& out, std::span<const Mark> marks);

}  // namespace cocirc::detail
