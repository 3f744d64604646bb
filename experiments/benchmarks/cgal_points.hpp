#pragma once

#include "contest.hpp"

namespace cocirc::bench {

template <class Kernel>
std::vector<typename Kernel::Point_2> cgal_points(const std::vector<Point>& points) {
  std::vector<typename Kernel::Point_2> converted;
  converted.reserve(points.size());
  for (const auto [x, y] : points) converted.emplace_back(x, y);
  return converted;
}

}  // namespace cocirc::bench
