#include <cocirc/algorithms/location/detail/enclosed_triangulation.hpp>

namespace cocirc::detail {

std::vector<ChainCorner> face_between(const Subdivision& map, const Fans& leaving, Index lower,
                                      Index upper) {
  std::vector<ChainCorner> corners{{map.edges[lower].left, false}};
  for (Pair ahead{map.edges[lower].right, map.edges[upper].right};;) {
    const bool on_top = ahead[1] < ahead[0];
    Index& vertex = ahead[on_top ? 1 : 0];
    corners.push_back({vertex, on_top});
    if (ahead[0] == ahead[1]) return corners;
    vertex = map.edges[on_top ? leaving[vertex].front() : leaving[vertex].back()].right;
  }
}

}  // namespace cocirc::detail
