#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>

namespace cocirc::detail {

/// A site for each point, with its key as its `place`, by key and then by row. Linear time.
std::vector<Site> sites_by_key(std::span<const Point> points, std::span<const std::uint32_t> keys);

}  // namespace cocirc::detail
