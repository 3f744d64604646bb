#pragma once

#include <span>

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// Triangles name ends. So does the message; the witness is the rows of those ends.
Judgement constrained_delaunay(Points ends, std::span<const Triangle> triangles);

}  // namespace cocirc::detail::judges
