#pragma once

#include <cocirc/kernels/point.hpp>

namespace cocirc {

/// The centre of an empty circle, and its distance from the sites that touch it. Under an exact
/// kernel each of the three numbers is correctly rounded.
struct VoronoiVertex {
  Point centre;
  double radius;
};

}  // namespace cocirc
