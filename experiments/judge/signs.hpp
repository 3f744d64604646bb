#pragma once

#include <string>
#include <vector>

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

/// A sign is held as its value plus one.
inline const std::vector<std::string> sign_words{"-1", "0", "1"};

/// Of the predicate on each `count` rows in turn.
Judgement signs(Index count, Points points, Numbers answers);

}  // namespace cocirc::detail::judges
