#pragma once

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// Any diagram is safe to pass.
Judgement power(const Circles& circles, const Diagram& diagram);

/// The sizes must be radii. Rounding is monotone, so boxes that meet still do once they are
/// rounded.
Judgement disc_components(const Circles& discs, Numbers labels);

}  // namespace cocirc::detail::judges
