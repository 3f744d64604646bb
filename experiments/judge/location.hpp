#pragma once

#include <string>
#include <vector>

#include <cocirc/algorithms/location/location.hpp>
#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

inline const std::vector<std::string> containment_words{"inside", "outside", "boundary"};

inline const std::vector<std::string> location_words{"face", "edge", "vertex"};

constexpr Index location_code(Location location) {
  return 3 * location.number + static_cast<Index>(location.kind);
}

std::string containment_text(Index answer);

std::string location_text(Index code);

Judgement containments(const Polygons& polygons, Points queries, Numbers answers);

Judgement locations(Points ends, Points queries, Numbers codes);

}  // namespace cocirc::detail::judges
