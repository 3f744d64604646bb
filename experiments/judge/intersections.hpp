#pragma once

#include <string>
#include <vector>

#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

inline const std::vector<std::string> contact_words{"none", "crossing", "touching", "overlap"};

/// Of each segment against the next, as positions among those words.
Judgement contacts(Points ends, Numbers answers);

Judgement intersections(Points ends, Numbers pairs);

Judgement any_intersection(Points ends, Numbers pair);

Judgement graph_crossing(Points ends, Numbers pair);

}  // namespace cocirc::detail::judges
