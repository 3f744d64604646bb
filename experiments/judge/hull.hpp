#pragma once

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

Judgement hull(Points points, Numbers claimed);

}  // namespace cocirc::detail::judges
