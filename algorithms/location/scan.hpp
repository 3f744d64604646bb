#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <cocirc/algorithms/location/detail/subdivision.hpp>
#include <cocirc/algorithms/location/inside.hpp>

namespace cocirc {

/// Which faces a ScanLocator tests: all, or those that the query's ray meets.
enum class ScannedFaces : std::uint8_t { all, along_ray };

/// Tests faces one by one, by the parity of crossings: O(n) a query, and O(n) memory.
/// The segments, from ends[2i] to ends[2i + 1], may share ends and nothing else.
template <Kernel K>
class ScanLocator {
 public:
  ScanLocator(std::span<const Point> ends, const K& kernel, ScannedFaces faces = ScannedFaces::all)
      : kernel_(kernel),
        along_ray_(faces == ScannedFaces::along_ray),
        map_(detail::make_subdivision(ends, kernel)),
        borders_(map_.face_count) {
    std::erase_if(map_.edges, [](const detail::Span& edge) { return edge.segment == no_index; });
    for (Index e = 0; e < map_.edges.size(); ++e) {
      for (const Index face : {map_.edges[e].below, map_.edges[e].above})
        borders_[face].push_back(e);
    }
  }

  [[nodiscard]] Location locate(const Point& q) const {
    detail::require_finite_query(q);
    for (Index v = 0; v < map_.vertices.size(); ++v) {
      if (compare_xy(kernel_, q, map_.vertices[v].at) == Sign::zero) return map_.vertex(v);
    }
    std::vector<bool> is_candidate(map_.face_count, !along_ray_);
    for (std::size_t e = 0; along_ray_ && e < map_.edges.size(); ++e) {
      if (hit(map_.edges[e], q) != detail::RayHit::misses)
        is_candidate[map_.edges[e].below] = is_candidate[map_.edges[e].above] = true;
    }
    for (Index face = 0; face < map_.face_count; ++face) {
      if (!is_candidate[face]) continue;
      bool inside = face == 0;
      for (const Index e : borders_[face]) {
        const detail::RayHit result = hit(map_.edges[e], q);
        if (result == detail::RayHit::starts_on) return map_.edges[e].location(Sign::zero);
        inside = inside != (result == detail::RayHit::crosses);
      }
      if (inside) return {Location::Kind::face, face};
    }
    if (along_ray_ && !is_candidate[0]) return outer_face;
    throw Aborted("a query lies in no face");
  }

  [[nodiscard]] std::size_t bytes() const {
    return map_.bytes() + detail::bytes_of(borders_) + 2 * map_.edges.size() * sizeof(Index);
  }

 private:
  [[nodiscard]] detail::RayHit hit(const detail::Span& edge, const Point& q) const {
    return detail::shoot_down(q, map_.vertices[edge.left].at, map_.vertices[edge.right].at,
                              kernel_);
  }

  K kernel_;
  bool along_ray_;
  detail::Subdivision map_;
  std::vector<std::vector<Index>> borders_;  // an edge with one face on both sides is there twice
};

}  // namespace cocirc
