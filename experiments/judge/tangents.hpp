#pragma once

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

Judgement outer_tangents(Points first, Points second, Numbers pairs);

Judgement inner_tangents(Points first, Points second, Numbers pairs);

}  // namespace cocirc::detail::judges
