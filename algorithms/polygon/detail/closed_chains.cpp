#include <cmath>
#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/polygon/detail/closed_chains.hpp>

namespace cocirc::detail {

Point finite_corner(Point constructed) {
  if (!std::isfinite(constructed.x) || !std::isfinite(constructed.y))
    throw Aborted("a corner is not finite");
  return constructed;
}

// The walk so far is kept free of repeats. Coming back to a point of it closes a loop, which is
// taken off.
std::vector<std::vector<Point>> split_into_rings(std::span<const Point> chain) {
  std::vector<std::vector<Point>> rings;
  std::vector<Point> walk;
  std::map<std::pair<double, double>, std::size_t> places;
  for (std::size_t i = 0; !chain.empty() && i <= chain.size(); ++i) {
    const Point p = chain[i % chain.size()];
    const std::size_t place = places.try_emplace({p.x, p.y}, walk.size()).first->second;
    if (place == walk.size()) walk.push_back(p);
    if (walk.size() - place > 2) rings.emplace_back(walk.data() + place, walk.data() + walk.size());
    for (; walk.size() > place + 1; walk.pop_back()) places.erase({walk.back().x, walk.back().y});
  }
  return rings;
}

}  // namespace cocirc::detail
