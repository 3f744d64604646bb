#pragma once

#include <cocirc/experiments/measure/rational.hpp>
#include <cocirc/experiments/measure/views.hpp>

namespace cocirc::detail {

/// Positive if the ring runs counter-clockwise.
Fraction twice_area_of(Points ring);

}  // namespace cocirc::detail
