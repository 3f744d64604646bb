#pragma once

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

Judgement rectangle_overlaps(Points corners, Numbers pairs);

Judgement any_rectangle_overlap(Points corners, Numbers pair);

Judgement rectangle_components(Points corners, Numbers labels);

Judgement clique(Points corners, Numbers clique);

}  // namespace cocirc::detail::judges
