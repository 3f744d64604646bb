#pragma once

#include <optional>
#include <vector>

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// Without a step, the points need lie on no grid, and may be half an ulp of the largest coordinate
/// away.
Judgement noding(Points ends, std::optional<double> step,
                 const std::vector<std::vector<Point>>& paths);

}  // namespace cocirc::detail::judges
